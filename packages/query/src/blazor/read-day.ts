import { readStamp } from '../moments.ts'
import type { FilterCondition, QueryValue } from '../query.ts'

const ZONE = /(?:Z|[+-]\d\d(?::?\d\d)?)$/

/**
 * A condition that holds a moment against a field of days, or `undefined` if it needs no change. .NET has each day
 * as its midnight and compares clock readings, so the offset of `DateTime.Today` must not move the day.
 */
export function conditionOnDay(
  { field, action }: FilterCondition,
  written: unknown,
): FilterCondition | undefined {
  const stamp = readStamp(written)
  if (typeof written !== 'string' || !stamp || stamp.wholeDay) return undefined
  const value = written.slice(0, 10)
  const isMidnight = !/[1-9]/.test(written.slice(10).replace(ZONE, ''))
  if (isMidnight) return stamp.zoned ? { field, action, value } : undefined
  if (action === 'equal') return { field, action: 'in', value: [] }
  if (action === 'notEqual') return { field, action: 'isNotEmpty' }
  return { field, action: action.startsWith('greater') ? 'greaterThan' : 'lessThanOrEqual', value }
}

/** Against a timestamp, .NET reads a day as its midnight, where a query here would mean all of that day. */
export const dayAsMidnight = (value: QueryValue): QueryValue =>
  readStamp(value)?.wholeDay ? `${value}T00:00:00` : value
