// Dates as databases, drivers and frameworks write them, and the wall-clock text that the pickers work with.
import { momentAtWall } from '@strapvue/query/moments.ts'
import { offsetAt } from '@strapvue/query/zone-offset.ts'
import { type DateValueType, fitToMode, isoDate, isoTime, pad } from './iso.ts'

const STAMP =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:([T ])(\d\d):(\d\d)(?::(\d\d)([.,]\d+)?)?( ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d){0,2})(?:\[[\w/+-]+\])?)?)?)?)?$/i

interface Stamp {
  /** The clock as written, from `YYYY` to `YYYY-MM-DDTHH:mm:ss`. */
  wall: string
  separator: string
  fraction: string
  /** As written, such as `Z`, `+01` or ` +0100`. Empty for a time without a zone. */
  zone: string
}

function readStamp(value: unknown): Stamp | undefined {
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

function offsetOf(zone: string) {
  const [, sign, hours = 0, , minutes = 0, seconds = 0] = OFFSET.exec(zone.split('[')[0]!) ?? []
  return (sign === '-' ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds)
}

const asIfUtc = (iso: string) => Date.parse(`${fitToMode(iso, 'datetime', true)}Z`)

/** `undefined` outside the years 1 to 9999. */
function utcClock(time: number) {
  const date = new Date(time)
  const year = date.getUTCFullYear()
  return year >= 1 && year <= 9999 ? date.toISOString().slice(0, 19) : undefined
}

function clockAt(time: number, timeZone: string | undefined) {
  if (timeZone) return utcClock(time + offsetAt(time, timeZone))
  const date = new Date(time)
  const day = isoDate(date.getFullYear(), date.getMonth() + 1, date.getDate())
  return day && `${day}T${isoTime(date.getHours(), date.getMinutes(), date.getSeconds())}`
}

const instantAt = (iso: string, timeZone: string | undefined) =>
  timeZone ? momentAtWall(asIfUtc(iso), timeZone).instant : new Date(fitToMode(iso, 'datetime')).getTime()

export function valueTypeOf(value: unknown): DateValueType | undefined {
  if (value instanceof Date) return 'date'
  const stamp = typeof value === 'string' ? readStamp(value) : undefined
  return stamp && (stamp.zone ? 'instant' : 'local')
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

/** Whether clocks skip this time in the zone, as they do when summer time begins. */
export const isSkipped = (iso: string, timeZone?: string): boolean =>
  clockAt(instantAt(iso, timeZone), timeZone) !== fitToMode(iso, 'datetime', true)

/** Java names the zone after the offset, and the two must agree on the new day. */
function zoneAt(time: number, zone: string) {
  const name = /\[(.+)\]/.exec(zone)?.[1]
  if (!name) return zone
  const minutes = Math.round(offsetAt(time, name) / 60_000)
  const size = Math.abs(minutes)
  return `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}[${name}]`
}

function writeLike(iso: string, { wall, separator, fraction, zone }: Stamp) {
  const full = fitToMode(iso, 'datetime', true).slice(0, Math.max(iso.length, wall.length))
  return full.replace('T', separator) + fraction.replace(/\d/g, '0') + zone
}

/** Wall-clock text as a model keeps it. Text takes the form of `like`, if that is of the same type. */
export function fromLocalIso(
  iso: string,
  type: DateValueType,
  { timeZone, like }: { timeZone?: string; like?: unknown } = {},
): string | Date {
  const form = valueTypeOf(like) === type && type !== 'date' ? readStamp(like) : undefined
  if (type === 'local') return form ? writeLike(iso, form) : iso
  const time = instantAt(iso, timeZone)
  if (type === 'date') return new Date(time)
  const zone = form && zoneAt(time, form.zone)
  const clock = zone && utcClock(time + offsetOf(zone))
  return clock ? writeLike(fitToMode(clock, 'datetime'), { ...form!, zone }) : new Date(time).toISOString()
}
