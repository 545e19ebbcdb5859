import type { Row } from '../inputs.ts'
import type { TableColumn } from '../types.ts'

/** A server sees values, and neither the text that a function makes of them nor labels that are kept here. */
export function warnOfUnsearchable(columns: readonly TableColumn<Row>[], searched: readonly string[]): void {
  // With no field to look in, a server gives every row.
  const hasNone = !searched.length
  const missed = columns.filter(
    ({ searchable, format, lookup, lookupKey, type }) =>
      searchable === undefined &&
      (hasNone ||
        typeof format === 'function' ||
        typeof lookup === 'function' ||
        lookupKey ||
        type === 'list'),
  )
  if (!missed.length) return
  console.warn(
    `Strapvue: the server cannot search the text shown for ${missed.map(({ field }) => `"${field}"`).join(', ')}. ` +
      'Give such a column `searchable: false`, or `searchable: true` if your server searches it.',
  )
}
