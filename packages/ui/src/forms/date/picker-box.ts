import { h, mergeProps, toHandlers, type VNode } from 'vue'
import { controlAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { boxClass, clearButton, keepFocusInInput } from '../input/box-parts.ts'
import type { TextEntry } from '../input/text-entry.ts'

interface PickerParts<T> {
  entry: TextEntry<T | null>
  /** The input's attributes and listeners for the popup. */
  attrs: Record<string, unknown>
  /** The button that opens the popup. */
  button: VNode
}

/** The frame of a date or time picker, with its input and buttons. */
export function pickerBox<T>(field: FieldState<T | null>, { entry, attrs, button }: PickerParts<T>): VNode {
  const { placeholder, clearable } = field.props as { placeholder?: string; clearable?: boolean }
  const own = {
    class: `sv-box-input sv-figures ${stateClass(field)}`,
    value: entry.text,
    placeholder,
    readonly: field.readonly,
  }
  return h('div', { class: boxClass(field), onMousedown: keepFocusInInput }, [
    h('input', mergeProps(own, toHandlers(entry.listeners), attrs, controlAttrs(field))),
    clearButton(field, clearable && entry.text, () => field.choose(null)),
    button,
  ])
}
