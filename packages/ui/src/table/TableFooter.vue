<script setup lang="ts">
import type { Column } from './columns/resolve-column.ts'
import { useTable } from './context.ts'
import TableSlot from './TableSlot.ts'

const { columns, columnWindow, rows, slots, t } = useTable()

function figureOf(column: Column) {
  const value = rows.source.value.aggregates()?.[column.field]
  return { value, text: column.figureText(value) }
}
</script>

<template>
  <tfoot>
    <tr>
      <td
        v-for="track in columnWindow.tracks.value"
        :key="track.id"
        :class="track.class"
        :style="columns.pinStyle(track)"
        :data-label="track.column?.label"
        v-bind="columnWindow.ariaOf(track)"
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
