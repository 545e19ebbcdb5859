<script setup lang="ts">
import previousIcon from 'bootstrap-icons/icons/chevron-left.svg?raw'
import nextIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { nextTick, useTemplateRef } from 'vue'
import Icon from '../../general/icon/Icon.vue'
import { useFormMessages } from '../form/useFormMessages.ts'
import type { CalendarCell } from './calendar-pages.ts'
import CalendarGrid from './CalendarGrid.vue'
import type { CalendarState } from './useCalendar.ts'

const props = defineProps<{
  calendar: CalendarState
  start?: string
  end?: string
  days?: ReadonlySet<string>
  hasEntries?: boolean
  disabled?: boolean
}>()

const emit = defineEmits<{ choose: [iso: string]; point: [iso: string] }>()

defineSlots<{ day?: (props: { date: string; text: string }) => unknown }>()

const t = useFormMessages()
const root = useTemplateRef<HTMLElement>('root')
const { calendar } = props
const { view, pages, cursor } = calendar
const point = (iso: string) => view.value === calendar.finestView && emit('point', iso)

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
  if (props.disabled || calendar.isDisabled(iso)) return
  if (view.value !== calendar.finestView) return changeView(() => calendar.zoomIn(date))
  calendar.moveTo(date)
  emit('choose', iso)
  // A day of the month before or after moves to another cell.
  if (root.value!.contains(document.activeElement)) void focusCursor()
}

function onGridKeydown(event: KeyboardEvent) {
  // A link among a day's entries keeps its own keys.
  if (props.disabled || !(event.target as Element).matches('td')) return
  const target = calendar.targetOf(event)
  if (target) {
    calendar.moveTo(target)
    point(calendar.isoOf(cursor.value))
    void focusCursor()
  } else if (event.key === 'Enter' || event.key === ' ')
    pick({ date: cursor.value, iso: calendar.isoOf(cursor.value) })
  else return
  event.preventDefault()
}

defineExpose({ focusCursor })
</script>

<template>
  <div ref="root" tabindex="-1" class="sv-calendar-sheet">
    <div class="sv-calendar-head">
      <button
        type="button"
        :disabled="disabled"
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
        :disabled="disabled"
        class="sv-calendar-button sv-calendar-title"
        aria-live="polite"
        @click="changeView(calendar.zoomOut)"
      >
        <bdi>{{ title }}</bdi>
      </button>
      <button
        type="button"
        :disabled="disabled"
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
        :cursor="disabled ? '' : calendar.isoOf(cursor)"
        :today="calendar.isoOf(calendar.today)"
        :start="start"
        :end="end"
        :days="days"
        :has-entries="hasEntries && view === 'date'"
        :hide-outside="pages.length > 1"
        :is-disabled="calendar.isDisabled"
        @pick="pick"
        @point="point($event.iso)"
      >
        <template v-if="$slots.day" #day="day"><slot name="day" v-bind="day" /></template>
      </CalendarGrid>
    </div>
  </div>
</template>
