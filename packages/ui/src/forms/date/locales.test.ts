import { expect, test } from 'vitest'
import { formatForEditing, formatNumber } from '../input/number-text.ts'
import { parseNumber } from '../input/testing/parse-number.ts'
import { formatDate } from './format-date.ts'
import { AMBIGUOUS, parseDate } from './parse-date.ts'

const LOCALES =
  `af-ZA am-ET ar-AE ar-DZ ar-EG ar-MA ar-SA az-AZ be-BY bg-BG bn-BD bn-IN bs-BA ca-ES cs-CZ cy-GB da-DK de-AT
  de-CH de-DE de-LI de-LU el-GR en-AU en-CA en-DE en-GB en-HK en-IE en-IN en-KE en-NG en-NZ en-PH en-SE en-SG en-US en-ZA
  es-419 es-AR es-CL es-CO es-CR es-ES es-MX es-PE es-US et-EE eu-ES fa-IR fi-FI fil-PH fr-BE fr-CA fr-CH fr-FR fr-LU fr-MA
  ga-IE gl-ES gu-IN he-IL hi-IN hr-HR hu-HU hy-AM id-ID is-IS it-CH it-IT ja-JP ka-GE kk-KZ km-KH kn-IN ko-KR lo-LA lt-LT
  lv-LV mk-MK ml-IN mn-MN mr-IN ms-MY mt-MT my-MM nb-NO ne-NP nl-BE nl-NL pa-IN pl-PL pt-BR pt-PT ro-RO ru-RU si-LK sk-SK
  sl-SI sq-AL sr-Latn-RS sr-RS sv-FI sv-SE sw-KE ta-IN te-IN th-TH tr-TR uk-UA ur-PK uz-UZ vi-VN zh-CN zh-HK zh-TW zu-ZA`.split(
    /\s+/,
  )

const DAYS = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2025, month, ((month * 5) % 27) + 1)))
const isoOf = (day) => day.toISOString().slice(0, 10)
const isRefusal = (reading) => reading === undefined || reading === AMBIGUOUS

/** One line for each text that a test rejects. */
const sweep = (find) => LOCALES.flatMap((locale) => find(locale).map((line) => `${locale}: ${line}`))

test('the sweep has over 100 locales, all known to Intl', () => {
  expect(Intl.DateTimeFormat.supportedLocalesOf(LOCALES)).toEqual(LOCALES)
  expect(LOCALES.length).toBeGreaterThan(100)
})

test('numbers read back as each locale writes them', () => {
  const misread = sweep((locale) =>
    [{}, { percent: true }, { currency: 'EUR' }, { currency: 'USD' }].flatMap((style) =>
      [0.5, 1.234, 1234, -1234.56, 12345678.9].flatMap((value) =>
        [formatNumber, formatForEditing]
          .map((write) => write(value, locale, style))
          .filter((text) => parseNumber(text, locale, style).value !== value),
      ),
    ),
  )
  expect(misread).toEqual([])
})

test("a spreadsheet's numbers are read rightly or refused", () => {
  const texts = {
    '1,234.56': 1234.56,
    '1.234,56': 1234.56,
    '1 234,56': 1234.56,
    '1.5E+03': 1500,
    '12\t345': NaN,
    '12\n345': NaN,
    '1,234 567': NaN,
  }
  const misread = sweep((locale) =>
    Object.keys(texts).filter((text) => ![undefined, texts[text]].includes(parseNumber(text, locale).value)),
  )
  expect(misread).toEqual([])
  expect(parseNumber('1.234,56', 'de-AT')).toEqual({ value: 1234.56 })
})

test('dates read back as the pickers and each locale write them in digits', () => {
  const misread = sweep((locale) => {
    const format = new Intl.DateTimeFormat(locale, { timeZone: 'UTC' })
    return DAYS.flatMap((day) => [
      // Maltese has two orders, so its unpadded dates may be refused.
      ...[...(locale === 'mt-MT' ? [] : [format.format(day)]), formatDate(isoOf(day), locale)].filter(
        (text) => parseDate(text, locale, 'date') !== isoOf(day),
      ),
      ...['T00:05', 'T12:30', 'T23:59:58']
        .map((time) => isoOf(day) + time)
        .filter((iso) => parseDate(formatDate(iso, locale), locale, 'datetime') !== iso),
    ])
  })
  expect(misread).toEqual([])
})

test("a locale's other styles, and a spreadsheet's, are read rightly or refused", () => {
  const english = (day) => day.toUTCString().slice(5, 16)
  let [read, all] = [0, 0]
  const misread = sweep((locale) => {
    const formats = ['short', 'medium', 'long', 'full'].map(
      (dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
    )
    return DAYS.flatMap((day) => {
      const own = formats.map((format) => format.format(day))
      read += own.filter((text) => parseDate(text, locale, 'date') === isoOf(day)).length
      all += own.length
      return [...own, english(day), english(day).replace(/ (\w+) 20/, '-$1-')].filter((text) => {
        const reading = parseDate(text, locale, 'date')
        return !isRefusal(reading) && reading !== isoOf(day)
      })
    })
  })
  expect(misread).toEqual([])
  expect(read / all).toBeGreaterThan(0.95)
})

test.each([
  ['th-TH', '15/4/2568', '2025-04-15'],
  ['th-TH', '2567-02-29', '2024-02-29'],
  ['th-TH', '15/4/2025', '2025-04-15'],
  ['fa-IR', '۱۴۰۴/۱/۲۶', '2025-04-15'],
  ['ar-SA', '17/10/1446', AMBIGUOUS],
  ['en-CA', '15-Apr-25', AMBIGUOUS],
  ['en-US', 'Mon, April 2 2025', AMBIGUOUS],
  ['de-DE', 'Freitag, 2. April 2025', AMBIGUOUS],
  ['de-DE', 'Mi., 2. April 2025', '2025-04-02'],
  ['en-CA', '15/04/25', AMBIGUOUS],
  ['fi-FI', '15-Mar-25', AMBIGUOUS],
  ['mt-MT', '2/6/2025', AMBIGUOUS],
  ['de-DE', '15-Oct-25', '2025-10-15'],
])('%s reads "%s"', (locale, text, reading) => {
  expect(parseDate(text, locale, 'date')).toBe(reading)
})
