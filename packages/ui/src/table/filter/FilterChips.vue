<script setup lang="ts">
import { joinFilters } from '@strapvue/query/query.ts'
import { searchModelConditions } from '@strapvue/query/to-filter.ts'
import { computed, nextTick, useTemplateRef } from 'vue'
import Tag from '../../data/Tag.vue'
import { useTable } from '../context.ts'
import { partsOf } from './column-filters.ts'
import { describeFilter } from './describe-filter.ts'

const { props, query, columns, t } = useTable()
const root = useTemplateRef('root')

const chips = computed(() => {
  const { searchText, searchModel = {}, filter } = query.current.value
  const parts = partsOf(filter)
  const known = [...columns.all.value, ...columns.searchFields.value]
  const search =
    searchText && !props.searchable
      ? [{ text: t('searchChip', { text: searchText }), without: { searchText: undefined } }]
      : []
  const entries = searchModelConditions({ searchModel }, known).map((condition) => {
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
  return [...search, ...entries, ...conditions]
})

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
    <button type="button" class="sv-table-link" @click="keepingFocus(query.clearFilters)">
      {{ t('clearFilters') }}
    </button>
  </div>
</template>
