<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import Pagination from '../navigation/Pagination.vue'
import { useTable } from './context.ts'
import { LazySelectionCommands } from './lazy-parts.ts'

const { props, rows, query, selection, t, isFirstPaint } = useTable()
const total = () => rows.source.value.total()
// The first number that a page formats loads the locale's data, which takes as long as drawing the rows.
const rowCount = () =>
  total() && !isFirstPaint.value && !rows.isGrouped() ? t('rowCount', { count: total() }) : ''

const root = useTemplateRef('root')
async function turnPage({ page, pageSize }: { page: number; pageSize: number }) {
  query.update({ pageIndex: page, pageItems: pageSize })
  await nextTick()
  // The pager is under the rows, so in a long page the first of the new ones may be out of view.
  const frame = root.value?.parentElement?.querySelector(':scope > .sv-table-frame')
  if (frame && frame.getBoundingClientRect().top < 0) frame.scrollIntoView?.({ block: 'start' })
}
</script>

<template>
  <div ref="root" class="sv-table-status">
    <div v-if="props.selectable" class="sv-table-selection">
      <span role="status" dir="auto">{{
        selection.keys.value.size
          ? t('selected', { count: selection.matching.value?.count ?? selection.keys.value.size })
          : ''
      }}</span>
      <LazySelectionCommands />
    </div>
    <span v-if="props.virtual" class="sv-table-count" role="status"><bdi>{{ rowCount() }}</bdi></span>
    <Pagination
      v-else-if="props.pagination && total()"
      size="sm"
      show-summary
      :label="props.label && t('pagesOf', { table: props.label })"
      :total="total()"
      :page="query.current.value.pageIndex"
      :page-size="query.current.value.pageItems"
      :page-sizes="props.pageSizes"
      @change="turnPage"
    />
  </div>
</template>
