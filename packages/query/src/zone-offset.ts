import { QueryError, quote } from './query-error.ts'

const formats = new Map<string | undefined, Intl.DateTimeFormat>()

/**
 * How many milliseconds a zone's clocks are ahead of UTC at an instant; without a zone, the machine's.
 * `@internationalized/date` would add 4 kB to every table for this one figure.
 */
export function offsetAt(instant: number, timeZone?: string): number {
  // A server may be asked for any number of spellings of a zone.
  if (formats.size > 500) formats.clear()
  if (!formats.has(timeZone))
    formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }))
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(formats.get(timeZone)!.format(instant)) ?? []
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
}

export function expectTimeZone(timeZone: string): string {
  try {
    offsetAt(0, timeZone)
    return timeZone
  } catch {
    throw new QueryError('timeZone', `${quote(timeZone)} is not a time zone`)
  }
}
