// What counts as data in a model, which may be a plain object, an instance of a class or a Pinia store.
import { toRaw } from 'vue'

export type Container = Record<string, unknown>

/** Arrays and data objects, also instances of an app's own classes; not dates, files or maps. */
export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || Object.prototype.toString.call(toRaw(value)) === '[object Object]'

export function isPlain(value: unknown): value is Container {
  if (!isContainer(value)) return false
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

const isStore = (raw: object): boolean => '$id' in raw && '$patch' in raw && '$state' in raw

/** The own keys that hold data. Of a store, those are its state and getters, not its actions or Pinia's members. */
export function dataKeys(value: object): string[] {
  const keys = Object.keys(value).filter((key) => key !== '__proto__')
  const raw = toRaw(value) as Container
  if (!isStore(raw)) return keys
  const state = raw.$state as object
  return keys.filter((key) => key in state || (!/^[$_]/.test(key) && typeof raw[key] !== 'function'))
}

/** A getter may fail on a half-filled model, which is no reason for the form to fail. */
export function readSafely(container: object, key: string): unknown {
  try {
    return (container as Container)[key]
  } catch {
    return undefined
  }
}
