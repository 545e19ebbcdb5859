<script setup lang="ts">
import type { GroupLevel } from '@strapvue/query'
import { isGroupable, isNumeric } from '@strapvue/query/fields.ts'
import { computed } from 'vue'
import Select from '../../forms/select/Select.vue'
import { levelsOf, sameLevel } from '../groups/level-choices.ts'
import { bindMeasures, type Measure } from '../reports/measures.ts'
import type { Report } from '../reports/useReport.ts'
import type { PivotLayout } from './read-pivot.ts'

const MAX_LEVELS = 3

const { report, layout } = defineProps<{ report: Report; layout: PivotLayout }>()
const emit = defineEmits<{ change: [layout: PivotLayout] }>()

const { t, columns, levelText } = report
const levelId = ({ field, bucket }: GroupLevel) => `${bucket} ${field}`
const measureId = ({ field, aggregate }: Measure) =>
  field === undefined ? 'count' : `${aggregate ?? report.columnOf(field)?.aggregate ?? 'sum'} ${field}`

// What the app has laid out is on offer too, even if a user could not have chosen it.
const levels = computed(
  () =>
    new Map(
      [...columns.value.flatMap(levelsOf), ...layout.rows, ...layout.columns].map((level) => [
        levelId(level),
        level,
      ]),
    ),
)
const measures = computed(() => {
  const amounts = columns.value.filter(
    (column) => isGroupable(column) && isNumeric(column.type) && !column.lookup && !column.reference,
  )
  const offered = amounts.flatMap(({ field }) =>
    (['sum', 'average', 'min', 'max'] as const).map((aggregate) => ({ field, aggregate })),
  )
  const known = layout.values.filter(({ field }) => field === undefined || report.columnOf(field))
  return new Map(
    [{}, ...offered, ...known].map((measure): [string, Measure] => [measureId(measure), measure]),
  )
})
const measureOptions = computed(() =>
  [...measures.value].map(([value, measure]) => ({
    value,
    label: bindMeasures([measure], report)[0]!.label,
  })),
)

function levelOptions(side: 'rows' | 'columns') {
  const has = (list: GroupLevel[], level: GroupLevel) => list.some((other) => sameLevel(other, level))
  const other = layout[side === 'rows' ? 'columns' : 'rows']
  return [...levels.value].map(([value, level]) => ({
    value,
    label: levelText(level),
    disabled: !has(layout[side], level) && (has(other, level) || layout[side].length >= MAX_LEVELS),
  }))
}
</script>

<template>
  <Select
    v-for="side in ['rows', 'columns'] as const"
    :key="side"
    multiple
    size="sm"
    :label="t(side === 'rows' ? 'pivotRows' : 'columns')"
    :options="levelOptions(side)"
    :model-value="layout[side].map(levelId)"
    @update:model-value="emit('change', { ...layout, [side]: $event.map((id) => levels.get(id)!) })"
  />
  <Select
    multiple
    size="sm"
    :label="t('values')"
    :placeholder="t('count')"
    :options="measureOptions"
    :model-value="layout.values.map(measureId)"
    @update:model-value="
      emit('change', { ...layout, values: $event.flatMap((id) => measures.get(id) ?? []) })
    "
  />
</template>
