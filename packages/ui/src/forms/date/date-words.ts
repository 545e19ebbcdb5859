import { foldText } from '@strapvue/query/fold-text.ts'
import { cachedByLocale, dateFormat } from '../input/intl-cache.ts'
import { plainCharacters } from '../input/plain-characters.ts'
import { GREGORIAN } from './format-date.ts'
import { utcDate } from '@strapvue/data/values/iso.ts'

export const AMBIGUOUS = Symbol('ambiguous')

const FILLERS = /^(st|nd|rd|th|er|of|de|del|le|den|at|um|a|las|г|ad|พ|ศ|[年月日년월일])$/
const ENGLISH_MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')

const wordsOf = (text: string) => foldText(text).match(/[\p{L}\p{M}]+/gu) ?? []
const phraseOf = (text: string) => wordsOf(plainCharacters(text)).join(' ')

const namesOf = cachedByLocale((locale, _: null) => {
  const formats = (
    [
      ...(['long', 'short'] as const).flatMap((width) => [
        { month: width },
        // Some languages inflect a month that follows a day.
        { month: width, day: 'numeric' },
        { weekday: width },
      ]),
      ...(['full', 'long', 'medium'] as const).map((dateStyle) => ({ dateStyle })),
    ] as Intl.DateTimeFormatOptions[]
  ).map((options) => dateFormat(locale, { ...GREGORIAN, ...options }))
  const phrases = (type: string, month: number, day: number) =>
    formats.flatMap((format) =>
      format
        .formatToParts(utcDate(2024, month, day))
        // A "name" such as the Vietnamese "tháng 4" is a word beside a number.
        .filter(
          (part) => (part.type === 'month' && /\p{Nd}/u.test(part.value) ? 'literal' : part.type) === type,
        )
        .flatMap((part) => phraseOf(part.value) || []),
    )
  const months = Array.from({ length: 12 }, (_, index) => [...new Set(phrases('month', index + 1, 1))])
  return {
    months,
    weekdays: Array.from({ length: 7 }, (_, index) => phrases('weekday', 1, index + 1)),
    fillers: [1, 4].flatMap((month) => [...phrases('literal', month, 1), ...phrases('era', month, 1)]),
  }
})

type Names = ReturnType<typeof namesOf>

/** The months that a phrase names in full, or else those that it begins. */
function monthsNamed(phrase: string, { months }: Names) {
  const where = (fits: (name: string) => boolean) =>
    months.flatMap((names, index) => (names.some(fits) ? index + 1 : []))
  const exact = where((name) => name === phrase)
  if (exact.length || phrase.length < 3) return exact
  // Spreadsheets write English months everywhere, and the Finnish for November begins with "mar".
  const english = ENGLISH_MONTHS.indexOf(phrase) + 1
  return [...new Set([...where((name) => name.startsWith(phrase)), ...(english ? [english] : [])])]
}

/** The month that a text's words name, 0 if they name none, or `undefined` if one of them is unknown. */
export function findMonth(text: string, locale: string): number | typeof AMBIGUOUS | undefined {
  const words = wordsOf(text)
  if (!words.length) return 0
  const names = namesOf(locale, null)
  const found: { months: number[]; isAlsoOther: boolean }[] = []
  for (let start = 0, end = words.length; start < words.length;) {
    if (end === start) return undefined
    const phrase = words.slice(start, end).join(' ')
    const isFiller = FILLERS.test(phrase) || names.fillers.includes(phrase)
    const isOther = isFiller || names.weekdays.flat().includes(phrase)
    const months = isFiller && !names.months.flat().includes(phrase) ? [] : monthsNamed(phrase, names)
    if (months.length) found.push({ months, isAlsoOther: isOther })
    if (months.length || isOther) [start, end] = [end, words.length]
    else end--
  }
  // The Spanish "mar" is Tuesday as well as March.
  const certain = found.filter(({ isAlsoOther }) => !isAlsoOther)
  const months = new Set((certain.length ? certain : found).flatMap((entry) => entry.months))
  return months.size > 1 ? AMBIGUOUS : ([...months][0] ?? 0)
}

/** Whether a text names a day of the week that the date is not. */
export function namesOtherWeekday(text: string, locale: string, iso: string): boolean {
  const phrase = ` ${wordsOf(text).join(' ')} `
  if (!phrase.trim()) return false
  const names = namesOf(locale, null)
  const isThere = (name: string) => phrase.includes(` ${name} `)
  const isOnlyWeekday = (name: string) =>
    !FILLERS.test(name) &&
    !names.fillers.includes(name) &&
    !names.months.flat().some((month) => month.includes(name)) &&
    !ENGLISH_MONTHS.includes(name)
  return (
    !names.weekdays[(new Date(iso).getUTCDay() + 6) % 7]?.some(isThere) &&
    names.weekdays.flat().some((name) => isThere(name) && isOnlyWeekday(name))
  )
}
