import type { FieldType } from '@strapvue/query'
import { decimalText } from '@strapvue/query/decimal.ts'
import type { StoredType } from '@strapvue/query/kysely/dialect.ts'
import { dayText, fitsInt64, isLongDecimal, microText } from '@strapvue/query/kysely/sql-parts.ts'
import { DAY, momentAtWall, readStamp, startOfDay, wallOf } from '@strapvue/query/moments.ts'
import { toTime } from '@strapvue/query/values.ts'
import { sql } from 'kysely'
import { plainDigits } from '../values/decimals.ts'
import { isContainer } from '../values/kinds.ts'
import { writeJson } from './long-numbers.ts'

export interface Binding {
  family: 'sqlite' | 'postgres' | 'mysql'
  type: FieldType | undefined
  stored: StoredType | undefined
  /** The caller's zone, for a time that names none. */
  timeZone: string | undefined
  /** The zone in which the source reads days. */
  dayZone: string | undefined
  /** Those of the JSON that the value replaces. */
  longNumbers?: Set<string>
}

function bindNumber(value: unknown, { family }: Binding) {
  const digits = plainDigits(String(value))
  if (family !== 'sqlite') return digits
  if (!digits.includes('.') && fitsInt64(BigInt(digits))) return BigInt(digits)
  return isLongDecimal(digits) || !Number.isSafeInteger(Math.trunc(Number(digits))) ? digits : Number(digits)
}

/** Whether a column of days would drop the time of day that a field shows. */
export function losesTime(value: unknown, { type, stored, timeZone }: Binding): boolean {
  const stamp = type === 'datetime' && stored?.kind === 'day' && readStamp(value)
  return !!stamp && (!!stamp.micros || (stamp.time % DAY !== 0 && wallOf(stamp, timeZone) % DAY !== 0))
}

/** Whether a column of instants would get another time, because the clocks skip this one. */
export function isSkippedTime(value: unknown, { type, stored, timeZone }: Binding): boolean {
  const stamp = type === 'datetime' && stored?.kind === 'instant' && readStamp(value)
  if (!stamp || stamp.zoned || stamp.wholeDay) return false
  const { instant } = momentAtWall(stamp.time, timeZone)
  return wallOf({ ...stamp, time: instant, zoned: true }, timeZone) !== stamp.time
}

function bindMoment(value: unknown, { family, type, stored, timeZone, dayZone }: Binding) {
  const stamp = readStamp(value)!
  const isDay = type === 'date' || stored?.kind === 'day'
  if (family === 'sqlite' && !isDay) return value instanceof Date ? value.toISOString() : value
  // `new Date('2025-01-31')` means that day, wherever it is read.
  const isUtcDay = isDay && stamp.time % DAY === 0
  const wall = isUtcDay ? stamp.time : wallOf(stamp, timeZone)
  const micros = isDay ? 0 : (stamp.micros ?? 0)
  if (stored?.kind !== 'instant') return isDay ? dayText(wall) : microText({ wall, micros }).replace('T', ' ')
  const instant = isDay
    ? momentAtWall(startOfDay(wall), dayZone).instant
    : stamp.zoned
      ? stamp.time
      : momentAtWall(wall, timeZone).instant
  if (family === 'postgres') return `${microText({ wall: instant, micros })}Z`
  const seconds = decimalText([BigInt(instant) * BigInt(1000) + BigInt(micros), 6])
  // Out of range it would give null, where text is refused.
  return sql`coalesce(from_unixtime(cast(${seconds} as decimal(20, 6))), ${microText({ wall: instant, micros })})`
}

function bindJson(value: unknown, { family, stored, longNumbers }: Binding) {
  if (stored?.name.endsWith('[]')) return value
  const text = writeJson(value, longNumbers)
  return family === 'postgres' && isJson(stored)
    ? sql`cast(cast(${text} as text) as ${sql.raw(stored!.name)})`
    : text
}

export const isJson = (stored: StoredType | undefined) => /^jsonb?$/.test(stored?.name ?? '')

/** A value that fits its type, in the form that stores it as it is, whatever the driver and its zone. */
export function bindValue(value: unknown, binding: Binding): unknown {
  const { family, type, stored } = binding
  const isText = (type ?? 'text') === 'text' && (!stored || stored.kind === 'text')
  if (value === null || (value === '' && !isText)) return null
  if (type === 'number' || type === 'integer') return bindNumber(value, binding)
  if (type === 'date' || type === 'datetime') return bindMoment(value, binding)
  if (type === 'time') return toTime(value)
  if (isContainer(value) || isJson(stored)) return bindJson(value, binding)
  if (typeof value === 'boolean' && isText) return String(value)
  if (typeof value === 'boolean')
    return family === 'postgres' && stored?.kind !== 'integer' ? value : Number(value)
  if (value instanceof Date) return value.toISOString()
  // SQLite would store the number 7 in a text column as "7.0".
  return typeof value === 'string' ? value : family === 'sqlite' ? bindNumber(value, binding) : String(value)
}
