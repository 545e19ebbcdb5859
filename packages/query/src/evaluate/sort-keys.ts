import type { FieldType } from '../field-type.ts'
import { isNumeric } from '../fields.ts'
import { compareNatively, compareNumerics, fieldReader, orderKeyOf } from '../values.ts'
import type { Compare } from './lazy-order.ts'

export type CompareText = (left: string, right: string) => number

/** Gives the comparison of two rows by one field, for a direction of 1 or -1. Blanks come last in both. */
export type SortKeys = (direction: number) => Compare

// Collating costs some 50 times more than subtracting, so few distinct texts are collated once, into ranks.
const MAX_RANKED_TEXTS = 2048

function byNumbers(keys: Float64Array): SortKeys {
  return (direction) => (left, right) => {
    const a = keys[left]!
    const b = keys[right]!
    if (a < b) return -direction
    if (a > b) return direction
    return a === b ? 0 : Number(Number.isNaN(a)) - Number(Number.isNaN(b))
  }
}

function byValues<T>(keys: (T | undefined)[], compare: (left: T, right: T) => number): SortKeys {
  return (direction) => (left, right) => {
    const a = keys[left]
    const b = keys[right]
    if (a === b) return 0
    return a === undefined ? 1 : b === undefined ? -1 : direction * compare(a, b)
  }
}

function rankTexts(texts: (string | undefined)[], compareText: CompareText): Float64Array | undefined {
  const distinct = new Set<string>()
  for (const text of texts) {
    if (text !== undefined && distinct.add(text).size > MAX_RANKED_TEXTS) return undefined
  }
  const ranks = new Map<string | undefined, number>()
  const sorted = [...distinct].sort(compareText)
  sorted.forEach((text, position) => {
    const tied = position > 0 && compareText(sorted[position - 1]!, text) === 0
    ranks.set(text, tied ? ranks.get(sorted[position - 1])! : position)
  })
  return new Float64Array(texts.map((text) => ranks.get(text) ?? NaN))
}

/** The order of two values that have been through `toComparable`. */
export const compareValues = (type: FieldType, compareText: () => CompareText) =>
  type === 'text'
    ? (compareText() as typeof compareNatively)
    : isNumeric(type)
      ? compareNumerics
      : compareNatively

export function readSortKeys(
  rows: readonly unknown[],
  field: string,
  type: FieldType,
  compareText: () => CompareText,
): SortKeys {
  const read = fieldReader(field)
  const comparable = orderKeyOf(type === 'list' ? 'text' : type)
  const readAll = () => rows.map((row) => comparable(read(row)))
  if (type === 'text' || type === 'list') {
    const texts = readAll() as (string | undefined)[]
    const ranks = rankTexts(texts, compareText())
    return ranks ? byNumbers(ranks) : byValues(texts, compareText())
  }
  const numbers = new Float64Array(rows.length)
  for (let index = 0; index < rows.length; index++) {
    const value = comparable(read(rows[index]))
    // Times are text, and a bigint or a long decimal would round.
    if (typeof value === 'string' || typeof value === 'bigint')
      return byValues(readAll(), compareValues(type, compareText))
    numbers[index] = Number(value)
  }
  return byNumbers(numbers)
}
