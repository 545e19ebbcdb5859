<script setup lang="ts">
import {
  aggregationFn_sum,
  columnGroupingFeature,
  createExpandedRowModel,
  createGroupedRowModel,
  rowAggregationFeature,
  rowExpandingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/vue-table'
import { computed, shallowRef } from 'vue'
import { type GroupControls, type GroupProps, LEVELS, SUMMED } from './parts/contract.ts'

const IN_VIEW = 15

const { rows, fields } = defineProps<GroupProps>()

const table = useTable({
  features: tableFeatures({
    columnGroupingFeature,
    rowAggregationFeature,
    rowExpandingFeature,
    groupedRowModel: createGroupedRowModel(),
    expandedRowModel: createExpandedRowModel(),
  }),
  columns: fields.map((field) => ({
    accessorKey: field,
    aggregationFn: SUMMED.includes(field) ? aggregationFn_sum : undefined,
  })),
  data: shallowRef(rows),
})
const lines = computed(() => table.getRowModel().rows)
type Line = (typeof lines.value)[0]

// It is spared its sorting feature: only the few groups are put in order.
const byKey = (list: Line[]) =>
  list.toSorted((a, b) =>
    String(a.groupingValue).localeCompare(String(b.groupingValue), 'en', { numeric: true }),
  )
const shown = computed(() =>
  (lines.value[0]?.getIsGrouped()
    ? byKey(lines.value.filter(({ depth }) => !depth)).flatMap((line) => [
        line,
        ...(line.getIsExpanded() ? byKey(line.subRows) : []),
      ])
    : lines.value
  ).slice(0, IN_VIEW),
)

defineExpose<GroupControls>({
  group: () => table.setGrouping(LEVELS),
  open: (status) => lines.value.find(({ groupingValue }) => groupingValue === status)!.toggleExpanded(),
})
</script>

<template>
  <table style="width: 1200px; table-layout: fixed">
    <tbody>
      <tr v-for="line in shown" :key="line.id">
        <td v-for="field in fields" :key="field">
          {{
            !line.getIsGrouped() || SUMMED.includes(field) || field === line.groupingColumnId
              ? line.getValue(field)
              : ''
          }}
        </td>
      </tr>
    </tbody>
  </table>
</template>
