import { nextTick } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'

/** Checkboxes and radios have no native read-only state. */
export const refuseWhenReadonly =
  <T>(field: FieldState<T>) =>
  (event: Event) =>
    field.readonly && event.preventDefault()

/** A browser changes its control before it asks. If the app then keeps its value, no render would change it back. */
export function followModel<T>(
  field: FieldState<T>,
  update: (input: HTMLInputElement, index: number) => void,
): void {
  void nextTick(() => {
    const { element } = field
    if (element instanceof HTMLInputElement) update(element, 0)
    else element?.querySelectorAll<HTMLInputElement>(':scope > label > input').forEach(update)
  })
}
