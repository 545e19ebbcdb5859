import { toRaw, unref } from 'vue'
import { type Container, dataKeys, isContainer, isPlain, readSafely } from './containers.ts'

export { isEmptyValue, isPromise } from '@strapvue/data/values/kinds.ts'
export { isContainer }

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || Number.isNaN(value) || (Array.isArray(value) && !value.length)

/** A server's `"12.50"` and the 12.5 that an input makes of it. */
const sameNumber = (number: unknown, text: unknown) =>
  (typeof number === 'number' || typeof number === 'bigint') &&
  typeof text === 'string' &&
  text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '') === String(number)

/** Deep equality in which `null`, `undefined`, `''` and `[]` are alike, since an emptied input gives one for another. */
export function sameData(first: unknown, second: unknown, seen?: Map<unknown, unknown>): boolean {
  const [a, b] = [unref(first), unref(second)]
  if (Object.is(a, b) || (isBlank(a) && isBlank(b)) || sameNumber(a, b) || sameNumber(b, a)) return true
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if ((a instanceof Set && b instanceof Set) || (a instanceof Map && b instanceof Map))
    return sameData([...a], [...b], seen)
  // Typing into `address.city` creates `address`, or makes one of PHP's `[]`, and emptying it leaves that behind.
  const [left, right] = [a, b].map((value) => (isBlank(value) ? {} : value))
  if (!isContainer(left) || !isContainer(right)) return Object.is(toRaw(a), toRaw(b))
  if ((Array.isArray(left) || Array.isArray(right)) && left.length !== right.length) return false
  const keys = new Set([...dataKeys(left), ...dataKeys(right)])
  if (!keys.size) return (isPlain(left) && isPlain(right)) || toRaw(left) === toRaw(right)
  const visited = seen ?? new Map()
  if (visited.get(left) === right) return true
  visited.set(left, right)
  return [...keys].every((key) =>
    sameData(readSafely(left, key), readSafely(right as Container, key), visited),
  )
}
