<script setup lang="ts">
import upIcon from 'bootstrap-icons/icons/arrow-up.svg?raw'
import filterIcon from 'bootstrap-icons/icons/funnel.svg?raw'
import { computed, onDeactivated, useTemplateRef, watch } from 'vue'
import Icon from '../general/icon/Icon.vue'
import { NativeButton } from '../foundation/dom/native-button.ts'
import type { Column } from './columns/resolve-column.ts'
import { type GroupCell, groupRows } from './columns/tracks.ts'
import { useColumnDrag } from './columns/useColumnDrag.ts'
import { usePinOffsets } from './columns/usePinOffsets.ts'
import { useTable } from './context.ts'
import { filterOfField } from './filter/column-filters.ts'
import { LazyColumnResizer, LazyIcon } from './lazy-parts.ts'
import TableButton from './TableButton.vue'
import TableSlot from './TableSlot.ts'

/** The column whose filter is open, and the button that opened it. */
const filtering = defineModel<{ field: string; anchor: HTMLElement }>('filtering')

const { props, columns, columnWindow, query, selection, slots, t, reportError } = useTable()
const { tracks } = columnWindow
const dragAttributes = useColumnDrag(props, columns, reportError)
usePinOffsets(tracks, columns.offsets, useTemplateRef('row'))

const groups = computed(() => groupRows(tracks.value, columns.groupDepth.value))
const sort = computed(() => query.current.value.sort)
const levelOf = (column: Column) => sort.value.findIndex(({ field }) => field === column.field)
const orderOf = (column: Column) => sort.value[levelOf(column)]?.order
const isFiltered = (column: Column) => !!filterOfField(query.current.value.filter, column.field)
const outerTrack = ({ tracks }: GroupCell) => tracks.at(tracks[0]!.pinned === 'end' ? -1 : 0)!
const canSort = (column: Column) => props.sortable && column.sortable

function toggleFilter({ field }: Column, { currentTarget }: Event) {
  filtering.value =
    filtering.value?.field === field ? undefined : { field, anchor: currentTarget as HTMLElement }
}

// A filter's popup goes with its column, and with the page.
watch(columns.shown, (shown) => {
  if (!shown.some(({ field }) => field === filtering.value?.field)) filtering.value = undefined
})
onDeactivated(() => (filtering.value = undefined))

function toggleListed({ target }: Event) {
  // The box shows the selection, which a click may leave as it was.
  Object.assign(target!, { checked: selection.hasAllListed.value, indeterminate: isPartial.value })
  selection.toggleListed()
}
const isPartial = computed(() => selection.keys.value.size > 0 && !selection.hasAllListed.value)
</script>

<template>
  <thead>
    <tr v-for="(cells, level) in groups" :key="level" class="sv-table-groups">
      <component
        :is="cell.label ? 'th' : 'td'"
        v-for="cell in cells"
        :key="cell.tracks[0]!.id"
        :colspan="cell.tracks.length"
        :scope="cell.label && 'colgroup'"
        :class="outerTrack(cell).pinned && `sv-table-pin-${outerTrack(cell).pinned} sv-table-pin-edge`"
        :style="columns.pinStyle(outerTrack(cell))"
        v-bind="columnWindow.ariaOf(cell.tracks.find(({ kind }) => kind !== 'gap') ?? cell.tracks[0]!)"
        >{{ cell.label }}</component
      >
    </tr>
    <tr ref="row">
      <th
        v-for="track in tracks"
        :key="track.id"
        scope="col"
        :class="track.class"
        :style="columns.pinStyle(track)"
        :aria-sort="
          track.column &&
          orderOf(track.column) &&
          (orderOf(track.column) === 'asc' ? 'ascending' : 'descending')
        "
        v-bind="{ ...columnWindow.ariaOf(track), ...(track.column && dragAttributes(track.column)) }"
        @focusin="columnWindow.view.inHeader = track.id"
        @pointerdown="columnWindow.view.inHeader = track.id"
      >
        <div v-if="track.column" class="sv-table-heading">
          <component
            :is="canSort(track.column) ? NativeButton : 'span'"
            class="sv-table-title"
            :type="canSort(track.column) ? 'button' : undefined"
            @click="canSort(track.column) && query.toggleSort(track.id, $event.shiftKey)"
          >
            <span class="sv-table-label">
              <TableSlot
                v-if="slots[`header-${track.id}`]"
                :name="`header-${track.id}`"
                :scope="{ column: track.column.definition }"
              />
              <template v-else>{{ track.column.label }}</template>
            </span>
            <span v-if="orderOf(track.column)" class="sv-table-order" aria-hidden="true">
              <Icon :svg="upIcon" :data-order="orderOf(track.column)" />
              <template v-if="sort.length > 1">{{ levelOf(track.column) + 1 }}</template>
            </span>
          </component>
          <TableButton
            v-if="props.filterable && track.column.filterable"
            class="sv-table-filter-button"
            :data-active="isFiltered(track.column) || undefined"
            :icon="isFiltered(track.column) ? undefined : filterIcon"
            :label="
              t(isFiltered(track.column) ? 'filterColumnActive' : 'filterColumn', {
                column: track.column.label,
              })
            "
            aria-haspopup="dialog"
            :aria-expanded="filtering?.field === track.id"
            @click="toggleFilter(track.column, $event)"
            ><LazyIcon name="filtered"
          /></TableButton>
          <LazyColumnResizer
            v-if="props.resizable && track.column.resizable !== false"
            :column="track.column"
          />
        </div>
        <label v-else-if="track.kind === 'select'" class="sv-table-check">
          <input
            type="checkbox"
            class="form-check-input"
            :checked="selection.hasAllListed.value"
            :indeterminate.prop="isPartial"
            @change.stop="toggleListed"
          />
          <span class="visually-hidden">{{ t('selectListed') }}</span>
        </label>
        <span v-else-if="track.kind !== 'gap'" class="visually-hidden">{{
          t(track.kind === 'detail' ? 'details' : 'actions')
        }}</span>
      </th>
    </tr>
  </thead>
</template>
