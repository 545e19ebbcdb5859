import { compareDecimals } from '@strapvue/query/decimal.ts'
import { isBefore } from './iso.ts'
import { instantOf, toLocalIso } from './stored-date.ts'
import { clockOfTime } from './stored-time.ts'
import { isNumeric } from './decimals.ts'

/** Whether one number, date or time lies before another, in whichever forms a server wrote the two. */
export function isLess(a: unknown, b: unknown, timeZone?: string): boolean {
  if (isNumeric(a) && isNumeric(b)) return compareDecimals(a, b) < 0
  const [instantA, instantB] = [instantOf(a), instantOf(b)]
  if (instantA !== undefined && instantB !== undefined) return instantA < instantB
  const [dayA, dayB] = [toLocalIso(a, timeZone), toLocalIso(b, timeZone)]
  if (dayA && dayB) return isBefore(dayA, dayB)
  const [clockA, clockB] = [clockOfTime(a), clockOfTime(b)]
  return clockA && clockB ? isBefore(clockA, clockB) : !((a as number) >= (b as number))
}
