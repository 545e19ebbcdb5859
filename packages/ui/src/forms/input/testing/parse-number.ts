import { parseDigits, toExactNumber } from '../number-text.ts'

/** The two steps from typed text to the number in a model. */
export function parseNumber(text, locale, style = {}) {
  const reading = parseDigits(text, locale, style)
  if ('problem' in reading) return reading
  const value = reading.digits === null ? null : toExactNumber(reading.digits)
  return value === undefined ? { problem: 'tooManyDigits' } : { value }
}
