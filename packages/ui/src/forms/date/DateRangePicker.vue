<!-- A period of days, months, quarters or years, typed or picked from a calendar. -->
<script setup lang="ts" generic="T extends string | Date = string">
import { fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots } from '../form/types.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { TextEntry } from '../input/text-entry.ts'
import type { TextFieldProps } from '../input/types.ts'
import { pickerBox } from './picker-box.ts'
import { type DateRange, type DateRangePreset, useRangeValue } from './useRangeValue.ts'
import { LazyCalendarPopup, useCalendarPopup } from './useCalendarPopup.ts'
import type { DateProps } from './useDateValue.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  TextFieldProps<DateRange<T> | null> &
    DateProps & {
      /** The first and the last day, month, quarter or year, both included, or `null`. */
      modelValue?: DateRange<T> | null
      /** What the period is counted in. By default days. */
      mode?: 'date' | 'month' | 'quarter' | 'year'
      /** Periods offered beside the calendar, such as the last 30 days. */
      presets?: readonly DateRangePreset[]
    }
>()

const emit = defineEmits<{
  /** The period changed. It never has only one end. */
  'update:modelValue': [value: DateRange<T> | null]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces the number in a day of the calendar. */
    day?: (props: { date: string; text: string }) => unknown
  }
>()

const field = useFieldState<DateRange<T> | null>(props, {
  holdsList: true,
  isEmpty: (value) => !value?.some(Boolean),
  emit,
  rules: [(value): string | undefined => range.check(value)],
})
const range = useRangeValue(field, props)
useFormDataEntries(field)
const entry = new TextEntry(field, range.codec)
const { popup, focusRequests, boxParts } = useCalendarPopup(field, 'chooseRange')

const box = () => pickerBox(field, { entry, ...boxParts() })

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="{ ...rootAttrs(field), ...range.rootAttrs }" v-on="popup.listeners">
    <component :is="fieldLabel(field)" />
    <component :is="box()" />
    <LazyCalendarPopup
      v-if="popup.isOpen"
      range
      :mode="mode ?? 'date'"
      :popup="popup"
      :focus-requests="focusRequests"
      :limits="props"
      :presets="presets"
      :start="range.toIso(field.value?.[0])"
      :end="range.toIso(field.value?.[1])"
      @pick="range.pick"
    >
      <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
    </LazyCalendarPopup>
    <component :is="fieldNotes(field)" />
  </div>
</template>
