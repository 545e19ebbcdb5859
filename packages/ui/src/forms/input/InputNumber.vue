<!-- A number, read and written as the locale does. -->
<script setup lang="ts">
import minusIcon from 'bootstrap-icons/icons/dash-lg.svg?raw'
import plusIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { isEmptyValue } from '../form/model/values.ts'
import { affix, boxButton, boxClass, clearButton, keepFocusInInput } from './box-parts.ts'
import type { Numeric } from '@strapvue/data/values/decimals.ts'
import type { AffixProps, AffixSlots, TextFieldProps } from './types.ts'
import { useNumberEntry } from './useNumberEntry.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<number | null> &
      AffixProps & {
        /** The number, also as decimal text, or `null` when empty. */
        modelValue?: number | string | null
        /** Lowest value. Stepping stops here; a lower typed number gets a message. */
        min?: number
        /** Highest value. */
        max?: number
        /** What an arrow key adds: 1, or 0.01 for a percentage. Typed numbers are not snapped to it. */
        step?: number
        /** Accepts whole numbers only. */
        integer?: boolean
        /** ISO 4217 code, such as `EUR`, that makes it an amount of money. */
        currency?: string
        /** Shows 0.25 as 25%. */
        percent?: boolean
        /** How many decimals are shown. What is typed or stepped is rounded to them. */
        precision?: number
        /** Gives the model decimal text, such as `'1234.50'`, which keeps every digit. */
        exact?: boolean
        /** Shows group separators and the currency or percent sign while not being edited. Turn it off for years. */
        grouping?: boolean
        /** Shows buttons that step the value. */
        controls?: boolean
        /** Whether unreadable text gets a message or gives way to the last good value. */
        invalidInput?: InvalidInput
      }
  >(),
  { grouping: true, invalidInput: 'error' },
)

const emit = defineEmits<{
  /** The number changed. With `exact`, it is text. */
  'update:modelValue': [value: number | null]
}>()

defineSlots<AffixSlots>()

const field = useFieldState<Numeric | null>(props as FieldState<Numeric | null>['props'], {
  emit: (event, value) => emit(event, value as number | null),
  isEmpty: (value) => Number.isNaN(value) || isEmptyValue(value),
  rules: [(value): string | undefined => check(value)],
})
const { entry, check, stepBy, stepListeners, onKeydown, onFocus, onBlur } = useNumberEntry(field, props)

// The numeric keypads of iOS have no minus key.
const inputMode = () => ((props.min ?? -1) < 0 ? 'text' : props.integer ? 'numeric' : 'decimal')

function stepButton(by: 1 | -1) {
  const { value } = field
  const atLimit =
    value !== null && (by > 0 ? +value >= (props.max ?? Infinity) : +value <= (props.min ?? -Infinity))
  const [icon, label] = by > 0 ? [plusIcon, field.t('increase')] : [minusIcon, field.t('decrease')]
  return boxButton(icon, label, () => stepBy(by), { disabled: field.locked || atLimit, ...stepListeners })
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="fieldLabel(field)" />
    <div :class="boxClass(field)" @mousedown="keepFocusInInput">
      <component :is="affix(field, 'prefix', prefix)" />
      <input
        class="sv-box-input sv-figures"
        :class="stateClass(field)"
        role="spinbutton"
        autocomplete="off"
        :inputmode="inputMode()"
        :value="entry.text"
        :placeholder="placeholder"
        :readonly="field.readonly"
        :aria-valuenow="(field.value as number | null) ?? undefined"
        :aria-valuetext="entry.text || undefined"
        :aria-valuemin="min"
        :aria-valuemax="max"
        v-bind="controlAttrs(field)"
        v-on="entry.listeners"
        @keydown="onKeydown"
        @focus="onFocus"
        @blur="onBlur"
      />
      <component :is="clearButton(field, clearable && entry.text, () => field.choose(null))" />
      <component :is="affix(field, 'suffix', suffix)" />
      <template v-if="controls">
        <component :is="stepButton(-1)" />
        <component :is="stepButton(1)" />
      </template>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
