import { isRef, toRaw } from 'vue'
import { dataKeys, isContainer, isPlain, readSafely } from './containers.ts'
import { isEmptyValue } from './values.ts'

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

/** The paths of the empty values in a snapshot, except in what it shares with the model. */
export function blankPaths(value: unknown, path = '', seen = new Set<unknown>()): string[] {
  if (!isContainer(value)) return isEmptyValue(value) ? [path] : []
  if (isOpaque(value) || seen.has(value)) return []
  seen.add(value)
  return Object.entries(value).flatMap(([key, item]) => blankPaths(item, path ? `${path}.${key}` : key, seen))
}
