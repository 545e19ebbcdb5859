import { useEventListener } from '@vueuse/core'
import type { Ref } from 'vue'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf } from '../inputs.ts'
import { descendantLines } from '../rows/lines.ts'
import type { TableRows } from '../rows/useRows.ts'
import { type PrintedRows, printLimit } from './print-limit.ts'

const MAX_COLUMNS_IN_PLACE = 6

interface PrintingOptions {
  props: PropsOf<'load' | 'virtual'>
  columns: Pick<TableColumns, 'shown'>
  rows: Pick<TableRows, 'source' | 'local' | 'childrenOf' | 'expansion'>
  printed: Ref<PrintedRows | undefined>
  root: Readonly<Ref<HTMLElement | null>>
}

/** When the whole page is printed, puts in the rows and columns that the screen leaves out. It cannot wait for any. */
export function usePagePrinting({ props, columns, rows, printed, root }: PrintingOptions): void {
  useEventListener('beforeprint', () => {
    const source = rows.source.value
    const [total, width] = [source.total(), columns.shown.value.length]
    const isWhole = !props.virtual && source.count() === total && width <= MAX_COLUMNS_IN_PLACE
    if (printed.value || isWhole || !root.value?.offsetWidth) return
    const limit = printLimit(width)
    const roots = props.load
      ? source.loaded().map(([, row]) => row)
      : rows.local.inOrder(rows.local.unsorted())(0, limit)
    const lines = roots.flatMap((row, position) => [
      { row, depth: 0, position },
      ...descendantLines(row, position, (parent) =>
        rows.expansion.isExpanded(parent) ? rows.childrenOf(parent) : [],
      ),
    ])
    printed.value = { lines: lines.slice(0, limit), total, aggregates: source.aggregates() }
  })
  useEventListener('afterprint', () => (printed.value = undefined))
}
