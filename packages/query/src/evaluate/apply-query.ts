import { assertFieldTypes } from '../assert-field-types.ts'
import { checkGrouping } from '../formats/check-fields.ts'
import { copyForWriting } from '../formats/read-shape.ts'
import { aggregatesOf, firstGroupIndex, groupPaging } from '../grouping/group-page.ts'
import { createGrouper } from '../grouping/group-rows.ts'
import {
  createQuery,
  firstRowIndex,
  type QueryPage,
  type QueryPageOptions,
  type QueryResult,
} from '../query.ts'
import { toFilter } from '../to-filter.ts'
import { inferType } from '../values.ts'
import { expectTimeZone } from '../zone-offset.ts'
import { pageAfter } from './page-after.ts'
import { type ApplyQueryOptions, createRowIndex } from './row-index.ts'

const SAMPLED_ROWS = 100

/** The keys that hold text or dates written as text, for a search that names no fields. */
function textKeys(rows: readonly unknown[]): string[] {
  const entries = rows.slice(0, SAMPLED_ROWS).flatMap((row) => Object.entries(row ?? {}))
  return [...new Set(entries.filter(([, value]) => typeof value === 'string').map(([key]) => key))]
}

/** Runs a query over an array, which it leaves as it is. Rows that tie keep their order. */
export function applyQuery<TRow>(
  rows: readonly TRow[],
  query: QueryPageOptions & { summary: false },
  options?: ApplyQueryOptions,
): QueryPage<TRow>
export function applyQuery<TRow>(
  rows: readonly TRow[],
  query: QueryPageOptions,
  options?: ApplyQueryOptions,
): QueryResult<TRow>
export function applyQuery<TRow>(
  rows: readonly TRow[],
  query: QueryPageOptions,
  options: ApplyQueryOptions = {},
): QueryPage<TRow> | QueryResult<TRow> {
  assertFieldTypes(options.fields)
  // Rows of the app's own need no allow-list, but a mistyped bucket must not pass for another.
  if (query.groupBy || query.aggregates)
    checkGrouping(copyForWriting(createQuery({ groupBy: query.groupBy, aggregates: query.aggregates })))
  const fields = options.fields?.map((field) => ({
    ...field,
    type: field.type ?? inferType(rows, field.field),
  }))
  const timeZone = query.timeZone == null ? options.timeZone : expectTimeZone(query.timeZone)
  const searchFields = query.searchFields ?? (fields || !query.searchText ? undefined : textKeys(rows))
  const matches = createRowIndex(rows, { ...options, timeZone })(
    toFilter({ ...query, searchFields }, { fields }),
  )
  const grouper = () => createGrouper(rows, { ...options, fields, timeZone })
  const figures = () =>
    query.aggregates
      ? grouper().figuresOf(matches.unsorted(), query.aggregates).aggregates
      : matches.aggregates()
  if (query.groupBy?.length) {
    const { groupBy, sort, pageItems } = query
    const all = grouper().group(matches.unsorted(), {
      groupBy,
      sort,
      aggregates: aggregatesOf(query, fields),
    })
    const start = firstGroupIndex(query)
    const groups = all.slice(start, start + pageItems).map(({ rows: _, ...group }) => group)
    const aggregates = query.summary === false ? undefined : figures()
    return {
      items: [],
      groups,
      ...groupPaging(query, start + pageItems, all.length),
      ...(aggregates && { aggregates }),
    }
  }
  const start = firstRowIndex(query)
  const page =
    query.after == null
      ? { items: matches.sorted(query.sort)(start, start + query.pageItems) }
      : pageAfter(rows, matches.indexes, query, options)
  if (query.summary === false) return page
  const aggregates = figures()
  return { ...page, total: matches.total, ...(aggregates && { aggregates }) }
}
