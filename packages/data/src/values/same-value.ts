import { isBlank } from '@strapvue/query/values.ts'
import { isNumeric, plainDigits } from './decimals.ts'
import { isContainer } from './kinds.ts'

const MAX_DEPTH = 32

/** Deep equality in which all blanks are alike, and a number is the same as its digits. Two texts must be equal. */
export function sameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || (isBlank(a) && isBlank(b))) return true
  if (a instanceof Date || b instanceof Date) {
    const [left, right] = [a, b].map((value) => (isBlank(value) ? NaN : new Date(value as Date).getTime()))
    return left === right
  }
  if (isNumeric(a) && isNumeric(b))
    return (typeof a !== 'string' || typeof b !== 'string') && plainDigits(a) === plainDigits(b)
  if (!isContainer(a) || !isContainer(b) || depth > MAX_DEPTH) return false
  if ((Array.isArray(a) || Array.isArray(b)) && a.length !== b.length) return false
  return Object.keys({ ...a, ...b }).every((key) => sameValue(a[key], b[key], depth + 1))
}
