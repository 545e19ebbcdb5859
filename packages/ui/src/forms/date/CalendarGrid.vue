<script setup lang="ts">
import type { CalendarCell, CalendarPage } from './calendar-pages.ts'
import { isBefore } from '@strapvue/data/values/iso.ts'

const props = defineProps<{
  page: CalendarPage
  cursor: string
  today: string
  start?: string
  end?: string
  /** Leaves the neighbouring months' days blank, as they are on show beside it. */
  hideOutside: boolean
  /** Days that are chosen one by one. */
  days?: ReadonlySet<string>
  /** A day is then named by what it holds, after its date. */
  hasEntries?: boolean
  isDisabled: (iso: string) => boolean
}>()

const emit = defineEmits<{ pick: [cell: CalendarCell]; point: [cell: CalendarCell] }>()

defineSlots<{ day?: (props: { date: string; text: string }) => unknown }>()

const isBlank = (cell: CalendarCell) => cell.outside && props.hideOutside

function cellAttrs(cell: CalendarCell) {
  if (isBlank(cell)) return { tabindex: -1, class: 'sv-calendar-blank' }
  const { iso, label, outside } = cell
  const { start, end = start } = props
  const isEnd = !!start?.startsWith(iso) || !!end?.startsWith(iso) || !!props.days?.has(iso)
  return {
    class: ['sv-calendar-cell', outside && 'sv-calendar-outside', isEnd && 'sv-calendar-end'],
    tabindex: iso === props.cursor && !outside ? 0 : -1,
    'data-date': iso,
    'aria-label': props.hasEntries ? undefined : label,
    'aria-selected': isEnd || (isBefore(start, iso) && isBefore(iso, end)),
    'aria-disabled': props.isDisabled(iso) || undefined,
    'aria-current': iso === props.today ? ('date' as const) : undefined,
    onClick: ({ target }: Event) =>
      (target as Element).closest('a, button, input, label, select') || emit('pick', cell),
    onPointerenter: () => emit('point', cell),
  }
}
</script>

<template>
  <table
    role="grid"
    class="sv-calendar-grid"
    :aria-label="page.title"
    :aria-multiselectable="days ? true : undefined"
  >
    <thead v-if="page.weekdays.length">
      <tr>
        <th v-for="{ text, label } in page.weekdays" :key="label" scope="col" :abbr="label">{{ text }}</th>
      </tr>
    </thead>
    <tbody>
      <!-- Keyed by position, so that the focused cell survives turning the page. -->
      <tr v-for="(row, rowIndex) in page.rows" :key="rowIndex">
        <td v-for="(cell, column) in row" :key="column" role="gridcell" v-bind="cellAttrs(cell)">
          <span v-if="hasEntries" class="visually-hidden">{{ cell.label }}</span>
          <template v-if="!page.weekdays.length">{{ cell.text }}</template>
          <slot v-else-if="!isBlank(cell)" name="day" :date="cell.iso" :text="cell.text">{{
            cell.text
          }}</slot>
        </td>
      </tr>
    </tbody>
  </table>
</template>
