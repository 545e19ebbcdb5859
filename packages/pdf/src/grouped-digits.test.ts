import { expect, test } from 'vitest'
import { ungroup } from './grouped-digits.ts'
import { findPage } from './page-labels.ts'
import { parseZoom } from './zoom.ts'

test.each([
  ['de-DE', '1.100', '1100'],
  ['de-CH', '1’100', '1100'],
  ['es-ES', '1.100', '1100'],
  ['fr-CA', '1 000 %', '1000 %'],
  ['ar-EG', '١٬١٠٠', '1100'],
  ['en-US', '1,100', '1100'],
  ['en-US', '1.100', '1.100'],
  ['de-DE', '62.5', '62.5'],
  ['de-DE', '1-100', '1-100'],
])('in %s, %s is read as %s', (locale, text, plain) => {
  expect(ungroup(text, locale)).toBe(plain)
})

test('pages and zooms take the digits of any script', () => {
  expect(['١٢', '۱۲', '१२'].map((text) => findPage({ pageLabels: null, pageCount: 20 }, text))).toEqual([
    12, 12, 12,
  ])
  expect(['١٥٠٪', '٦٢٫٥', '121\u200E%\u200E'].map(parseZoom)).toEqual([1.5, 0.625, 1.21])
})
