import { h, mergeProps, type VNode } from 'vue'
import { controlAttrs, fieldLabel, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'

/** Checkboxes and radios have no native read-only state. */
export const refuseWhenReadonly =
  <T>(field: FieldState<T>) =>
  (event: Event) =>
    field.readonly && event.preventDefault()

export const isUnticked = (value: unknown): boolean => !value

/** One box with its label beside it. */
export function checkRow(field: FieldState<boolean | null>, attrs: Record<string, unknown>): VNode {
  const own = {
    type: 'checkbox',
    class: `form-check-input ${stateClass(field)}`,
    checked: !!field.value,
    'aria-readonly': field.readonly || undefined,
    onClick: refuseWhenReadonly(field),
    onChange: ({ target }: Event) => field.choose((target as HTMLInputElement).checked),
    onBlur: field.touch,
  }
  return h(
    'div',
    { class: ['sv-check', `sv-size-${field.size}`, attrs.role === 'switch' && 'form-switch'] },
    [h('input', mergeProps(own, attrs, controlAttrs(field))), fieldLabel(field, 'check')],
  )
}
