<script setup lang="ts">
import { onMounted, useTemplateRef, watch } from 'vue'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { Popup } from '../input/usePopup.ts'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import { isoOf } from './calendar-pages.ts'
import CalendarSheet from './CalendarSheet.vue'
import type { PickerMode } from './quarters.ts'
import TimeSelects from './TimeSelects.vue'
import { useCalendar } from './useCalendar.ts'
import { useCalendarChoice } from './useCalendarChoice.ts'
import type { DateProps } from './useDateValue.ts'
import type { DateRangePreset } from './useRangeValue.ts'

const props = defineProps<{
  popup: Popup
  /** Goes up each time the input wants the focus moved into the grid. */
  focusRequests: number
  limits: DateProps
  mode: PickerMode
  seconds?: boolean
  range?: boolean
  presets?: readonly DateRangePreset[]
  start?: string
  end?: string
}>()

const emit = defineEmits<{ pick: [start: string, end?: string] }>()

defineSlots<{ day?: (props: { date: string; text: string }) => unknown }>()

const t = useFormMessages()
const root = useTemplateRef<HTMLElement>('root')
useAnchoredPopup(props.popup.anchor, root)

const calendar = useCalendar(props, props.range && innerWidth >= 768 ? 2 : 1)
const sheet = useTemplateRef('sheet')
const focusCursor = () => sheet.value?.focusCursor()
const choice = useCalendarChoice(props, calendar, (start, end) => emit('pick', start, end))
const { marked, time, pointedAt } = choice
const todayIso = isoOf(calendar.today, calendar.finestView)

// Safari does not focus a clicked button, which would look like leaving the field.
const keepFocus = (event: MouseEvent) => (event.target as Element).closest('select') || event.preventDefault()

const applyPreset = ({ range }: DateRangePreset) =>
  choice.finish(...(typeof range === 'function' ? range() : range))

onMounted(() => props.focusRequests && focusCursor())
watch(
  () => props.focusRequests,
  (count) => count && focusCursor(),
)
</script>

<template>
  <div
    :id="popup.id"
    ref="root"
    popover="manual"
    role="dialog"
    tabindex="-1"
    class="sv-popup sv-calendar"
    :aria-label="t(range ? 'chooseRange' : 'chooseDate')"
    @mousedown="keepFocus"
  >
    <CalendarSheet
      ref="sheet"
      :calendar="calendar"
      :start="marked[0]"
      :end="marked[1]"
      @choose="choice.choose"
      @point="pointedAt = $event"
    >
      <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
    </CalendarSheet>
    <div v-if="mode === 'datetime'" class="sv-calendar-foot">
      <TimeSelects :time="time" :seconds="seconds" @change="choice.setTime" />
      <button
        type="button"
        class="sv-calendar-button"
        :disabled="calendar.isDisabled(todayIso)"
        @click="choice.chooseNow"
      >
        {{ t('now') }}
      </button>
      <button type="button" class="btn btn-primary btn-sm" @click="popup.close">{{ t('done') }}</button>
    </div>
    <div v-else-if="presets?.length" class="sv-calendar-foot">
      <button
        v-for="preset in presets"
        :key="preset.label"
        type="button"
        class="sv-calendar-button"
        @click="applyPreset(preset)"
      >
        {{ preset.label }}
      </button>
    </div>
    <div v-else-if="mode === 'date' && !range" class="sv-calendar-foot">
      <button
        type="button"
        class="sv-calendar-button"
        :disabled="calendar.isDisabled(todayIso)"
        @click="choice.finish(todayIso)"
      >
        {{ t('today') }}
      </button>
    </div>
  </div>
</template>
