import { badCursor, readCursor, writeCursor } from '../cursor.ts'
import type { QueryField } from '../fields.ts'
import { type AggregateItem, firstRowIndex, type QueryPageOptions } from '../query.ts'

/** The aggregates that a query asks for: its own, or else those of the fields. */
export const aggregatesOf = (
  query: Pick<QueryPageOptions, 'aggregates'>,
  fields: readonly QueryField[] = [],
): AggregateItem[] =>
  query.aggregates ??
  fields.flatMap(({ field, aggregate }) => (aggregate ? [{ name: field, field, aggregate }] : []))

const originOf = ({ groupBy, aggregates }: QueryPageOptions) => JSON.stringify([groupBy, aggregates])

/** Where a page of groups starts. All groups are computed for any page, so their cursor is a place. */
export function firstGroupIndex(query: QueryPageOptions): number {
  if (query.after == null) return firstRowIndex(query)
  const [place = '0'] = readCursor(query, originOf(query), 1) ?? []
  if (!/^\d{1,9}$/.test(place ?? '')) throw badCursor()
  return Number(place)
}

/** The total and the cursor of a page of groups that ends before `end`. */
export const groupPaging = (query: QueryPageOptions, end: number, total: number) => ({
  ...(query.after != null && end < total && { next: writeCursor([String(end)], query, originOf(query)) }),
  ...(query.summary !== false && { total }),
})
