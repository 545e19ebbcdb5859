// The pickers are Gregorian, but in Thailand, Iran and Arabia people also write the years of another calendar.
import { cachedByLocale, dateFormat } from '../input/intl-cache.ts'

const DAY = 86_400_000
/** How far from the present a year may lie and still be taken for one of the other calendar. */
const REACH = 150

function dayIn(calendar: string, time: number) {
  const options = { calendar, timeZone: 'UTC', year: 'numeric', month: 'numeric', day: 'numeric' } as const
  const parts = dateFormat('en-US', options).formatToParts(time)
  const [year, month, day] = ['year', 'month', 'day'].map((type) =>
    Number(parts.find((part) => part.type === type)?.value),
  )
  return { year: year!, month: month!, day: day! }
}

/** The other calendar of a locale, with its present year. */
export const localEra = cachedByLocale((locale, _: null) => {
  const { language } = new Intl.Locale(locale)
  const own = dateFormat(locale, {}).resolvedOptions().calendar
  const isUsable = /^(buddhist|persian|islamic)/.test(own)
  const calendar = isUsable ? own : { ar: 'islamic-umalqura', th: 'buddhist', lo: 'buddhist' }[language]
  return calendar ? { calendar, year: dayIn(calendar, Date.now()).year } : undefined
})

export function isLocalYear(year: number, locale: string): boolean {
  const era = localEra(locale, null)
  return !!era && Math.abs(year - era.year) <= REACH
}

/** The Gregorian day of a day in another calendar, if that day exists. */
export function toGregorian(calendar: string, year: number, month: number, day: number): string | undefined {
  let time = Date.now()
  for (let tries = 0; tries < 12; tries++) {
    const at = dayIn(calendar, time)
    const months = (year - at.year) * 12 + month - at.month
    if (!months && day === at.day) return new Date(time).toISOString().slice(0, 10)
    // Into the wanted month first, since the calendars' months differ in length.
    time += Math.round(months ? months * 30.3 + 15 - at.day : day - at.day) * DAY
  }
  return undefined
}
