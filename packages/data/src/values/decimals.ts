import { addDecimals, type Decimal, decimalText, toDecimal } from '@strapvue/query/decimal.ts'

/** A number as a model may hold it: also as text, which keeps every digit. */
export type Numeric = number | string

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'string'
    ? /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(value)
    : typeof value === 'bigint' || Number.isFinite(value)

/** Without an exponent or needless zeros, so that equal numbers give equal text. */
export const plainDigits = (value: Numeric): string => decimalText(toDecimal(value))

export const decimalPlaces = (value: Numeric): number => toDecimal(plainDigits(value))[1]

/** Rounds half away from zero. */
export function roundTo(value: Numeric, places: number): string {
  const [units, scale] = toDecimal(value)
  if (scale <= places) return decimalText([units, scale])
  const doubled = (units * BigInt(2)) / BigInt(10) ** BigInt(scale - places)
  return decimalText([doubled - doubled / BigInt(2), places])
}

export function padDecimals(digits: string, places: number): string {
  const [whole, fraction = ''] = digits.split('.')
  return places || fraction ? `${whole}.${fraction.padEnd(places, '0')}` : digits
}

/** Adds without the dust of binary fractions: 0.1 + 0.2 is 0.3. */
export function addSteps(value: Numeric, step: number, count: number): string {
  const [units, scale] = toDecimal(step)
  const steps: Decimal = [units * BigInt(count), scale]
  return decimalText(addDecimals(toDecimal(value), steps))
}

export function isMultipleOf(value: Numeric, step: number): boolean {
  const scale = Math.max(toDecimal(value)[1], toDecimal(step)[1])
  const unitsOf = (number: Numeric) => addDecimals(toDecimal(number), [BigInt(0), scale])[0]
  return !(unitsOf(value) % unitsOf(step))
}

/** 0.30000000000000004, which arithmetic left behind, gives 0.3. Any other number stays. */
export function withoutDust(value: number): number {
  const clean = Number(value.toPrecision(15))
  return !Number.isInteger(value) && String(value).length - String(clean).length > 3 ? clean : value
}
