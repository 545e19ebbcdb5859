import { sameData } from '../../forms/form/model/values.ts'
import type { PropsOf, Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import type { TableRows } from './useRows.ts'

/** Throws if one of the keys stands for different rows, since a save or a delete could then hit the wrong one. */
export function refuseSharedKeys(
  props: PropsOf<'load' | 'virtual'>,
  rows: Pick<TableRows, 'keyOf' | 'local' | 'source' | 'withDescendants'>,
  keys: readonly RowKey[],
): void {
  // Two blocks from a server can hold an old and a new copy of one row.
  if (props.load && props.virtual) return
  const holders = new Map<RowKey, Row | undefined>(keys.map((key) => [key, undefined]))
  const roots = props.load ? rows.source.value.loaded().map(([, row]) => row) : rows.local.all()
  for (const row of rows.withDescendants(roots)) {
    const key = rows.keyOf(row)
    if (!holders.has(key)) continue
    if (!sameData(holders.get(key) ?? row, row))
      throw new Error(`Strapvue: two rows have the key ${key}. Set \`row-key\` to a field with no two alike.`)
    holders.set(key, row)
  }
}
