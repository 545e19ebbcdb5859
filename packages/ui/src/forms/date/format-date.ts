import { cachedByLocale, dateFormat } from '../input/intl-cache.ts'
import { plainCharacters } from '../input/plain-characters.ts'
import { isLocalYear } from './local-era.ts'
import { formatTime } from './time-text.ts'

export type DatePart = 'year' | 'month' | 'day'

export const GREGORIAN = { calendar: 'gregory', timeZone: 'UTC' } as const

const orderOf = (parts: Intl.DateTimeFormatPart[]) =>
  parts.map(({ type }) => type).filter((type) => ['year', 'month', 'day'].includes(type)) as DatePart[]

/** The order of year, month and day in a locale, and what stands between them. */
export const dateLayout = cachedByLocale((locale, _: null) => {
  const partsWith = (width: '2-digit' | 'numeric') =>
    dateFormat(locale, { ...GREGORIAN, year: 'numeric', month: width, day: width }).formatToParts(0)
  const parts = partsWith('2-digit')
  const order = orderOf(parts)
  const between = parts.slice(1).find(({ type }) => type === 'literal')?.value ?? ''
  return {
    // A leading year is always read in ISO order.
    order: order[0] === 'year' ? (['year', 'month', 'day'] as DatePart[]) : order,
    separator: /[./-]/.exec(plainCharacters(between))?.[0] ?? '/',
    /** Maltese swaps the day and the month when it leaves out their zeros. */
    swapsUnpadded: order[0] !== 'year' && orderOf(partsWith('numeric'))[0] === order[1],
  }
})

/** Writes ISO text, already cut to its mode, in the digits-only form that is quickest to edit. */
export function formatDate(iso: string, locale: string): string {
  const { order, separator } = dateLayout(locale, null)
  const parts = { year: iso.slice(0, 4), month: iso.slice(5, 7), day: iso.slice(8, 10) }
  const date = order
    .map((part) => parts[part])
    .filter(Boolean)
    .join(separator)
  // Otherwise it would be read back as a year of the locale's other calendar.
  const era = isLocalYear(Number(parts.year), locale) ? ' AD' : ''
  return iso.length > 10 ? `${date}${era} ${formatTime(iso.slice(11), locale)}` : date + era
}
