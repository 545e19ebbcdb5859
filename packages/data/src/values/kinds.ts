export type Awaitable<T> = T | Promise<T>

export type Container = Record<string, unknown>

/** Data objects, also instances of an app's own classes; not lists, dates, files or maps. */
export const isRecord = (value: unknown): value is Container =>
  Object.prototype.toString.call(value) === '[object Object]'

export const isContainer = (value: unknown): value is Container => Array.isArray(value) || isRecord(value)

/** Whether a value counts as not filled in. `0` and `false` are values. */
export function isEmptyValue(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim()
  return value == null || (Array.isArray(value) && !value.length)
}

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function'
