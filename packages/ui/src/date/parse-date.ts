import { foldText } from '@strapvue/query/fold-text.ts'
import { cachedByLocale, dateFormat } from '../input/intl-cache.ts'
import { plainCharacters } from '../input/plain-characters.ts'
import { dateLayout, type DatePart, GREGORIAN } from './format-date.ts'
import { type DateMode, isoDate, toLocalIso, utcDate } from './iso.ts'
import { parseTime } from './time-text.ts'

export const AMBIGUOUS = Symbol('ambiguous')

/** ISO text, or `undefined` for what is no date. */
export type DateReading = string | typeof AMBIGUOUS | undefined

const MAX_LENGTH = 100
const ISO_ORDER: DatePart[] = ['year', 'month', 'day']
const FILLERS = /^(st|nd|rd|th|er|of|de|del|le|den|at|um|a|las|г|[年月日년월일])$/
const wordsOf = (text: string) => foldText(text).match(/[\p{L}\p{M}]+/gu) ?? []

const namesOf = cachedByLocale((locale, _: null) => {
  const write = (options: Intl.DateTimeFormatOptions, type: string, month: number, day: number) =>
    (['long', 'short'] as const).flatMap((width) =>
      dateFormat(locale, { ...GREGORIAN, ...options, [type]: width })
        .formatToParts(utcDate(2024, month, day))
        .flatMap((part) => (part.type === type ? wordsOf(part.value) : [])),
    )
  const months = Array.from({ length: 12 }, (_, index) =>
    // Some languages inflect a month that follows a day.
    [...write({}, 'month', index + 1, 1), ...write({ day: 'numeric' }, 'month', index + 1, 1)],
  )
  return {
    months,
    weekdays: Array.from({ length: 7 }, (_, index) => write({}, 'weekday', 1, index + 1)).flat(),
  }
})

/** The month that the words name, 0 if they name none, or `undefined` if one of them is unknown. */
function findMonth(words: string[], locale: string) {
  let month = 0
  for (const word of words.filter((candidate) => !FILLERS.test(candidate))) {
    const { months, weekdays } = namesOf(locale, null)
    const fits = (name: string) => name === word || (word.length > 2 && name.startsWith(word))
    const found = months.flatMap((names, index) => (names.some(fits) ? index + 1 : []))
    // The Spanish "mar" is Tuesday as well as March, and the weekday comes first.
    if (found.length === 1 && (!month || months[month - 1]!.some((name) => weekdays.includes(name))))
      month = found[0]!
    else if (!weekdays.includes(word)) return undefined
  }
  return month
}

/** Two digits mean the nearest such year from 79 years back to 20 ahead. */
function fullYear(digits = '') {
  if (digits.length !== 2) return digits.length === 4 ? Number(digits) : NaN
  const latest = new Date().getFullYear() + 20
  return latest - ((latest - Number(digits)) % 100)
}

function assemble(order: DatePart[], numbers: string[], month = 1) {
  if (order.length !== numbers.length) return undefined
  const at = (part: DatePart) => numbers[order.indexOf(part)]
  if ([at('month'), at('day')].some((digits) => digits && digits.length > 2)) return undefined
  return isoDate(fullYear(at('year')), Number(at('month') ?? month), Number(at('day') ?? 1))
}

/** Digits without separators, in ISO order or the locale's. */
function readCompact(digits: string, localOrder: DatePart[]): DateReading {
  const yearLength = digits.length - 2 * (localOrder.length - 1)
  const readings = [ISO_ORDER.slice(0, localOrder.length), localOrder].map((order) => {
    let at = 0
    return assemble(
      order,
      order.map((part) => digits.slice(at, (at += part === 'year' ? yearLength : 2))),
    )
  })
  const found = new Set(readings.filter((iso) => iso && iso >= '1900' && iso < '2200'))
  return found.size > 1 ? AMBIGUOUS : [...found][0]
}

function readDay(text: string, locale: string, mode: DateMode): DateReading {
  if (/[^\p{L}\p{M}\d .,/'()-]/u.test(text)) return undefined
  const numbers = text.match(/\d+/g) ?? []
  const month = findMonth(wordsOf(text), locale)
  if (month === undefined) return undefined
  const wanted = ISO_ORDER.slice(0, mode === 'year' ? 1 : mode === 'month' ? 2 : 3).filter(
    (part) => !month || part !== 'month',
  )
  const localOrder = dateLayout(locale, null).order.filter((part) => wanted.includes(part))
  if (numbers.length === 1 && wanted.length > 1)
    return month ? undefined : readCompact(numbers[0], localOrder)
  if (numbers[0]?.length === 4 || /[年년]/.test(text)) return assemble(wanted, numbers, month || 1)
  if (localOrder[0] !== 'year' || numbers.at(-1)?.length !== 4)
    return assemble(localOrder, numbers, month || 1)
  // The year comes last in a locale that puts it first, so nothing says whether the day or the month leads.
  return wanted.length === 3 ? AMBIGUOUS : assemble(wanted.toReversed(), numbers, month || 1)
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
export function parseDate(input: string, locale: string, mode: DateMode): DateReading {
  if (input.length > MAX_LENGTH) return undefined
  const text = plainCharacters(input).replace(/[‐‑−ー]/g, '-')
  if (/^\d{4}-\d\d-\d\d(T|$)/.test(text) && toLocalIso(text.slice(0, 10)) && toLocalIso(text))
    return toLocalIso(text)
  for (const [dayText, timeText] of splits(text)) {
    const time = timeText === undefined ? '' : parseTime(timeText, locale)
    // Where no time is asked for, a stray number after the date is a slip rather than an hour.
    if (time === undefined || (time && mode !== 'datetime' && !/:|\d{4}/.test(timeText!))) continue
    const day = readDay(dayText, locale, mode)
    if (day) return day === AMBIGUOUS || !time ? day : `${day}T${time}`
  }
  return undefined
}
