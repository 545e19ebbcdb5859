<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { useTable } from './context.ts'
import { useCellCopy } from './grid/useCellCopy.ts'
import { PARKED, useCellFocus } from './grid/useCellFocus.ts'
import { CONTROLS, useCellKeys } from './grid/useCellKeys.ts'
import type { Row } from './inputs.ts'
import { LazyGroupRow } from './lazy-parts.ts'
import type { GroupLine, Line } from './rows/lines.ts'
import TableRow from './TableRow.vue'
import TableSlot from './TableSlot.ts'
import { useClientOnly } from './useClientOnly.ts'
import { useVirtualRows } from './virtual/useVirtualRows.ts'

const SKELETON_ROWS = 5

const { props, columns, columnWindow, rows, selection, editing, slots, isFirstPaint, ...table } = useTable()
const { tracks, view } = columnWindow
const query = table.query.current
const body = useTemplateRef('body')
const scroller = computed(() => body.value?.closest<HTMLElement>('.sv-table-scroll'))
const virtual = useVirtualRows({
  props,
  rows,
  query,
  columns: columns.grid,
  view,
  isFirstPaint,
  scroller,
  body,
})
const { range } = virtual
const isClient = useClientOnly()

// Rows that are only text hold no state, so a sort or a new page can reuse their elements. Not in a box that
// the browser scrolls, though: it keeps the view steady by following an element.
const isStateless = computed(
  () => !rows.needsKeys() && !Object.keys(slots.value).length && (props.virtual || !props.height),
)

function describe(row: Row | undefined, group?: GroupLine) {
  const key = row ? rows.keyOf(row) : group?.id
  const expanded = !!row && (!!slots.value.detail || rows.isTree()) && rows.expansion.isExpanded(row)
  return {
    row,
    group,
    key,
    expanded,
    id: isStateless.value || key == null ? undefined : `${typeof key} ${key}`,
  }
}

const lines = computed(() => {
  const { start, end } = range.value
  const shift = virtual.keyShift()
  const list =
    !rows.lineCount.value && rows.isWaiting()
      ? Array<Line>(SKELETON_ROWS).fill({ row: undefined, depth: 0, position: 0 })
      : rows.lines(start, end)
  // Two blocks from a server can hold the same row until both are up to date.
  const taken = new Set<string | undefined>([undefined])
  return list.map(({ row, group, depth, position }, step) => {
    const index = start + step
    const { id, ...line } = describe(row, group)
    const own = taken.has(id) ? `line ${index - shift}` : id
    taken.add(id)
    return { ...line, depth, position, index, id: own }
  })
})

const focus = useCellFocus({ rows, tracks: columns.grid, columnWindow, virtual, lines, query, body })
const { tabStop, parked, locate } = focus
const { onKeydown, onPaste, edit } = useCellKeys({
  focus,
  editing,
  expansion: rows.expansion,
  toggleSelected: selection.toggle,
  clickRow: table.clickRow,
  rowsPerScreen: virtual.rowsPerScreen,
  isActive: table.isInteractive,
})
useCellCopy(
  { ...table, body, locate, rows, columns: columns.shown, selected: selection.keys },
  () => !isFirstPaint.value && table.isInteractive(),
)

const drawn = computed(() => {
  if (!parked.value) return lines.value
  const line = describe(parked.value)
  return [...lines.value, { ...line, depth: 0, index: PARKED, id: line.id ?? 'parked' }]
})

watch(lines, (list) => list[0] && rows.source.value.show?.(list[0].position, list.at(-1)!.position), {
  flush: 'post',
})

const rowIndex = (index: number) =>
  props.virtual && index >= 0 ? index + columns.groupDepth.value + 2 : undefined

/** The place of an event that is meant for a row, and not for a control in it. */
function onRow(event: Event) {
  const place = locate(event.target)
  const control = (event.target as Element).closest(CONTROLS)
  return place?.row && !place.cell.contains(control) ? { ...place, row: place.row } : undefined
}

function onClick(event: MouseEvent) {
  const place = onRow(event)
  // Dragging over text to copy it ends in a click too.
  if (place && getSelection()?.isCollapsed !== false) table.clickRow?.(place.row, event)
}

function onDblclick(event: MouseEvent) {
  const place = onRow(event)
  if (place) edit(place)
}

/** Gives text that is cut off a tooltip, without measuring every cell beforehand. */
function onMouseover({ target }: MouseEvent) {
  if (!(target instanceof HTMLTableCellElement)) return
  if (target.scrollWidth > target.clientWidth) target.title = target.textContent
  else target.removeAttribute('title')
}

defineExpose({ reveal: virtual.reveal, focus })
</script>

<template>
  <tbody
    ref="body"
    @keydown="onKeydown"
    @paste="onPaste"
    @focusin="focus.onFocusin"
    @focusout="focus.onFocusout"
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
    <template v-for="{ row, group, index, depth, key, expanded, id } in drawn" :key="id">
      <TableRow
        v-if="row"
        :row
        :index
        :depth
        :expanded
        :selected="selection.keys.value.has(key!)"
        :focus-track="tabStop.line === index ? tabStop.track : undefined"
        :revision="rows.revisions.all"
        :aria-rowindex="rowIndex(index)"
      />
      <LazyGroupRow
        v-else-if="group"
        :group
        :index
        :depth
        :focus-track="tabStop.line === index ? tabStop.track : undefined"
        :aria-rowindex="rowIndex(index)"
      />
      <tr v-else class="sv-table-placeholder" :data-line="index">
        <td
          v-for="track in tracks"
          :key="track.id"
          :class="track.class"
          :style="columns.pinStyle(track)"
          :data-label="track.column?.label"
          :tabindex="table.isInteractive() && tabStop.line === index && tabStop.track === track.id ? 0 : -1"
          v-bind="columnWindow.ariaOf(track)"
        >
          <span v-if="track.column" class="placeholder" />
        </td>
      </tr>
      <tr v-if="row && index >= 0 && expanded && slots.detail" class="sv-table-detail">
        <td :colspan="tracks.length"><TableSlot name="detail" :scope="{ row }" /></td>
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
