import { offsetAt } from './zone-offset.ts'

/** One point in time, as a wall clock shows it (read as if in UTC) and as an instant, both in milliseconds. */
export interface Moment {
  wall: number
  instant: number
  /** Microseconds past that millisecond. */
  micros?: number
}

export const DAY = 86_400_000
export const EARLIEST = Date.parse('0001-01-01T00:00:00Z')
export const LATEST = Date.parse('9999-12-31T23:59:59.999Z')

const ISO =
  /^(\d{4}-\d\d-(\d\d))(?:[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d(?::?\d\d)?)?)?$/

export interface Stamp {
  time: number
  /** Whether `time` is an instant, not a wall clock reading. */
  zoned: boolean
  wholeDay: boolean
  /** Microseconds past the millisecond of `time`, if there are any. */
  micros?: number
}

/** Reads a `Date` or ISO 8601 text. Anything else, 31 February included, gives `undefined`. */
export function readStamp(value: unknown): Stamp | undefined {
  if (value instanceof Date) {
    const time = value.getTime()
    return Number.isNaN(time) ? undefined : { time, zoned: true, wholeDay: false }
  }
  const [, day, dayOfMonth, clock, zone] = (typeof value === 'string' && ISO.exec(value)) || []
  if (!day || (dayOfMonth! > '28' && new Date(day).getUTCDate() !== Number(dayOfMonth))) return undefined
  const time = Date.parse(`${day}T${clock ?? '00:00'}${zone?.length === 3 ? `${zone}:00` : (zone ?? 'Z')}`)
  if (Number.isNaN(time)) return undefined
  const stamp: Stamp = { time, zoned: !!zone, wholeDay: !clock }
  if (clock && clock.length > 12) stamp.micros = Number(clock.slice(12, 15).padEnd(3, '0'))
  return stamp
}

/** In a row's date field a number counts milliseconds since 1970. In a query it is no date. */
export const numberAsDate = (value: unknown) => (typeof value === 'number' ? new Date(value) : value)

/** A reading that the clocks show twice is the first of the two, and one that they skip moves on by the gap. */
export function momentAtWall(wall: number, timeZone?: string): Moment {
  const [before, after] = [offsetAt(wall - DAY, timeZone), offsetAt(wall + DAY, timeZone)]
  const offset = [before, after].find((offset) => offsetAt(wall - offset, timeZone) === offset) ?? before
  return { wall, instant: wall - offset }
}

export const wallOf = ({ time, zoned }: Stamp, timeZone?: string) =>
  zoned ? time + offsetAt(time, timeZone) : time

export const startOfDay = (wall: number) => Math.floor(wall / DAY) * DAY

/** `YYYY-MM-DDTHH:mm:ss.sss`, with no zone. */
export const wallText = (wall: number) => new Date(wall).toISOString().slice(0, -1)
