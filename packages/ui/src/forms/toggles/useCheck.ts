import { h, mergeProps, type VNode } from 'vue'
import { controlAttrs, fieldLabel, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps } from '../form/types.ts'
import { chooseAndFollow, refuseWhenReadonly } from './check-parts.ts'

/** What a box can stand for. */
export type CheckValue = string | number | boolean | null

/** The props of a single box. */
export interface CheckProps extends FieldProps<boolean | null> {
  /** Whether it is on. `required` demands that it is. */
  modelValue?: string | number | boolean | null
  /** What the model holds while it is on, such as `'Y'` or `1`. By default `true`. */
  trueValue?: string | number | boolean | null
  /** What the model holds while it is off. By default `false`. */
  falseValue?: string | number | boolean | null
}

/** True or false as databases and query strings write them, and any other value as text. */
function readFlag(value: unknown) {
  // MySQL's BIT(1) comes as a Buffer, or as the JSON of one.
  const bytes = (value as { data?: unknown } | null)?.data ?? value
  const text = String(bytes instanceof Uint8Array ? bytes[0] : bytes).trim()
  return /^(1|t|true|y|yes|on)$/i.test(text) || (!/^(0|f|false|n|no|off)$/i.test(text) && text)
}

/** A field that is one box. `draw` gives the box with its label beside it. */
export function useCheck(
  props: CheckProps & { indeterminate?: boolean },
  emit: (event: 'update:modelValue', value: boolean) => void,
) {
  const hasOwnValues = () => props.trueValue !== undefined || props.falseValue !== undefined
  const valueFor = (on: boolean) => {
    const own = on ? props.trueValue : props.falseValue
    return own === undefined ? on : own
  }
  const isOn = (value: unknown) =>
    hasOwnValues() ? readFlag(value) === readFlag(valueFor(true)) : !!value && !!readFlag(value)

  const field: FieldState<CheckValue> = useFieldState(props as FieldState<CheckValue>['props'], {
    emit: (event, value) => emit(event, (hasOwnValues() ? value : !!value) as boolean),
    isEmpty: (value) => !isOn(value),
    get blank() {
      return valueFor(false) as false
    },
  })

  useFormDataEntries(field, () => {
    if (!isOn(field.value)) return props.falseValue === undefined ? [] : [props.falseValue]
    return [props.trueValue ?? (field.element as HTMLInputElement).value]
  })

  function onChange({ target }: Event) {
    chooseAndFollow(field, valueFor((target as HTMLInputElement).checked), (box) => {
      box.checked = isOn(field.value)
      box.indeterminate = !!props.indeterminate
    })
  }

  function draw(attrs: Record<string, unknown>): VNode {
    const own = {
      type: 'checkbox',
      class: `form-check-input ${stateClass(field)}`,
      checked: isOn(field.value),
      'aria-readonly': field.readonly || undefined,
      onClick: refuseWhenReadonly(field),
      onChange,
      onBlur: field.touch,
    }
    return h(
      'div',
      { class: ['sv-check', `sv-size-${field.size}`, attrs.role === 'switch' && 'form-switch'] },
      [h('input', mergeProps(own, attrs, controlAttrs(field))), fieldLabel(field, 'check')],
    )
  }

  return { field, draw, isOn, valueFor }
}
