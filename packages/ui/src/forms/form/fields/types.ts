import type { Rule } from '../types.ts'

/** What an input adds to its props. */
export interface FieldOptions<T> {
  /** The component's `emit`, for `v-model`. */
  emit?: (event: 'update:modelValue', value: T) => void
  /** The input's own rules, run before the user's. */
  rules?: readonly Rule<T>[]
  /** Decides what `required` refuses. By default that is `null`, blank text and an empty list. */
  isEmpty?: (value: T) => boolean
  /** Makes a value that is neither an array nor empty an error that names the field. */
  holdsList?: boolean
}

/** The state and commands of one field. Its properties are reactive. */
export interface Field<T = unknown> {
  /** The `id` that the control must carry. Its message has `<id>-error`, its hint `<id>-hint`. */
  readonly id: string
  /** The value, or `null`. */
  readonly value: T
  /** The message on show. */
  readonly error: string | undefined
  /** All messages on show. Only a server gives a field more than one. */
  readonly errors?: readonly string[]
  /** Whether a rule has yet to answer. */
  readonly pending: boolean
  /** Whether the user has left the field. */
  readonly touched: boolean
  /** Whether the value differs from the baseline. */
  readonly dirty: boolean
  /** Whether a value is demanded. */
  readonly required: boolean
  /** Whether the field or its form is disabled. */
  readonly disabled: boolean
  /** Whether the field or its form is read-only. */
  readonly readonly: boolean
  /** `id`, `name`, `disabled` and the ARIA attributes, to bind to the control. */
  readonly controlProps: Record<string, string | boolean | undefined>
  /** Records an edit. */
  setValue(value: T): void
  /** Records that the user has left the control. */
  touch(): void
  /** Checks the value and shows the result. */
  validate(): Promise<boolean>
  /** Focuses the control. */
  focus(): void
}

/** What the library's own inputs say about themselves besides. */
export interface InputOptions<T> extends FieldOptions<T> {
  /** What its emptiness may be written as for a schema that refuses `null`. */
  readonly blank?: '' | false | readonly never[]
  /** `choice` holds values picked from options; `rows` has fields of its own inside. */
  readonly holds?: 'choice' | 'rows'
}

/** Text that is typed but not yet in the model. */
export interface Draft {
  /** Why it cannot be read. Reactive. */
  readonly problem?: string
  /** Whether there is text that `commit` may rewrite. Reactive. */
  readonly isUnfinished?: boolean
  /** Takes it into the model, or refuses it. It tells whether the text gave way to the last good value. */
  commit(): boolean
  discard(): void
}
