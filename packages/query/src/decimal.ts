/** A number with every digit: `units` × 10^-`scale`. */
export type Decimal = [units: bigint, scale: number]

// Beyond the range of a double, so that `1e-999999999` cannot ask for a billion digits.
const MAX_EXPONENT = 400
const power = (exponent: number) => BigInt(10) ** BigInt(exponent)

/** Takes what `toNumeric` accepts, if it is finite. A number stands for the digits that it prints as. */
export function toDecimal(value: unknown): Decimal {
  const [digits, exponent = 0] = String(value).split(/e/i)
  const [whole, fraction = ''] = digits!.split('.')
  const scale = fraction.length - Math.max(-MAX_EXPONENT, Math.min(Number(exponent), MAX_EXPONENT))
  const units = BigInt(whole + fraction)
  return scale < 0 ? [units * power(-scale), 0] : [units, scale]
}

export function addDecimals([left, leftScale]: Decimal, [right, rightScale]: Decimal): Decimal {
  const scale = Math.max(leftScale, rightScale)
  return [left * power(scale - leftScale) + right * power(scale - rightScale), scale]
}

/** With `digits` more decimals, rounded half away from zero. */
export function divideDecimal([units, scale]: Decimal, divisor: number, digits: number): Decimal {
  const doubled = (units * power(digits) * BigInt(2)) / BigInt(divisor)
  return [doubled - doubled / BigInt(2), scale + digits]
}

/** Without an exponent or needless zeros, so that equal numbers give equal text. */
export function decimalText([units, scale]: Decimal): string {
  const digits = String(units < 0 ? -units : units).padStart(scale + 1, '0')
  const point = digits.length - scale
  let end = digits.length
  while (end > point && digits[end - 1] === '0') end--
  return (units < 0 ? '-' : '') + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : '')
}

/** A number, or text where a number would round. */
export function decimalValue(decimal: Decimal): number | string {
  const text = decimalText(decimal)
  const number = Number(text)
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && decimalText(toDecimal(number)) === text
    ? number
    : text
}

export function compareDecimals(left: unknown, right: unknown): number {
  const [units, scale] = toDecimal(right)
  const [difference] = addDecimals(toDecimal(left), [-units, scale])
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

/** A number, unless the sum has more digits than a number holds: then text, with six more decimals. */
export function averageOf(sum: Decimal, count: number): number | string {
  return typeof decimalValue(sum) === 'number'
    ? Number(decimalText(divideDecimal(sum, count, 40)))
    : decimalValue(divideDecimal(toDecimal(decimalText(sum)), count, 6))
}
