import { nextTick } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'

/** Checkboxes and radios have no native read-only state. */
export const refuseWhenReadonly =
  <T>(field: FieldState<T>) =>
  (event: Event) =>
    field.readonly && event.preventDefault()

/** A browser changes its control before it asks. If the app then keeps its value or throws, no render would change it back. */
export function chooseAndFollow<T>(
  field: FieldState<T>,
  value: T,
  update: (input: HTMLInputElement, index: number) => void,
): void {
  try {
    field.choose(value)
  } finally {
    void nextTick(() => {
      const { element } = field
      if (element instanceof HTMLInputElement) update(element, 0)
      else element?.querySelectorAll<HTMLInputElement>(':scope > label > input').forEach(update)
    })
  }
}
