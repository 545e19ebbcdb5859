import { expect, test } from 'vitest'
import { formatPercent, toPercent } from './percent.ts'

test('every hundredth of 1 reads as itself, and unfinished work never as 100%', () => {
  const read = (value, max) => formatPercent(toPercent(value, max), 'en')
  for (let step = 0; step <= 100; step++) expect(read(step / 100, 1)).toBe(`${step}%`)
  expect(read(999_999_999, 1e9)).toBe('99%')
})
