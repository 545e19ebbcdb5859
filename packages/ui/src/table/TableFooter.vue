<script setup lang="ts">
import { useConfig } from '../config/config.ts'
import type { Column } from './columns/resolve-column.ts'
import { useTable } from './context.ts'
import TableSlot from './TableSlot.ts'

const { columns, rows, slots, t } = useTable()
const config = useConfig()

function figureOf(column: Column) {
  const value = rows.source.value.aggregates()?.[column.field]
  // A count is not in the column's unit, and an average of whole numbers needs its digits cut.
  const { format, currency, percent } = column.definition
  const hasStyle = typeof format === 'object' || currency || percent
  const isPlain = column.aggregate === 'count' || (column.aggregate === 'average' && !hasStyle)
  const text =
    isPlain && typeof value === 'number'
      ? value.toLocaleString(config.locale, { maximumFractionDigits: 2 })
      : column.valueText(value)
  return { value, text }
}
</script>

<template>
  <tfoot>
    <tr>
      <td
        v-for="track in columns.grid.value"
        :key="track.id"
        :class="track.class"
        :style="columns.pinStyle(track)"
        :data-label="track.column?.label"
      >
        <TableSlot
          v-if="track.column && slots[`footer-${track.id}`]"
          :name="`footer-${track.id}`"
          :scope="figureOf(track.column)"
        />
        <template v-else-if="track.column?.aggregate && figureOf(track.column).text">
          <span class="sv-table-figure-name">{{ t(track.column.aggregate) }}</span>
          {{ figureOf(track.column).text }}
        </template>
      </td>
    </tr>
  </tfoot>
</template>
