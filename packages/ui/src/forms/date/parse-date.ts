import { plainCharacters } from '../input/plain-characters.ts'
import { AMBIGUOUS, findMonth, namesOtherWeekday } from './date-words.ts'
import { dateLayout, type DatePart } from './format-date.ts'
import { type DateMode, isoDate } from '@strapvue/data/values/iso.ts'
import { isLocalYear, localEra, toGregorian } from './local-era.ts'
import { toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { parseTime } from './time-text.ts'

export { AMBIGUOUS }

/** ISO text, or `undefined` for what is no date. */
export type DateReading = string | typeof AMBIGUOUS | undefined

const MAX_LENGTH = 100
const ISO_ORDER: DatePart[] = ['year', 'month', 'day']
const YEAR_LAST: DatePart[][] = [
  ['day', 'month', 'year'],
  ['month', 'day', 'year'],
]

interface DayContext {
  /** The locale whose other calendar a year may belong to. Absent where the text says that it is Gregorian. */
  eraOf?: string
  /** The month, if a word named it. */
  month?: number
}

/** Two digits mean the nearest such year from 79 years back to 20 ahead. */
const nearestYear = (digits: string, present: number) =>
  present + 20 - ((present + 20 - Number(digits)) % 100)

function fullYear(digits: string, eraOf: string | undefined) {
  if (digits.length !== 2) return digits.length === 4 ? Number(digits) : NaN
  const present = new Date().getFullYear()
  const year = nearestYear(digits, present)
  const era = eraOf && /^(th|fa|ps)\b/.test(eraOf) && localEra(eraOf, null)
  if (!era) return year
  return Math.abs(year - present) <= 10 ? AMBIGUOUS : nearestYear(digits, era.year)
}

function assemble(order: DatePart[], numbers: string[], { eraOf, month: named }: DayContext): DateReading {
  if (order.length !== numbers.length) return undefined
  const at = (part: DatePart) => numbers[order.indexOf(part)]
  if ([at('month'), at('day')].some((digits) => digits && digits.length > 2)) return undefined
  const year = fullYear(at('year') ?? '', eraOf)
  if (year === AMBIGUOUS) return year
  const [month, day] = [Number(at('month') ?? (named || 1)), Number(at('day') ?? 1)]
  if (!eraOf || !isLocalYear(year, eraOf)) return isoDate(year, month, day)
  const { calendar } = localEra(eraOf, null)!
  // Lunar calendars differ by a day from place to place, and only Buddhist months are the Gregorian ones.
  const isClear = calendar === 'buddhist' || (calendar === 'persian' && order.length === 3)
  return isClear ? toGregorian(calendar, year, month, day) : AMBIGUOUS
}

function onlyOne(readings: DateReading[]): DateReading {
  const found = new Set(readings.filter(Boolean))
  return found.size > 1 ? AMBIGUOUS : [...found][0]
}

/** Digits without separators, in ISO order or the locale's. */
function readCompact(digits: string, localOrder: DatePart[], context: DayContext): DateReading {
  const yearLength = digits.length - 2 * (localOrder.length - 1)
  const readings = [ISO_ORDER.slice(0, localOrder.length), localOrder].map((order) => {
    let at = 0
    const numbers = order.map((part) => digits.slice(at, (at += part === 'year' ? yearLength : 2)))
    return assemble(order, numbers, context)
  })
  return onlyOne(readings.filter((iso) => typeof iso !== 'string' || (iso >= '1900' && iso < '2200')))
}

/** Where the year usually leads, spreadsheets still write `15-Apr-25` and `15/04/25`. */
function mayEndWithYear(text: string, locale: string, month: number) {
  if (month) return true
  return !/^(ja|zh|ko|yue)\b/.test(locale) && !text.includes(dateLayout(locale, null).separator)
}

function readDay(text: string, locale: string, mode: DateMode): DateReading {
  if (/[^\p{L}\p{M}\d .,،/'’()-]/u.test(text)) return undefined
  const numbers = text.match(/\d+/g) ?? []
  const month = findMonth(text, locale)
  if (month === undefined || (month === AMBIGUOUS && numbers.length > 2)) return undefined
  if (month === AMBIGUOUS) return month
  const context = { month, eraOf: /\bAD\b/i.test(text) ? undefined : locale }
  const wanted = ISO_ORDER.slice(0, mode === 'year' ? 1 : mode === 'month' ? 2 : 3).filter(
    (part) => !month || part !== 'month',
  )
  const localOrder = dateLayout(locale, null).order.filter((part) => wanted.includes(part))
  if (numbers.length !== wanted.length)
    return numbers.length === 1 && !month ? readCompact(numbers[0], localOrder, context) : undefined
  // "25-Apr" is how a spreadsheet writes a day, not a month.
  if (mode === 'month' && month && /^\d\d?\D/.test(text)) return AMBIGUOUS
  if (numbers[0]!.length === 4 || /[年년]/.test(text)) return assemble(wanted, numbers, context)
  const read = (order: DatePart[]) => assemble(order, numbers, context)
  if (localOrder[0] !== 'year' || wanted.length === 1) {
    const isDisputed = wanted.length === 3 && dateLayout(locale, null).swapsUnpadded && /\b\d\b/.test(text)
    return isDisputed ? onlyOne(YEAR_LAST.map(read)) : read(localOrder)
  }
  // The year comes last in a locale that puts it first, so nothing says whether the day or the month leads.
  if (numbers.at(-1)!.length === 4) return wanted.length === 3 ? AMBIGUOUS : read(wanted.toReversed())
  const others = !mayEndWithYear(text, locale, month)
    ? []
    : wanted.length === 3
      ? YEAR_LAST
      : [wanted.toReversed()]
  return onlyOne([localOrder, ...others].map(read))
}

/** Each way to cut a text into a day and a time, starting with no time at all. */
function* splits(text: string): Generator<[day: string, time?: string]> {
  yield [text]
  const compact = /^(\d{8})t?(\d{4}|\d{6})$/i.exec(text)
  if (compact) yield [compact[1]!, compact[2]]
  for (const { index, 0: gap } of [...text.matchAll(/ |(?<=\d)t(?=\d)|(?<=日)/gi)].reverse())
    yield [text.slice(0, index), text.slice(index + gap.length)]
}

/** Reads a date as the locale writes it, or in ISO or compact form. The result is not yet cut to the mode. */
export function parseDate(input: string, locale: string, mode: DateMode, timeZone?: string): DateReading {
  if (input.length > MAX_LENGTH) return undefined
  const text = plainCharacters(input).replace(/[‐‑−ー]/g, '-')
  const stored = /^\d{4}-\d\d-\d\d/.test(text) && toLocalIso(text, timeZone)
  if (stored && !isLocalYear(Number(text.slice(0, 4)), locale)) return stored
  for (const [dayText, timeText] of splits(text)) {
    const time = timeText === undefined ? '' : parseTime(timeText, locale)
    // Where no time is asked for, a stray number after the date is a slip rather than an hour.
    if (time === undefined || (time && mode !== 'datetime' && !/:|\d{4}/.test(timeText!))) continue
    const day = readDay(dayText, locale, mode)
    if (day === AMBIGUOUS || (day && namesOtherWeekday(dayText, locale, day))) return AMBIGUOUS
    if (day) return time ? `${day}T${time}` : day
  }
  return undefined
}
