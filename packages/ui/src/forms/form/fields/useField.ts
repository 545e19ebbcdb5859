import { getCurrentInstance, inject, onScopeDispose, useId } from 'vue'
import { useConfig } from '../../../general/config/config.ts'
import type { FieldProps } from '../types.ts'
import { watchPresses } from './after-press.ts'
import { keepEarlyInput } from './early-input.ts'
import { FieldState } from './field-state.ts'
import { formKey, rowScopeKey } from './form-context.ts'
import type { Field, FieldOptions, InputOptions } from './types.ts'
import { useFieldGuard } from './useFieldGuard.ts'

/** `useField` with the members that the library's own inputs draw from. */
export function useFieldState<T>(
  props: FieldState<T>['props'],
  options: InputOptions<T> = {},
): FieldState<T> {
  const instance = getCurrentInstance()
  if (!instance) throw new Error('Strapvue: useField must be called in the setup of a component.')
  const form = inject(formKey, undefined)
  const rows = inject(rowScopeKey, undefined)
  const lock = rows?.form === form ? rows : undefined
  const field = new FieldState(props, options, { id: useId(), config: useConfig(), form, instance, lock })
  form?.add(field)
  onScopeDispose(() => {
    if (field.draft?.problem) form?.noteRevert(field)
    field.draft?.discard()
    if (form) form.remove(field)
    else field.stop()
  })
  useFieldGuard(field)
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
