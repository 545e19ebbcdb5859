import {
  addDecimals,
  averageOf,
  type Decimal,
  decimalText,
  decimalValue,
  divideDecimal,
  toDecimal,
} from '../decimal.ts'
import type { FieldType } from '../field-type.ts'
import type { Aggregate } from '../fields.ts'
import type { QueryValue } from '../query.ts'
import { decimalAsText, isBlank, orderKeyOf, toNumeric } from '../values.ts'
import { type CompareText, compareValues } from './sort-keys.ts'

const QUICK_SCALE = 4
const QUICK_UNIT = 10 ** QUICK_SCALE
const QUICK_LIMIT = 1e15

/** Adds the digits as written, so that 0.1 and 0.2 make 0.3. */
function addUp(kind: 'sum' | 'average', values: unknown[]): QueryValue {
  let exact: Decimal = [BigInt(0), 0]
  // Prices and counts add up as whole ten-thousandths in a plain number, far faster than in a bigint.
  let quick = 0
  let infinite = 0
  let count = 0
  let hasText = false
  let hasBigint = false
  let unread: unknown
  for (const given of values) {
    const value = decimalAsText(given)
    const number = toNumeric(value)
    if (number === undefined) {
      if (!isBlank(value)) unread = value
      continue
    }
    count++
    const isText = typeof value === 'string'
    hasText ||= isText
    hasBigint ||= typeof number === 'bigint'
    const units = Math.round(Number(number) * QUICK_UNIT)
    if (Math.abs(units) < QUICK_LIMIT && units / QUICK_UNIT === number && !(isText && value.length > 15)) {
      quick += units
      if (Math.abs(quick) < QUICK_LIMIT) continue
      exact = addDecimals(exact, [BigInt(quick), QUICK_SCALE])
      quick = 0
    } else if (number === Infinity || number === -Infinity) infinite += number
    else exact = addDecimals(exact, toDecimal(value))
  }
  if (unread !== undefined)
    console.warn(`Strapvue: a ${kind} leaves out values that are not numbers, such as`, unread)
  if (!count) return null
  if (infinite !== 0) return infinite
  const sum = addDecimals(exact, [BigInt(quick), QUICK_SCALE])
  const text = decimalText(sum)
  if (!hasText && !hasBigint)
    return Number(kind === 'sum' ? text : decimalText(divideDecimal(sum, count, 40)))
  if (kind === 'average') return averageOf(sum, count)
  return hasBigint && !text.includes('.') ? BigInt(text) : decimalValue(sum)
}

/** As in SQL, blanks are left out, and all but `count` give `null` when nothing is left. */
export function aggregate(
  kind: Aggregate,
  values: unknown[],
  type: FieldType,
  compareText: () => CompareText,
): QueryValue {
  if (kind === 'count') return values.filter((value) => !isBlank(value)).length
  if (kind === 'sum' || kind === 'average') return addUp(kind, values)
  const compare = compareValues(type, compareText)
  const direction = kind === 'min' ? -1 : 1
  const keyOf = orderKeyOf(type)
  let best: unknown = null
  let bestKey
  for (const value of values) {
    const key = keyOf(value)
    if (key === undefined || (bestKey !== undefined && direction * compare(key, bestKey) <= 0)) continue
    best = value
    bestKey = key
  }
  return best as QueryValue
}
