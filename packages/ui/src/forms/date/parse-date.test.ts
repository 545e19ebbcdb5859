import fc from 'fast-check'
import { afterAll, expect, test, vi } from 'vitest'
import { formatDate } from './format-date.ts'
import { fitToMode } from '@strapvue/data/values/iso.ts'
import { AMBIGUOUS, parseDate } from './parse-date.ts'
import { parseTime } from './time-text.ts'

vi.useFakeTimers({ now: new Date(2026, 0, 15), toFake: ['Date'] })
afterAll(() => vi.useRealTimers())

test.each([
  [
    'en-US',
    [
      '4/2/2025',
      '04-02-25',
      'April 2nd, 2025',
      'Wed, 2 Apr 2025',
      '2025-04-02',
      '20250402',
      '04022025',
      ' ２０２５／４／２ ',
    ],
  ],
  ['en-GB', ['2/4/2025', '2 april 2025', '02042025', '2025.4.2']],
  ['de-DE', ['2.4.2025', '02. 04. 25', '2. April 2025', '\ufeff02.04.2025\r\n']],
  ['es-ES', ['2 de abril de 2025']],
  ['fr-FR', ['mercredi 2 avr. 2025']],
  ['ja-JP', ['2025年4月2日', '2025/04/02', '２０２５０４０２']],
  ['zh-CN', ['2025年4月2日', '25/4/2']],
  ['ar-EG', ['٢\u200f/٤\u200f/٢٠٢٥']],
])('%s reads 2 April 2025', (locale, texts) => {
  expect(texts.map((text) => parseDate(text, locale, 'date'))).toEqual(texts.map(() => '2025-04-02'))
})

test.each([
  '2/31/2025',
  '2/29/2025',
  '13/1/2025',
  '4/2',
  '4/2/202',
  '4/2/2025 7',
  '2025-02-30',
  'soon',
  '45749',
  '4/2/2025x',
  '1'.repeat(101),
])('"%s" is no date', (text) => {
  expect(parseDate(text, 'en-US', 'date')).toBeUndefined()
})

test('what has two readings is not guessed', () => {
  expect([parseDate('010203', 'de-DE', 'date'), parseDate('4/2/2025', 'ja-JP', 'date')]).toEqual([
    AMBIGUOUS,
    AMBIGUOUS,
  ])
})

test('a year of two digits lies at most 20 years ahead', () => {
  expect(['1/1/46', '1/1/47'].map((text) => parseDate(text, 'en-US', 'date'))).toEqual([
    '2046-01-01',
    '1947-01-01',
  ])
})

test.each([
  ['en-US', 'datetime', '4/2/2025, 2:30\u202fPM', '2025-04-02T14:30'],
  ['de-DE', 'datetime', '2.4.2025 um 14.30 Uhr', '2025-04-02T14:30'],
  ['ja-JP', 'datetime', '2025年4月2日午後2時30分', '2025-04-02T14:30'],
  ['en-US', 'datetime', '20250402143015', '2025-04-02T14:30:15'],
  ['en-US', 'month', 'Apr 2025', '2025-04'],
  ['de-DE', 'month', '4.2025', '2025-04'],
  ['en-US', 'month', '202504', '2025-04'],
  ['en-US', 'year', '2025', '2025'],
])('%s reads the %s "%s"', (locale, mode, text, iso) => {
  expect(fitToMode(parseDate(text, locale, mode), mode)).toBe(iso)
})

test('times', () => {
  const texts = [
    '9',
    '930',
    '1430',
    '14h30',
    '12 am',
    '12:05 p.m.',
    '１４：３０',
    '24:00',
    '13 pm',
    '9:5',
    '9 x',
  ]
  expect(texts.map((text) => parseTime(text, 'en-US'))).toEqual([
    '09:00',
    '09:30',
    '14:30',
    '14:30',
    '00:00',
    '12:05',
    '14:30',
    undefined,
    undefined,
    undefined,
    undefined,
  ])
})

test('whatever is written is read back', () => {
  const locales = fc.constantFrom(
    'en-US',
    'en-CA',
    'de-DE',
    'es-MX',
    'fr-FR',
    'fi-FI',
    'hu-HU',
    'ja-JP',
    'zh-CN',
    'zh-TW',
    'ko-KR',
    'th-TH',
    'ar-EG',
    'fa-IR',
  )
  const dates = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })
  const property = fc.property(
    locales,
    fc.constantFrom('date', 'datetime', 'month', 'year'),
    dates,
    (locale, mode, date) => {
      const iso = fitToMode(date.toISOString().slice(0, 19), mode)
      expect(fitToMode(parseDate(formatDate(iso, locale), locale, mode), mode)).toBe(iso)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 1500 })
})
