import { decimalValue } from '../decimal.ts'
import type { FieldType } from '../field-type.ts'
import { isTemporal } from '../fields.ts'
import { momentAtWall, numberAsDate, readStamp, type Stamp, wallText } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import type { GroupLevel, QueryValue } from '../query.ts'
import { toComparable } from '../values.ts'
import { bucketStart, dayFinder, dayKey } from './buckets.ts'

/** In the form that `normalize` gives. */
function stampKey({ time, zoned, micros }: Stamp): string {
  const text = wallText(time) + (micros ? String(micros).padStart(3, '0') : '')
  return zoned ? `${text}Z` : text.replace(/\.000$/, '')
}

/** Gives a function that finds the key of a value's group, or `undefined` for a value that is not of the type. */
export function keyReader(
  { field, bucket }: GroupLevel,
  type: FieldType,
  timeZone: string | undefined,
  /** Whether any value of the field names its zone. */
  hasInstants: () => boolean,
): (value: unknown) => QueryValue | undefined {
  if (type === 'list' || (bucket && !isTemporal(type)))
    throw new QueryError(
      'groupBy',
      `the ${type} field ${quote(field)} cannot be grouped${bucket ? ` by ${bucket}` : ''}`,
    )
  if (!isTemporal(type))
    return (value) => {
      const key = toComparable[type](value)
      // Objects without a text of their own would all fall into one group.
      if (typeof value === 'object' && key === Object.prototype.toString.call(value))
        throw new QueryError('groupBy', `${quote(field)} holds objects, so group by a field inside them`)
      return typeof key === 'bigint' ? decimalValue([key, 0]) : key === 0 ? 0 : key
    }
  const dayOf = dayFinder(timeZone)
  const keys = new Map<number, string>()
  let isZoned: boolean | undefined
  return (value) => {
    const stamp = readStamp(numberAsDate(value))
    if (!stamp) return undefined
    if (!bucket && type === 'datetime') {
      // A filter finds the same moment in both forms, so they are one group.
      const isConverted = !stamp.zoned && (isZoned ??= hasInstants())
      return stampKey(
        isConverted ? { ...stamp, zoned: true, time: momentAtWall(stamp.time, timeZone).instant } : stamp,
      )
    }
    const day = dayOf(stamp)
    return keys.get(day) ?? keys.set(day, dayKey(bucketStart(day, bucket ?? 'day'))).get(day)
  }
}
