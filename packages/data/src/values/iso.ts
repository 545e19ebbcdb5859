// Dates are handled as ISO text, which sorts correctly and has no time zone to go wrong.

/** How much of a date is asked for. */
export type DateMode = 'date' | 'datetime' | 'month' | 'year'

/** How a date is kept: as text without a zone, as text with a zone, or as a `Date`. */
export type DateValueType = 'local' | 'instant' | 'date'

export const pad = (value: number | string, length = 2): string => String(value).padStart(length, '0')

/** Midnight UTC of a day, for `Intl` and for checking that the day exists. */
export function utcDate(year: number, month = 1, day = 1): Date {
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  return date
}

/** `undefined` for a day that does not exist: 31 February never rolls into March. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const date = utcDate(year, month, day)
  const exists = year >= 1 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return exists ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined
}

export function isoTime(hour: number, minute: number, second?: number): string | undefined {
  if (hour > 23 || minute > 59 || (second ?? 0) > 59) return undefined
  return `${pad(hour)}:${pad(minute)}${second === undefined ? '' : `:${pad(second)}`}`
}

const LENGTHS = { year: 4, month: 7, date: 10, datetime: 16 }

/** Pads or cuts to what a mode holds. */
export function fitToMode(iso: string, mode: DateMode, seconds = false): string {
  const full = iso + '0000-01-01T00:00:00'.slice(iso.length)
  return full.slice(0, mode === 'datetime' && (seconds || !full.endsWith(':00')) ? 19 : LENGTHS[mode])
}

/** Compares as far as both go, so that a day lies within a bound that names its month, or a time on it. */
export function isBefore(a: string | undefined, b: string | undefined): boolean {
  return !!a && !!b && a.slice(0, b.length) < b.slice(0, a.length)
}
