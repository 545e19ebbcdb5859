import { isRef, toRaw, unref } from 'vue'
import { type Container, dataKeys, isContainer, isPlain, readSafely } from './containers.ts'

export { isEmptyValue, isPromise } from '@strapvue/data/values/kinds.ts'
export { isContainer }

/** An instance that shows no fields, or that Vue is told to leave alone, may have private state that a copy would lack. */
export const isOpaque = (value: object): boolean =>
  !isPlain(value) && (!Object.keys(value).length || '__v_skip' in value || Object.isFrozen(toRaw(value)))

/** A copy of a date, set or map, and of the plain data in a map; any other value as it is. */
export function copyLeaf<T>(value: T, seen?: Map<unknown, unknown>): T {
  if (value instanceof Date) return new Date(value) as T
  if (value instanceof Set) return new Set(value) as T
  if (!(value instanceof Map)) return toRaw(value)
  return new Map([...value].map(([key, item]) => [key, isPlain(item) ? snapshot(item, seen) : item])) as T
}

/** A deep copy of form data, with the present values of refs and getters. Files and opaque instances are shared. */
export function snapshot<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object') return value
  if (isRef(value)) return snapshot(value.value as T, seen)
  if (!isContainer(value) || isOpaque(value)) return copyLeaf(value, seen)
  if (seen.has(value)) return seen.get(value) as T
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  seen.set(value, copy)
  for (const key of dataKeys(value)) copy[key] = snapshot(readSafely(value, key), seen)
  return copy
}

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)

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
