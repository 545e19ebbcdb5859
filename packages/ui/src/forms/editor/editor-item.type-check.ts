// Never run or shipped: the type check fails if a line marked as an error compiles, or another does not.
import type { Form } from '../form/types.ts'
import type { EditorItem } from './editor-item.ts'
import type { EditorSlots } from './editor-slots.ts'
import { itemsFromModel } from './items-from-model.ts'

interface Order {
  due: Date | null
  customer?: { name: string }
  lines: { price: number }[]
  parent?: Order
}

declare const order: Order
declare const form: Form<Order>

export const items: EditorItem<Order>[] = [
  { field: 'due' },
  { field: 'customer.name', visible: ({ lines }) => lines.length > 0 },
  { field: 'lines.0.price' },
  { field: 'parent.parent.due' },
  // @ts-expect-error misspelt
  { field: 'deu' },
  // @ts-expect-error misspelt below the top
  { field: 'customer.nmae' },
  // @ts-expect-error misspelt in a row
  { field: 'lines.0.prise' },
  // @ts-expect-error a date has no fields
  { field: 'due.getTime' },
]

export const slots: EditorSlots<Order> = {
  'editor-customer.name': ({ value }) => value?.toUpperCase(),
  // @ts-expect-error the value is a date
  'editor-due': ({ setValue }) => setValue(5),
}

// @ts-expect-error misspelt override
itemsFromModel(order, { 'customer.nmae': { label: 'Name' } })
// @ts-expect-error misspelt path
form.setError('deu', 'Too late')
