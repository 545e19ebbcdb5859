import { getCurrentInstance, inject, onScopeDispose, useId } from 'vue'
import { useConfig } from '../../config/config.ts'
import { watchPresses } from './after-press.ts'
import { keepEarlyInput } from './early-input.ts'
import { FieldState } from './field-state.ts'
import { formKey } from './form-key.ts'
import type { FieldProps, Rule } from '../types.ts'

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

/** `useField` with the members that the library's own inputs draw from. */
export function useFieldState<T>(
  props: FieldState<T>['props'],
  options: FieldOptions<T> = {},
): FieldState<T> {
  const instance = getCurrentInstance()
  if (!instance) throw new Error('Strapvue: useField must be called in the setup of a component.')
  const form = inject(formKey, undefined)
  const field = new FieldState(props, options, { id: useId(), config: useConfig(), form, instance })
  form?.add(field as FieldState)
  onScopeDispose(() => {
    field.draft?.discard()
    field.stop()
    form?.remove(field as FieldState)
  })
  watchPresses()
  keepEarlyInput(instance)
  return field
}

/** Makes the calling component a field of the surrounding form, or one that stands alone. `props` may be reactive. */
export function useField<T = unknown>(
  props: FieldProps<T> & { modelValue?: T },
  options?: FieldOptions<T>,
): Field<T> {
  return useFieldState(props, options)
}
