type Container = Record<string, unknown>

/** Whether a value counts as not filled in. `0` and `false` are values. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim()
  return value == null || (Array.isArray(value) && !value.length)
}

/** Arrays and data objects, also instances of an app's own classes; not dates, files or maps. */
export const isContainer = (value: unknown): value is Container =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]'

/** Class instances may keep private state, which a copy would lose. */
function isPlain(value: unknown): value is Container {
  if (!isContainer(value)) return false
  return Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

const dataKeys = (value: object) => Object.keys(value).filter((key) => key !== '__proto__')

/** A deep copy of form data. Files, and class instances without public fields, are shared. */
export function snapshot<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object') return value
  if (value instanceof Date) return new Date(value) as T
  if (!isContainer(value) || (!isPlain(value) && !Object.keys(value).length)) return value
  if (seen.has(value)) return seen.get(value) as T
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  seen.set(value, copy)
  for (const key of dataKeys(value)) copy[key] = snapshot(value[key], seen)
  return copy
}

const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)

/** Deep equality in which `null`, `undefined`, `''` and `[]` are alike, since an emptied input gives one for another. */
export function sameData(a: unknown, b: unknown, seen?: Map<unknown, unknown>): boolean {
  if (Object.is(a, b) || (isBlank(a) && isBlank(b))) return true
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  // Typing into `address.city` creates `address`, and emptying it leaves that behind.
  const [left, right] = [a ?? {}, b ?? {}]
  if (!isContainer(left) || !isContainer(right)) return false
  if ((Array.isArray(left) || Array.isArray(right)) && left.length !== right.length) return false
  const keys = new Set([...dataKeys(left), ...dataKeys(right)])
  if (!keys.size) return isPlain(left) && isPlain(right)
  const visited = seen ?? new Map()
  if (visited.get(left) === right) return true
  visited.set(left, right)
  return [...keys].every((key) => sameData(left[key], right[key], visited))
}

/** Makes `target` hold a copy of `source`, touching only what differs. */
export function restore(target: object, source: object): void {
  const [current, wanted] = [target as Container, snapshot(source) as Container]
  for (const key of dataKeys(current)) if (!(key in wanted)) delete current[key]
  for (const key of dataKeys(wanted))
    if (typeof wanted[key] === 'object' || !Object.is(current[key], wanted[key])) current[key] = wanted[key]
}

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function'
