<script setup lang="ts">
import type { SortItem } from '@strapvue/query'
import { GROUP_COUNT, joinFilters } from '@strapvue/query/query.ts'
import { searchModelConditions } from '@strapvue/query/to-filter.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { computed, nextTick, useTemplateRef } from 'vue'
import Tag from '../../content/Tag.vue'
import { useTable } from '../context.ts'
import { partsOf } from './column-filters.ts'
import { describeFilter } from './describe-filter.ts'
import { useAllTableMessages } from '../useAllTableMessages.ts'

const { props, query, columns } = useTable()
const t = useAllTableMessages()
const root = useTemplateRef('root')

const chips = computed(() => {
  const { searchText, searchModel = {}, filter, sort } = query.current.value
  const parts = partsOf(filter)
  const known = [...columns.all.value, ...columns.searchFields.value]
  const search =
    searchText && !props.searchable
      ? [{ text: t('searchChip', { text: searchText }), without: { searchText: undefined } }]
      : []
  // Keys that are no fields narrow the rows too, in a way that only the app knows.
  const fields = [...known, ...Object.keys(searchModel).map((field) => ({ field }))]
  const entries = searchModelConditions({ searchModel }, fields).map((condition) => {
    const { [condition.field]: _removed, ...rest } = searchModel
    return {
      text: describeFilter(condition, known, t),
      without: { searchModel: Object.keys(rest).length ? rest : undefined },
    }
  })
  const conditions = parts.map((part, index) => ({
    text: describeFilter(part, known, t),
    without: { filter: joinFilters('and', parts.toSpliced(index, 1)) },
  }))
  const sorts = sort.filter(isOutOfReach).map(({ field }) => ({
    text: t('sortChip', {
      column:
        field === GROUP_COUNT
          ? t('count')
          : (known.find((column) => column.field === field)?.label ?? labelFromPath(field)),
    }),
    without: { sort: sort.filter((level) => level.field !== field) },
  }))
  return [...search, ...entries, ...conditions, ...sorts]
})

/** A sort that no header shows, and that is not simply the order in which the app starts. */
const isOutOfReach = ({ field }: SortItem) =>
  props.sortable &&
  !columns.sortsByHeader(field) &&
  !props.defaultQuery?.sort?.some((level) => level.field === field)

/** The button that was pressed goes away, so the focus moves to the next chip or on to the rows. */
async function keepingFocus(change: () => void) {
  const table = root.value!.parentElement!
  change()
  await nextTick()
  if (document.activeElement === document.body)
    table.querySelector<HTMLElement>('.sv-table-chips button, .sv-table-scroll')?.focus()
}
</script>

<template>
  <div v-if="chips.length" ref="root" class="sv-table-chips" role="group" :aria-label="t('activeFilters')">
    <Tag
      v-for="({ text, without }, index) in chips"
      :key="index"
      color="primary"
      closable
      :title="text"
      @close="keepingFocus(() => query.update(without))"
      ><bdi>{{ text }}</bdi></Tag
    >
    <button
      v-if="query.isNarrowed()"
      type="button"
      class="sv-table-link"
      @click="keepingFocus(query.clearFilters)"
    >
      {{ t('clearFilters') }}
    </button>
  </div>
</template>
