/** One choice of a list. */
export interface Option<T = unknown> {
  /** What the model gets. Its type is kept. */
  value: T
  /** What the user sees. */
  label: string
  /** Prevents choosing it. */
  disabled?: boolean
  /** Heading under which it is listed. */
  group?: string
}

/** An option, a plain value that is its own label, or an object that is itself the value. */
export type OptionInput<T = unknown> = Option<T> | (T & (string | number | object))

/** How objects are told apart and named. */
export interface OptionKeys {
  /** For values that are objects: the property that identifies one, so that a copy counts as the same. */
  valueKey?: string
  /** For options that are plain objects, each its own value: the property to show. */
  labelKey?: string
}

export function toOption<T>(input: OptionInput<T>, labelKey?: string): Option<T> {
  if (typeof input !== 'object' || input === null) return { value: input, label: String(input) }
  if (!labelKey && 'value' in input) return input as Option<T>
  return { value: input as T, label: String((input as Record<string, unknown>)[labelKey ?? 'label']) }
}
