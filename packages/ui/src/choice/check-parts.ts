import type { FieldState } from '../form/field-state.ts'

/** Checkboxes and radios have no native read-only state. */
export const refuseWhenReadonly =
  <T>(field: FieldState<T>) =>
  (event: Event) =>
    field.readonly && event.preventDefault()

export const isUnticked = (value: unknown): boolean => !value
