import { isNumeric } from '../fields.ts'
import { mayContainPattern } from '../fold-text.ts'
import { numberAsDate, readStamp } from '../moments.ts'
import type { Operator, Predicate } from '../predicate.ts'
import {
  compareNatively,
  compareNumerics,
  fieldReader,
  isBlank,
  type Scalar,
  toComparable,
  toText,
} from '../values.ts'

export type RowTest = (index: number) => boolean

export interface RowValues {
  rows: readonly unknown[]
  /** A function that gives the folded text of a field for a row's index. */
  foldedText: (field: string) => (index: number) => string
}

const COMPARISONS: Record<Operator, (left: Scalar, right: Scalar) => boolean> = {
  '=': (left, right) => left === right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
}

// Beyond 2^53 the same integer may arrive as a number or as a bigint.
const identity = (value: Scalar | undefined) =>
  typeof value === 'number' && Number.isInteger(value) && !Number.isSafeInteger(value) ? BigInt(value) : value

export function compilePredicate(predicate: Predicate, source: RowValues): RowTest {
  if ('parts' in predicate) {
    const tests = predicate.parts.map((part) => compilePredicate(part, source))
    if (tests.length === 1) return tests[0]!
    const decisive = predicate.kind === 'or'
    return (index) => {
      for (const test of tests) if (test(index) === decisive) return decisive
      return !decisive
    }
  }
  if (predicate.kind === 'not') {
    const test = compilePredicate(predicate.part, source)
    return (index) => !test(index)
  }

  const read = fieldReader(predicate.field)
  const valueAt = (index: number) => read(source.rows[index])
  const comparable = toComparable[predicate.type]
  switch (predicate.kind) {
    case 'empty':
      return (index) => isBlank(valueAt(index))
    case 'oneOf': {
      const wanted = new Set(predicate.values.map(identity))
      const isWanted = (value: unknown) => wanted.has(identity(comparable(value)))
      return (index) => {
        const value = valueAt(index)
        return Array.isArray(value) ? value.some(isWanted) : isWanted(value)
      }
    }
    case 'compare': {
      const holds = COMPARISONS[predicate.operator]
      const compare = isNumeric(predicate.type) ? compareNumerics : compareNatively
      return (index) => {
        const value = comparable(valueAt(index))
        return value !== undefined && holds(compare(value, predicate.value), 0)
      }
    }
    case 'moment': {
      const holds = COMPARISONS[predicate.operator]
      const { wall, instant, micros = 0 } = predicate.value
      return (index) => {
        const stamp = readStamp(numberAsDate(valueAt(index)))
        return (
          !!stamp && holds(stamp.time - (stamp.zoned ? instant : wall) || (stamp.micros ?? 0) - micros, 0)
        )
      }
    }
    case 'text': {
      const { text, position, folded, field } = predicate
      const isIn = (whole: string) => (position === 'contains' ? whole.includes(text) : whole[position](text))
      if (!folded) return (index) => isIn(toText(valueAt(index)) ?? '')
      const foldedAt = source.foldedText(field)
      const candidate = mayContainPattern(text)
      return (index) => candidate.test(toText(valueAt(index)) ?? '') && isIn(foldedAt(index))
    }
  }
}
