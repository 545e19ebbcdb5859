<!-- Only the features that it needs, a fixed row height, and comparators that read the rows directly. -->
<script setup lang="ts">
import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  filterFn_includesString,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/vue-table'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, shallowRef, useTemplateRef } from 'vue'
import type { Row, TableControls, TableProps } from './parts/rows.ts'

type Line = { original: Row }

const { rows, fields } = defineProps<TableProps>()

const { compare } = new Intl.Collator('en')
const byName = (a: Line, b: Line) => compare(a.original.name, b.original.name)
const byAmount = (a: Line, b: Line) => a.original.amount - b.original.amount
const table = useTable({
  features: tableFeatures({
    rowSortingFeature,
    columnFilteringFeature,
    sortedRowModel: createSortedRowModel(),
    filteredRowModel: createFilteredRowModel(),
  }),
  columns: fields.map((field) => ({
    accessorKey: field,
    sortUndefined: false as const,
    filterFn: filterFn_includesString,
    sortFn: field === 'name' ? byName : byAmount,
  })),
  data: shallowRef(rows),
})
const lines = computed(() => table.getRowModel().rows)
const scroller = useTemplateRef('scroller')
const sizing = {
  getScrollElement: () => scroller.value,
  estimateSize: () => 40,
  overscan: 2,
  initialRect: { width: 1200, height: 600 },
}
const virtualizer = useVirtualizer(computed(() => ({ ...sizing, count: lines.value.length })))

defineExpose<TableControls>({
  sort: (id) => table.setSorting(id ? [{ id, desc: false }] : []),
  filter: (text) => table.getColumn('name')!.setFilterValue(text),
})
</script>

<template>
  <div ref="scroller" class="grid">
    <div class="line heading"><div v-for="field in fields" :key="field">{{ field }}</div></div>
    <div :style="{ position: 'relative', height: `${virtualizer.getTotalSize()}px` }">
      <div
        v-for="{ index, start } in virtualizer.getVirtualItems()"
        :key="index"
        class="line"
        :style="{ transform: `translateY(${start}px)` }"
      >
        <div v-for="cell in lines[index]!.getAllCells()" :key="cell.column.id">{{ cell.getValue() }}</div>
      </div>
    </div>
  </div>
</template>

<style>
.grid {
  width: 1200px;
  height: 600px;
  overflow: auto;
  contain: strict;
  font:
    14px Arial,
    sans-serif;
}
.line {
  position: absolute;
  display: flex;
  height: 40px;
  white-space: nowrap;
}
.line > div {
  width: 118px;
  overflow: hidden;
}
.heading {
  position: sticky;
  top: 0;
  z-index: 1;
  background: white;
  font-weight: bold;
}
</style>
