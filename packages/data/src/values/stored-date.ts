// Dates as databases, drivers and frameworks write them, and the wall-clock text that the pickers work with.
import { offsetAt } from '@strapvue/query/zone-offset.ts'
import { fitToMode, isoDate, isoTime } from './iso.ts'

const STAMP =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:([T ])(\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?( ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d){0,2})(?:\[[\w/+-]+\])?)?)?)?)?$/i

export interface Stamp {
  /** The clock as written, from `YYYY` to `YYYY-MM-DDTHH:mm:ss`. */
  wall: string
  separator: string
  fraction: string
  /** As written, such as `Z`, `+01` or ` +0100`. Empty for a time without a zone. */
  zone: string
}

export function readStamp(value: unknown): Stamp | undefined {
  const match = STAMP.exec(String(value))
  if (!match) return undefined
  const [
    text,
    year,
    month = 1,
    day = 1,
    separator = 'T',
    hour = 0,
    minute = 0,
    second = 0,
    fraction = '',
    zone = '',
  ] = match
  if (!isoDate(+year!, +month, +day) || !isoTime(+hour, +minute, +second)) return undefined
  const wall = text.slice(0, text.length - fraction.length - zone.length).replace(/[t ]/, 'T')
  return { wall, separator, fraction, zone }
}

const OFFSET = /([+-])(\d\d)(:?)(\d\d)?:?(\d\d)?/

export function offsetOf(zone: string) {
  const [, sign, hours = 0, , minutes = 0, seconds = 0] = OFFSET.exec(zone.split('[')[0]!) ?? []
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds)
}

export const asIfUtc = (iso: string) => Date.parse(`${fitToMode(iso, 'datetime', true)}Z`)

/** `undefined` outside the years 1 to 9999. */
export function utcClock(time: number) {
  const date = new Date(time)
  const year = date.getUTCFullYear()
  return year >= 1 && year <= 9999 ? date.toISOString().slice(0, 19) : undefined
}

export function clockAt(time: number, timeZone: string | undefined) {
  if (timeZone) return utcClock(time + offsetAt(time, timeZone))
  const date = new Date(time)
  const day = isoDate(date.getFullYear(), date.getMonth() + 1, date.getDate())
  return day && `${day}T${isoTime(date.getHours(), date.getMinutes(), date.getSeconds())}`
}

/** The milliseconds of a `Date`, or of text that has a zone. */
export function instantOf(value: unknown): number | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.getTime()
  const stamp = readStamp(value)
  if (!stamp?.zone) return undefined
  return asIfUtc(stamp.wall) - offsetOf(stamp.zone) + Number(stamp.fraction.slice(1, 4).padEnd(3, '0'))
}

/** A model's value as wall-clock text, or `undefined` if it is not a date. Without a zone, the machine's applies. */
export function toLocalIso(value: unknown, timeZone?: string): string | undefined {
  const time = instantOf(value)
  if (time === undefined) return readStamp(value)?.wall
  // "The first day" and "the last day" of a database may fall outside the years 1 to 9999 in this zone.
  return clockAt(time, timeZone) ?? readStamp(value)?.wall ?? utcClock(time)
}
