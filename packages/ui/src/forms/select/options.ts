import { toRaw } from 'vue'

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
  /** For a `TreeSelect` or `Cascader`: the value of the option above it. */
  parent?: string | number | null
}

/** An option, a plain value that is its own label, or an object that is itself the value. */
export type OptionInput<T = unknown> = Option<T> | (T & (string | number | object))

/** How objects are told apart and named. */
export interface OptionKeys {
  /** For values that are objects: the property that identifies one, so that a copy counts as the same. */
  valueKey?: string
  /** For options that are plain objects, each its own value: the property to show. */
  labelKey?: string
  /** For options that are plain objects: the property that the model gets instead of the object, such as `id`. */
  optionValue?: string
}

export function toOption<T>(input: OptionInput<T>, { labelKey, optionValue }: OptionKeys = {}): Option<T> {
  if (typeof input !== 'object' || input === null) return { value: input, label: String(input) }
  if (optionValue) {
    const {
      [optionValue]: value,
      [labelKey ?? 'label']: label,
      disabled,
      group,
    } = input as Record<string, unknown>
    if (value === undefined)
      throw new TypeError(`Strapvue: an option has no "${optionValue}" to give the model.`)
    return {
      value: value as T,
      label: String(label ?? value),
      disabled: disabled === true,
      group: typeof group === 'string' ? group : undefined,
    }
  }
  if (!labelKey && 'value' in input) return input as Option<T>
  return { value: input as T, label: String((input as Record<string, unknown>)[labelKey ?? 'label']) }
}

/** What a value is compared by. */
export function identify(value: unknown, valueKey?: string): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return value.getTime()
  return valueKey ? (value as Record<string, unknown>)[valueKey] : toRaw(value)
}

/** What a native form sends for a value. */
export const rawValueOf = (value: unknown, valueKey?: string): unknown =>
  value instanceof Date ? value : identify(value, valueKey)

/** Options from a server. Given `more`, the list asks for the next ones when it is scrolled to its end. */
export type OptionPage<T> = readonly OptionInput<T>[] & { more?: () => Promise<OptionPage<T>> }

/** Fetches the options that match a search. */
export type OptionLoader<T> = (search: string, context: { signal: AbortSignal }) => Promise<OptionPage<T>>

/** Where a list's options come from. */
export interface OptionSourceProps<T> extends OptionKeys {
  /** The choices. Beyond 100, only those in view are drawn. */
  options?: readonly OptionInput<T>[]
  /** Fetches the choices for the typed text. Only the latest request counts; earlier ones are aborted. */
  load?: OptionLoader<T>
  /** Milliseconds without typing before `load` is called. */
  loadDelay?: number
  /** Shows that `options` are on their way. */
  loading?: boolean
}

/** What a `Select` holds. */
export type SelectValue<T, Multiple> = Multiple extends true ? T[] : T | null
