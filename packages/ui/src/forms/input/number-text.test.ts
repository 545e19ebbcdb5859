import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addSteps } from '@strapvue/data/values/decimals.ts'
import { formatForEditing, formatNumber } from './number-text.ts'
import { parseNumber } from './testing/parse-number.ts'

test.each([
  ['en-US', ' 1,234,567.5 ', 1234567.5],
  ['en-US', '$ 1 234', 1234],
  ['en-US', '-$5', -5],
  ['en-US', '($1,200.50)', -1200.5],
  ['en-US', '\ufeff+.5\r\n', 0.5],
  ['en-US', '1.5E+03', 1500],
  ['en-US', '-0', 0],
  ['en-US', '9007199254740992', 9007199254740992],
  ['en-IN', '12,34,567', 1234567],
  ['de-DE', '1.234', 1234],
  ['de-DE', '−1\u00a0234,5 €', -1234.5],
  ['de-DE', '12,-', 12],
  ['de-CH', "1'234.50", 1234.5],
  ['fr-FR', '1\u202f234,5', 1234.5],
  ['fr-FR', '12.5', 12.5],
  ['ja-JP', 'ー１，２３４．５円', -1234.5],
  ['zh-CN', '￥12。5', 12.5],
  ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
  ['ar-EG', '12.5', 12.5],
  ['en-US', '  ', null],
])('%s reads "%s"', (locale, text, value) => {
  expect(parseNumber(text, locale)).toEqual({ value })
})

test.each(
  [
    ['en-US', '1,23', 'ambiguousNumber'],
    ['en-US', '0,123', 'ambiguousNumber'],
    ['en-US', '1.234,56', 'ambiguousNumber'],
    ['en-US', '1 2', 'ambiguousNumber'],
    ['de-DE', '12.34', 'ambiguousNumber'],
    ['fr-FR', '1.234', 'ambiguousNumber'],
    ['en-US', '9007199254740993', 'tooManyDigits'],
    ['en-US', '0.12345678901234567891', 'tooManyDigits'],
    ['en-US', '1e999', 'tooManyDigits'],
    ...['-', '.', '12abc', '0x10', 'Infinity', '--1', '10²', '5%', '1-2', '9'.repeat(1e6)].map((text) => [
      'en-US',
      text,
      'notNumber',
    ]),
  ].map(([locale, text, problem]) => ({ locale, text, problem })),
)('$locale refuses $text', ({ locale, text, problem }) => {
  expect(parseNumber(text, locale)).toEqual({ problem })
})

test("a field of one currency refuses another's sign", () => {
  expect(
    ['12 €', 'EUR 12', '$12'].map((text) => parseNumber(text, 'de-DE', { currency: 'EUR' }).value),
  ).toEqual([12, 12, undefined])
})

test('whatever is written is read back exactly', () => {
  const locales = fc.constantFrom(
    'en-US',
    'en-IN',
    'de-DE',
    'de-AT',
    'de-CH',
    'es-ES',
    'fr-FR',
    'nl-NL',
    'sv-SE',
    'ja-JP',
    'tr-TR',
    'ar-EG',
    'fa-IR',
    'he-IL',
  )
  const styles = fc.constantFrom(
    {},
    { percent: true },
    { currency: 'EUR' },
    { currency: 'JPY' },
    { currency: 'USD' },
  )
  const numbers = fc.tuple(fc.integer(), fc.nat(6)).map(([digits, places]) => Number(`${digits}e-${places}`))
  const property = fc.property(locales, styles, numbers, (locale, style, value) => {
    for (const write of [formatNumber, formatForEditing])
      expect(parseNumber(write(value, locale, style), locale, style)).toEqual({ value })
  })
  fc.assert(property, { seed: 1, numRuns: 1500 })
})

test('steps leave no binary dust', () => {
  expect([
    addSteps(0.2, 0.1, 1),
    addSteps(1.25, 0.1, -1),
    addSteps(0, 1e-7, 3),
    addSteps(0.1, 0.1, -1),
  ]).toEqual(['0.3', '1.15', '0.0000003', '0'])
})

test.each(['en-US', 'de-DE', 'ar-EG'])('%s shows every decimal of a tiny number', (locale) => {
  for (const style of [{}, { percent: true }, { currency: 'EUR', precision: 2 }])
    for (const value of [1.602176634e-19, -6.62607015e-34, 1e-21, 1e-23, 1.5e-200])
      for (const write of [formatNumber, formatForEditing])
        expect(parseNumber(write(value, locale, style), locale, style)).toEqual({ value })
})
