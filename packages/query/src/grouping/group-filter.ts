import { DAY, LATEST } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import type { Filter, FilterGroup, GroupLevel, QueryValue } from '../query.ts'
import { dayKey, nextBucket } from './buckets.ts'

function conditionsFor({ field, bucket }: GroupLevel, key: QueryValue): Filter[] {
  if (key === null) return [{ field, action: 'isEmpty' }]
  if (!bucket || bucket === 'day') return [{ field, action: 'equal', value: key }]
  const start = /^\d{4}-\d\d-\d\d$/.test(String(key)) ? Date.parse(key as string) : NaN
  if (Number.isNaN(start)) throw new QueryError('keys', `${quote(key)} is not the first day of a ${bucket}`)
  return [
    { field, action: 'greaterThanOrEqual', value: key },
    { field, action: 'lessThanOrEqual', value: dayKey(Math.min(nextBucket(start, bucket) - DAY, LATEST)) },
  ]
}

/** The filter for the rows of a group. With fewer keys than levels, it is that of the group above. */
export function groupFilter(groupBy: readonly GroupLevel[], keys: readonly QueryValue[]): FilterGroup {
  if (keys.length > groupBy.length) throw new QueryError('keys', 'there are more keys than levels of groups')
  return { logic: 'and', filters: keys.flatMap((key, level) => conditionsFor(groupBy[level]!, key)) }
}
