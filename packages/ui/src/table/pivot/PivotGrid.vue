<script setup lang="ts">
import { computed } from 'vue'
import { groupRows } from '../columns/tracks.ts'
import type { Report } from '../reports/useReport.ts'
import { type PivotColumn, rowName } from './pivot-columns.ts'
import type { Path, Pivot } from './read-pivot.ts'
import { usePivotKeys } from './usePivotKeys.ts'

const { pivot, columns, report } = defineProps<{ pivot: Pivot; columns: PivotColumn[]; report: Report }>()
const emit = defineEmits<{ open: [row: Path, column: Path] }>()

const headings = computed(() => groupRows(columns))
const corner = () => pivot.layout.rows.map(report.levelText).join(' / ')
// Apart from the template, so that moving the focus does not write every figure again.
const lines = computed(() =>
  pivot.rows.map((path) => ({
    name: rowName(pivot, path, report),
    depth: path.length,
    isTotal: path.length < pivot.layout.rows.length,
    cells: columns.map(({ path: across, measure, isTotal }) => {
      const group = pivot.at(path, across)
      return {
        text: measure.column.figureText(measure.of(group)),
        class: [isTotal && 'sv-pivot-total', group?.count && 'sv-pivot-filled'],
      }
    }),
  })),
)
const { isTabStop, listeners } = usePivotKeys(
  () => [pivot.rows.length, columns.length],
  report.config,
  (row, column) =>
    pivot.at(pivot.rows[row]!, columns[column]!.path)?.count &&
    emit('open', pivot.rows[row]!, columns[column]!.path),
)
</script>

<template>
  <table class="sv-pivot-grid" role="grid" aria-readonly="true">
    <thead>
      <tr v-for="(cells, level) in headings" :key="level">
        <td />
        <component
          :is="label ? 'th' : 'td'"
          v-for="({ label, tracks }, index) in cells"
          :key="index"
          :colspan="tracks.length"
          :scope="label && 'colgroup'"
          ><bdi>{{ label }}</bdi></component
        >
      </tr>
      <tr>
        <component :is="corner() ? 'th' : 'td'" :scope="corner() ? 'col' : undefined">{{
          corner()
        }}</component>
        <th v-for="({ column }, index) in columns" :key="index" scope="col"><bdi>{{ column.label }}</bdi></th>
      </tr>
    </thead>
    <tbody v-on="listeners">
      <tr
        v-for="({ name, depth, isTotal, cells }, row) in lines"
        :key="row"
        :class="isTotal && 'sv-pivot-total'"
      >
        <th scope="row" :data-depth="depth"><bdi>{{ name }}</bdi></th>
        <td
          v-for="(cell, column) in cells"
          :key="column"
          :class="cell.class"
          :tabindex="isTabStop(row, column) ? 0 : -1"
        >
          {{ cell.text }}
        </td>
      </tr>
    </tbody>
  </table>
</template>
