import type { FieldType } from '../field-type.ts'
import type { Aggregate } from '../fields.ts'
import type { QueryValue } from '../query.ts'
import { isBlank, toComparable, toNumeric } from '../values.ts'

/** Carries the rounding error along, so that 100,000 prices still add up to the cent. */
function sum(values: (number | bigint)[]): number | bigint {
  if (values.some((value) => typeof value === 'bigint') && values.every((value) => Number(value) % 1 === 0)) {
    return values.reduce<bigint>((total, value) => total + BigInt(value), BigInt(0))
  }
  let total = 0
  let lost = 0
  for (const value of values) {
    const term = Number(value)
    const next = total + term
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total
    total = next
  }
  return Number.isFinite(total) ? total + lost : total
}

/** As in SQL, blanks are left out, and all but `count` give `null` when nothing is left. */
export function aggregate(kind: Aggregate, values: unknown[], type: FieldType): QueryValue {
  if (kind === 'count') return values.filter((value) => !isBlank(value)).length
  if (kind === 'sum' || kind === 'average') {
    const numbers = values.map(toNumeric).filter((value) => value !== undefined)
    if (!numbers.length) return null
    return kind === 'sum' ? sum(numbers) : Number(sum(numbers)) / numbers.length
  }
  let best: unknown = null
  let bestKey
  for (const value of values) {
    const key = toComparable[type](value)
    if (key === undefined || (bestKey !== undefined && (kind === 'min' ? key >= bestKey : key <= bestKey)))
      continue
    best = value
    bestKey = key
  }
  return best as QueryValue
}
