<script setup lang="ts">
import previousIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import nextIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { nextTick, onMounted, useTemplateRef, watch } from 'vue'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { Popup } from '../input/usePopup.ts'
import { useAnchoredPopup } from '../../overlays/useAnchoredPopup.ts'
import Icon from '../../general/icon/Icon.vue'
import { type CalendarCell, isoOf } from './calendar-pages.ts'
import CalendarGrid from './CalendarGrid.vue'
import type { DateMode } from '@strapvue/data/values/iso.ts'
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
  mode: DateMode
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
const { view, pages, cursor } = calendar
const choice = useCalendarChoice(props, calendar, (start, end) => emit('pick', start, end))
const { marked, time, pointedAt } = choice
const todayIso = isoOf(calendar.today, calendar.finestView)

async function focusCursor() {
  await nextTick()
  root.value?.querySelector<HTMLElement>('td[tabindex="0"]')?.focus()
}

/** The focused element may not outlive a change of view, and losing the focus would close the popup. */
function changeView(change: () => void) {
  const hasFocus = root.value!.contains(document.activeElement)
  if (hasFocus) root.value!.focus()
  change()
  if (hasFocus) void focusCursor()
}

function pick({ date, iso }: Pick<CalendarCell, 'date' | 'iso'>) {
  if (calendar.isDisabled(iso)) return
  if (view.value !== calendar.finestView) return changeView(() => calendar.zoomIn(date))
  calendar.moveTo(date)
  choice.choose(iso)
}

function onGridKeydown(event: KeyboardEvent) {
  const target = calendar.targetOf(event)
  if (target) {
    calendar.moveTo(target)
    pointedAt.value = calendar.isoOf(cursor.value)
    void focusCursor()
  } else if (event.key === 'Enter' || event.key === ' ')
    pick({ date: cursor.value, iso: calendar.isoOf(cursor.value) })
  else return
  event.preventDefault()
}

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
    <div class="sv-calendar-head">
      <button
        type="button"
        class="sv-calendar-button"
        :aria-label="t('previous')"
        :aria-disabled="!calendar.canTurn(-1)"
        @click="calendar.canTurn(-1) && calendar.turn(-1)"
      >
        <Icon class="sv-icon-directional" :svg="previousIcon" />
      </button>
      <button
        v-for="({ title }, index) in pages"
        :key="index"
        type="button"
        class="sv-calendar-button sv-calendar-title"
        aria-live="polite"
        @click="changeView(calendar.zoomOut)"
      >
        <bdi>{{ title }}</bdi>
      </button>
      <button
        type="button"
        class="sv-calendar-button"
        :aria-label="t('next')"
        :aria-disabled="!calendar.canTurn(1)"
        @click="calendar.canTurn(1) && calendar.turn(1)"
      >
        <Icon class="sv-icon-directional" :svg="nextIcon" />
      </button>
    </div>
    <div class="sv-calendar-pages" @keydown="onGridKeydown">
      <CalendarGrid
        v-for="(page, index) in pages"
        :key="index"
        :page="page"
        :cursor="calendar.isoOf(cursor)"
        :today="calendar.isoOf(calendar.today)"
        :start="marked[0]"
        :end="marked[1]"
        :hide-outside="pages.length > 1"
        :is-disabled="calendar.isDisabled"
        @pick="pick"
        @point="view === 'date' && (pointedAt = $event.iso)"
      >
        <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
      </CalendarGrid>
    </div>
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
