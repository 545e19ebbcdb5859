import type { FunctionalComponent } from 'vue'
import { useTable } from './context.ts'

/** Draws one of the table's slots from inside a part. */
const TableSlot: FunctionalComponent<{ name: string; scope?: object }> = ({ name, scope }) =>
  useTable().slots.value[name]?.(scope ?? {})
TableSlot.props = ['name', 'scope']

export default TableSlot
