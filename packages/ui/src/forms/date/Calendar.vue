<!-- A month on the page, to choose a day, several or a period from, or to show each day's entries in. -->
<script
  setup
  lang="ts"
  generic="T extends string | Date = string, Multiple extends boolean = false, Range extends boolean = false"
>
import { computed, watch } from 'vue'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import CalendarSheet from './CalendarSheet.vue'
import { useCalendarChoice } from './useCalendarChoice.ts'
import { type CalendarValue, useCalendarValue } from './useCalendarValue.ts'
import type { DateProps } from './useDateValue.ts'
import { useShownMonth } from './useShownMonth.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<CalendarValue<T, Multiple, Range>> &
    Omit<DateProps, 'invalidInput'> & {
      /** A day as `YYYY-MM-DD` or a `Date`, or `null`; with `multiple`, a list; with `range`, the first and last day. */
      modelValue?: T | T[] | null
      /** Allows several days. */
      multiple?: Multiple & boolean
      /** Asks for a period. */
      range?: Range & boolean
      /** Lets a second press take a single day away. */
      clearable?: boolean
    }
>()

/** The month on show, as `YYYY-MM`. By default that of the value, or the present one. */
const month = defineModel<string>('month', { default: undefined as never })

const emit = defineEmits<{
  /** The choice changed. A period never has only one end. */
  'update:modelValue': [value: CalendarValue<T, Multiple, Range>]
  /** A month has come on show, the first one too. It carries the first and last day drawn, for fetching their entries. */
  'page-changed': [days: { start: string; end: string }]
}>()

const slots = defineSlots<
  FieldSlots & {
    /** Replaces the number in a day. */
    day?: (props: { date: string; text: string }) => unknown
    /** What a day holds under its number. With this slot the month fills the width. */
    entries?: (props: { date: string }) => unknown
  }
>()

const field: FieldState = useFieldState(props as FieldState['props'], {
  emit: (event, value) => emit(event, value as CalendarValue<T, Multiple, Range>),
  get holdsList() {
    return props.multiple || props.range
  },
  get blank() {
    return props.multiple ? [] : undefined
  },
  isEmpty: (value) => ![value].flat().some(Boolean),
  rules: [(value): string | undefined => model.check(value)],
})
const model = useCalendarValue(field, props)
const { days } = model
useFormDataEntries(field)
const calendar = useShownMonth(props, {
  month,
  days,
  hasFocus: () => !!field.element?.matches(':focus-within'),
  onPage: (shown) => emit('page-changed', shown),
})
const { anchor, pointedAt, marked, choose, finish } = useCalendarChoice(
  {
    mode: 'date',
    popup: { close() {} },
    get range() {
      return props.range
    },
    get start() {
      return props.multiple ? undefined : days.value[0]
    },
    get end() {
      return props.range ? days.value[1] : undefined
    },
  },
  calendar,
  model.pick,
)
const severalDays = computed(() => (props.multiple ? new Set(days.value as string[]) : undefined))

// A period that is left after its first press is that one day, as the screen shows.
field.draft = {
  commit() {
    if (anchor.value && !field.isExempt) finish(anchor.value, anchor.value)
    anchor.value = undefined
    return false
  },
  discard: () => (anchor.value = undefined),
}

watch(
  () => days.value.join(),
  () => (anchor.value = undefined),
)

function onEscape(event: KeyboardEvent) {
  if (!anchor.value) return
  anchor.value = undefined
  event.preventDefault()
  event.stopPropagation()
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="{ ...rootAttrs(field), ...model.rootAttrs }" :data-sv-today="calendar.today.toString()">
    <component :is="fieldLabel(field, 'group')" />
    <div
      role="group"
      class="sv-month"
      :class="[`sv-size-${field.size}`, stateClass(field), slots.entries && 'sv-month-wide']"
      v-bind="groupAttrs(field)"
      :aria-required="undefined"
      :aria-disabled="field.disabled || undefined"
      :data-locked="field.locked || undefined"
      @focusout="field.touchOnLeaving"
      @pointerleave="pointedAt = anchor"
      @keydown.esc="onEscape"
    >
      <CalendarSheet
        :calendar="calendar"
        :start="marked[0]"
        :end="marked[1]"
        :days="severalDays"
        :has-entries="!!slots.entries"
        :disabled="field.disabled"
        @choose="field.locked || isLockedByFieldset(field.element) || choose($event)"
        @point="pointedAt = $event"
      >
        <template #day="day">
          <span class="sv-month-number" :aria-hidden="slots.entries && !slots.day ? true : undefined"
            ><slot name="day" v-bind="day">{{ day.text }}</slot></span
          >
          <div v-if="slots.entries" class="sv-month-entries">
            <slot name="entries" :date="day.date" />
          </div>
        </template>
      </CalendarSheet>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
