import { CalendarDateTime, fromAbsolute, getLocalTimeZone, toZoned } from '@internationalized/date'

/** One point in time, as a wall clock shows it (read as if in UTC) and as an instant, both in milliseconds. */
export interface Moment {
  wall: number
  instant: number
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
  return Number.isNaN(time) ? undefined : { time, zoned: !!zone, wholeDay: !clock }
}

export function momentAtWall(wall: number, timeZone = getLocalTimeZone()): Moment {
  const at = new Date(wall)
  const clock = new CalendarDateTime(
    at.getUTCFullYear(),
    at.getUTCMonth() + 1,
    at.getUTCDate(),
    at.getUTCHours(),
    at.getUTCMinutes(),
    at.getUTCSeconds(),
    at.getUTCMilliseconds(),
  )
  return { wall, instant: toZoned(clock, timeZone).toDate().getTime() }
}

export function wallOf({ time, zoned }: Stamp, timeZone = getLocalTimeZone()): number {
  return zoned ? time + fromAbsolute(time, timeZone).offset : time
}

export const startOfDay = (wall: number) => Math.floor(wall / DAY) * DAY

/** `YYYY-MM-DDTHH:mm:ss.sss`, with no zone. */
export const wallText = (wall: number) => new Date(wall).toISOString().slice(0, -1)
