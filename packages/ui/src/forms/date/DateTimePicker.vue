<!-- A date, a date and time, a month, a quarter or a year, typed or picked from a calendar. -->
<script setup lang="ts" generic="T extends string | Date | null = string | null">
import { fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots } from '../form/types.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { type Reading, TextEntry } from '../input/text-entry.ts'
import type { TextFieldProps } from '../input/types.ts'
import type { DateMode } from '@strapvue/data/values/iso.ts'
import { pickerBox } from './picker-box.ts'
import { LazyCalendarPopup, useCalendarPopup } from './useCalendarPopup.ts'
import { type DateProps, useDateValue } from './useDateValue.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<T | null> &
      DateProps & {
        /** `YYYY-MM-DD`, `YYYY-MM-DDTHH:mm[:ss]`, `YYYY-MM`, `YYYY-Q1` or `YYYY`, by mode; or a `Date`; or `null`. */
        modelValue?: T | null
        /** How much of a date is asked for. */
        mode?: DateMode | 'quarter'
        /** Asks for seconds too, in the mode `datetime`. */
        seconds?: boolean
      }
  >(),
  { mode: 'date' },
)

const emit = defineEmits<{
  /** The date changed. */
  'update:modelValue': [value: T | null]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces the number in a day of the calendar. */
    day?: (props: { date: string; text: string }) => unknown
  }
>()

const field = useFieldState<T | null>(props, {
  emit,
  rules: [(value): string | undefined => dates.check(value)],
})
const dates = useDateValue(field, props)
useFormDataEntries(field)
const { popup, focusRequests, boxParts } = useCalendarPopup(field, 'chooseDate')

function parse(text: string): Reading<T | null> {
  if (!text.trim()) return { value: null }
  const iso = dates.read(text)
  return typeof iso === 'string'
    ? { value: dates.toModel(iso, field.value) as T, partial: !/\d{4}/.test(text) }
    : iso
}

// Half-typed text passes through dates that nobody meant, so only a message on show is worth following it for.
const entry = new TextEntry<T | null>(field, {
  format: dates.format,
  parse,
  invalidInput: dates.invalidInput,
  live: () => !!field.error,
})

const box = () => pickerBox(field, { entry, ...boxParts() })

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="{ ...rootAttrs(field), ...dates.rootAttrs }" v-on="popup.listeners">
    <component :is="fieldLabel(field)" />
    <component :is="box()" />
    <LazyCalendarPopup
      v-if="popup.isOpen"
      :popup="popup"
      :focus-requests="focusRequests"
      :limits="props"
      :mode="mode"
      :seconds="seconds"
      :start="dates.toIso(field.value)"
      @pick="(iso: string) => field.choose(dates.toModel(iso, field.value) as T)"
    >
      <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
    </LazyCalendarPopup>
    <component :is="fieldNotes(field)" />
  </div>
</template>
