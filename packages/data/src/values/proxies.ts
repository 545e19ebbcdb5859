// This package loads no Vue, so it knows Vue's wrappers by their flags.
interface Flags {
  __v_raw?: unknown
  __v_isRef?: boolean
  __v_isReadonly?: boolean
}

export function unproxied<T>(value: T): T {
  const raw = (value as Flags | undefined)?.__v_raw
  return raw ? unproxied(raw as T) : value
}

export const isRef = (value: unknown): boolean => !!(value as Flags | undefined)?.__v_isRef

/** Such a proxy drops a write without an error. */
export const isReadonlyProxy = (value: object): boolean => !!(value as Flags).__v_isReadonly
