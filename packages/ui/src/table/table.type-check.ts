// Never run or shipped: the type check fails if a line marked as an error compiles, or another does not.
import type { EditorItem } from '../forms/editor/editor-item.ts'
import { asyncRule, email, required } from '../forms/form/index.ts'
import { defineFields } from './define-fields.ts'
import Table from './Table.vue'
import type { RowKey, TableColumn, TableProps } from './types.ts'

interface Product {
  id: number
  sku: string
  price: number | null
  maker: { name: string }
}

declare const items: Product[]

const columns = defineFields<Product>([
  { field: 'price', aggregate: 'sum', format: (price, row) => price.toFixed(2) + row.sku },
  { field: 'maker.name', rules: [(name) => (name?.trim() ? undefined : 'Blank')] },
  { field: 'sku', rules: [required(), email(), asyncRule<string>(async (sku) => sku.trim())] },
  // @ts-expect-error an emptied input gives null
  { field: 'sku', rules: [(sku) => sku.trim()] },
  { field: 'id', format: { useGrouping: false } },
  // @ts-expect-error the value is text
  { field: 'sku', format: (sku) => sku.toFixed() },
  // @ts-expect-error misspelt
  { field: 'prise' },
])

export const asItems: EditorItem<Product>[] = columns
export const loose: TableColumn<Product>[] = [{ field: 'price', format: (price: number) => price.toFixed() }]
export const props: TableProps<Product> = { columns, rowKey: 'sku', remove: (keys: RowKey[]) => keys }

Table({ columns, items, searchForm: columns, remove: (keys) => keys[0]!.toFixed() })
Table({ columns, items, rowKey: 'sku', remove: (keys) => keys[0]!.toUpperCase() })
Table({ columns, items, rowKey: (row) => row.sku, remove: (keys) => keys[0]!.toUpperCase() })
Table({ columns, items, rowKey: 'sku', remove: (keys: string[]) => keys })
Table({ columns, items, selection: [] as RowKey[], remove: (keys: RowKey[]) => keys })
Table({ columns, items, save: (_row, { changes }) => changes.price?.toFixed() })
// @ts-expect-error the keys are numbers
Table({ columns, items, remove: (keys) => keys[0]!.toUpperCase() })
// @ts-expect-error misspelt
Table({ columns, items, rowKey: 'skew' })
