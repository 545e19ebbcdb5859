<script setup lang="ts">
import type { GroupLevel } from '@strapvue/query'
import { GROUP_COUNT } from '@strapvue/query/query.ts'
import collapseIcon from 'bootstrap-icons/icons/arrows-collapse.svg?raw'
import expandIcon from 'bootstrap-icons/icons/arrows-expand.svg?raw'
import groupIcon from 'bootstrap-icons/icons/collection.svg?raw'
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import Dropdown from '../../overlays/Dropdown.vue'
import type { DropdownItem } from '../../overlays/types.ts'
import { DRAGGED_COLUMN } from '../columns/column-drag.ts'
import { useTable } from '../context.ts'
import { groupTexts } from './group-text.ts'
import { levelsOf, MAX_LEVELS, sameLevel, withLevel } from './level-choices.ts'

const QUIET = { size: 'sm', color: 'secondary', variant: 'outline' } as const

const { config, columns, query, rows } = useTable()
const { t, levelText, columnOf } = groupTexts(() => columns.all.value, config)
const root = useTemplateRef('root')
const isOver = ref(false)
const levels = computed(() => query.current.value.groupBy ?? [])
const isUsed = (level: GroupLevel) => levels.value.some((other) => sameLevel(other, level))

// So that the first grouping waits for no download. If this fails, that one tries again and reports it.
onMounted(() => import('./useGroupedRows.ts').catch(() => {}))

async function change(chosen: GroupLevel[]) {
  const { sort } = query.current.value
  const groupBy = chosen.length ? chosen : undefined
  query.update({ groupBy, sort: sort.filter(({ field }) => groupBy || field !== GROUP_COUNT) })
  // The button of a level that has gone cannot take the focus back.
  await nextTick()
  setTimeout(() => document.activeElement === document.body && root.value?.querySelector('button')?.focus())
}

const choices = computed(() =>
  columns.arranged.value.flatMap((column): DropdownItem[] => {
    const items = levelsOf(column).map((level) => ({
      label: level.bucket ? t(level.bucket) : column.label,
      disabled: isUsed(level) || levels.value.length >= MAX_LEVELS,
      onSelect: () => change([...levels.value, level]),
    }))
    return items.length > 1 ? [{ label: column.label, children: items }] : items
  }),
)

function menuOf(level: GroupLevel, index: number): DropdownItem[] {
  const others = levels.value.toSpliced(index, 1)
  const column = columnOf(level.field)
  const buckets = (column ? levelsOf(column) : []).filter((other) => other.bucket && !isUsed(other))
  const moveTo = (place: number) => () => change(others.toSpliced(place, 0, level))
  const named = { column: levelText(level) }
  return [
    ...buckets.map((other) => ({
      label: levelText(other),
      onSelect: () => change(levels.value.with(index, other)),
    })),
    ...(index > 0 ? [{ label: t('moveEarlier', named), onSelect: moveTo(index - 1) }] : []),
    ...(index < others.length ? [{ label: t('moveLater', named), onSelect: moveTo(index + 1) }] : []),
    { label: t('ungroup'), color: 'danger', onSelect: () => change(others) },
  ]
}

function onDragover(event: DragEvent) {
  isOver.value = !!event.dataTransfer?.types.includes(DRAGGED_COLUMN)
  if (isOver.value) event.preventDefault()
}

function onDrop(event: DragEvent) {
  const column = columnOf(event.dataTransfer!.getData(DRAGGED_COLUMN))
  isOver.value = false
  event.preventDefault()
  if (column) void change(withLevel(levels.value, column))
}
</script>

<template>
  <div
    ref="root"
    class="sv-table-group-bar"
    role="group"
    :aria-label="t('grouping')"
    :data-over="isOver || undefined"
    @dragover="onDragover"
    @dragleave="isOver = false"
    @drop="onDrop"
  >
    <Dropdown v-bind="QUIET" :icon="groupIcon" :label="t('groupBy')" :items="choices" />
    <Dropdown
      v-for="(level, index) in levels"
      :key="index"
      size="sm"
      variant="outline"
      :label="levelText(level)"
      :items="menuOf(level, index)"
    />
    <span v-if="!levels.length" class="sv-table-group-hint">{{ t('dragToGroup') }}</span>
    <span v-else class="sv-table-group-commands">
      <Button
        v-bind="QUIET"
        variant="ghost"
        :icon="expandIcon"
        :label="t('expandGroups')"
        @click="rows.source.value.openAll?.(true)"
      />
      <Button
        v-bind="QUIET"
        variant="ghost"
        :icon="collapseIcon"
        :label="t('collapseGroups')"
        @click="rows.source.value.openAll?.(false)"
      />
    </span>
  </div>
</template>
