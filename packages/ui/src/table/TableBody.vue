<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { groupRows } from './columns/tracks.ts'
import { useTable } from './context.ts'
import type { Line } from './rows/lines.ts'
import { CONTROLS, useCellFocus } from './rows/useCellFocus.ts'
import TableRow from './TableRow.vue'
import TableSlot from './TableSlot.ts'
import { useClientOnly } from './useClientOnly.ts'
import { useVirtualRows } from './virtual/useVirtualRows.ts'

const SKELETON_ROWS = 5

const table = useTable()
const { props, columns, rows, selection, editing, slots } = table
const body = useTemplateRef('body')
const scroller = computed(() => body.value?.closest<HTMLElement>('.sv-table-scroll'))
const virtual = useVirtualRows(table, scroller, body)
const { range } = virtual
const { tabStop, locate, onKeydown, onFocusin } = useCellFocus(table, virtual, body)
const isClient = useClientOnly()
const firstRowIndex = computed(() => groupRows(columns.grid.value).length + 2)

// Rows that are only text hold no state, so a sort or a new page can reuse their elements.
const isStateless = computed(() => !rows.needsKeys() && !Object.keys(slots.value).length)

const lines = computed(() => {
  const { start, end } = range.value
  const shift = virtual.keyShift()
  const isWaiting = !rows.lineCount.value && rows.isLoading()
  const list = isWaiting
    ? Array<Line>(SKELETON_ROWS).fill({ row: undefined, depth: 0, position: 0 })
    : rows.lines(start, end)
  return list.map(({ row, depth, position }, step) => {
    const index = start + step
    const key = row && rows.keyOf(row)
    const expanded = !!row && (!!slots.value.detail || rows.isTree()) && rows.expansion.isExpanded(row)
    const id = isStateless.value || key == null ? `line ${index - shift}` : `${typeof key} ${key}`
    return { row, depth, position, index, key, expanded, id }
  })
})

watch(lines, (list) => list[0] && rows.source.value.show?.(list[0].position, list.at(-1)!.position), {
  flush: 'post',
})

/** The place of an event that is meant for a row, and not for a control in it. */
function onRow(event: Event) {
  const place = locate(event)
  const control = (event.target as Element).closest(CONTROLS)
  return place?.row && !(control && place.cell.contains(control)) ? { ...place, row: place.row } : undefined
}

function onClick(event: MouseEvent) {
  const place = onRow(event)
  // Dragging over text to copy it ends in a click too.
  if (place && getSelection()?.isCollapsed !== false) table.clickRow?.(place.row, event)
}

function onDblclick(event: MouseEvent) {
  const place = onRow(event)
  if (place?.track.column) editing.editCell(place.row, place.track.column, place.cell)
}

/** Gives text that is cut off a tooltip, without measuring every cell beforehand. */
function onMouseover({ target }: MouseEvent) {
  if (!(target instanceof HTMLTableCellElement)) return
  if (target.scrollWidth > target.clientWidth) target.title = target.textContent ?? ''
  else target.removeAttribute('title')
}

defineExpose({ reveal: virtual.reveal })
</script>

<template>
  <tbody
    ref="body"
    @keydown="onKeydown"
    @focusin="onFocusin"
    @click="onClick"
    @dblclick="onDblclick"
    @mouseover="onMouseover"
  >
    <tr
      v-if="isClient && range.before"
      class="sv-table-spacer"
      aria-hidden="true"
      :style="{ blockSize: `${range.before}px` }"
    />
    <template v-for="{ row, index, depth, key, expanded, id } in lines" :key="id">
      <TableRow
        v-if="row"
        :row
        :index
        :depth
        :expanded
        :selected="selection.keys.value.has(key!)"
        :focus-column="tabStop.line === index ? tabStop.column : undefined"
        :revision="rows.revision.value"
        :aria-rowindex="props.virtual ? index + firstRowIndex : undefined"
      />
      <tr v-else class="sv-table-placeholder" :data-line="index">
        <td
          v-for="(track, position) in columns.grid.value"
          :key="track.id"
          :class="track.class"
          :style="columns.pinStyle(track)"
          :data-label="track.column?.label"
          :tabindex="table.isInteractive() && tabStop.line === index && tabStop.column === position ? 0 : -1"
        >
          <span v-if="track.column" class="placeholder" />
        </td>
      </tr>
      <tr v-if="row && expanded && slots.detail" class="sv-table-detail">
        <td :colspan="columns.grid.value.length"><TableSlot name="detail" :scope="{ row }" /></td>
      </tr>
    </template>
    <tr
      v-if="isClient && range.after"
      class="sv-table-spacer"
      aria-hidden="true"
      :style="{ blockSize: `${range.after}px` }"
    />
  </tbody>
</template>
