import { cachedByLocale, dateFormat } from '../input/intl-cache.ts'
import { plainCharacters } from '../input/plain-characters.ts'
import { isoTime } from '@strapvue/data/values/iso.ts'

const squeeze = (text: string) => text.toLowerCase().replace(/[\s.]/g, '')

const clockOf = cachedByLocale((locale, _: null) => {
  const partsAt = (hour: number, hour12?: true) =>
    dateFormat(locale, { hour: 'numeric', minute: 'numeric', timeZone: 'UTC', hour12 }).formatToParts(
      hour * 3_600_000,
    )
  const periodAt = (hour: number) =>
    plainCharacters(partsAt(hour, true).find(({ type }) => type === 'dayPeriod')?.value ?? '')
  const position = partsAt(9).findIndex(({ type }) => type === 'dayPeriod')
  return {
    twelveHours: position >= 0,
    periodFirst: position === 0,
    periods: [periodAt(9), periodAt(21)] as const,
  }
})

/** Writes `HH:mm[:ss]` on the locale's clock. With `hourOnly`, the minutes are left out. */
export function formatTime(time: string, locale: string, hourOnly = false): string {
  const { twelveHours, periodFirst, periods } = clockOf(locale, null)
  const rest = hourOnly ? '' : time.slice(2)
  if (!twelveHours) return time.slice(0, 2) + rest
  const hour = Number(time.slice(0, 2))
  const [digits, period] = [`${hour % 12 || 12}${rest}`, periods[hour % 24 < 12 ? 0 : 1]]
  return periodFirst ? `${period} ${digits}` : `${digits} ${period}`
}

/** Reads `14:30`, `2:30 pm`, `1430`, `14h30`, `14.30 Uhr`, `午後2時30分` and the like as `HH:mm[:ss]`. */
export function parseTime(input: string, locale: string): string | undefined {
  const text = plainCharacters(input)
    .toLowerCase()
    .replace(/\s*(uhr|[h分秒])$|[時时点]$/, '')
  const match = /^(\D*?)(\d{1,2})(?:(?:\s?[:.h時时点]\s?|\s)?(\d\d)(?:[:.分]?(\d\d))?)?(\D*)$/.exec(text)
  if (!match) return undefined
  const [, before = '', hours, minutes = 0, seconds, after = ''] = match
  const [am, pm] = clockOf(locale, null).periods.map(squeeze)
  const period = squeeze(before + after)
  const isMorning = [am, 'am', 'a', '午前', '上午'].includes(period)
  let hour = Number(hours)
  if (period) {
    if (hour > 12 || !(isMorning || [pm, 'pm', 'p', '午後', '下午'].includes(period))) return undefined
    hour = (hour % 12) + (isMorning ? 0 : 12)
  }
  return isoTime(hour, Number(minutes), seconds ? Number(seconds) : undefined)
}

export const fitSeconds = (time: string, seconds = false): string =>
  seconds ? `${time}:00`.slice(0, 8) : time.replace(/(:\d\d):00$/, '$1')
