import { applyQuery, createQuery, type Filter, type FilterCondition, isFilterGroup } from '@strapvue/query'
import { findField } from '@strapvue/query/fields.ts'
import { inferType } from '@strapvue/query/values.ts'
import type { SourceField } from '../source.ts'
import { statedType } from './check-values.ts'

export const conditionsOf = (filter: Filter | undefined): FilterCondition[] =>
  !filter ? [] : isFilterGroup(filter) ? filter.filters.flatMap(conditionsOf) : [filter]

/** The fields that a filter tests. One that has no type gets that of the value that it is tested against. */
export function testedFields(filter: Filter | undefined, fields?: readonly SourceField[]): SourceField[] {
  const tested = conditionsOf(filter).map(({ field, value }): [string, SourceField] => {
    const samples = [value].flat().map((sample) => ({ sample }))
    const suggested = inferType(samples, 'sample')
    const type = statedType(findField(fields, field)) ?? (suggested === 'text' ? undefined : suggested)
    return [field, { field, type }]
  })
  return [...new Map(tested.sort(([, a], [, b]) => Number(!!a.type) - Number(!!b.type))).values()]
}

/** Those of some rows that a filter lets through. */
export function rowsMatching<TRow>(
  rows: readonly TRow[],
  filter: Filter | undefined,
  { fields, timeZone }: { fields?: readonly SourceField[]; timeZone?: string } = {},
): TRow[] {
  if (!filter || !rows.length) return [...rows]
  const query = createQuery({ filter, pageItems: rows.length, summary: false })
  return applyQuery(rows, query, { fields: testedFields(filter, fields), timeZone }).items
}
