<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import Pagination from '../navigation/Pagination.vue'
import { useTable } from './context.ts'
import { passFocus } from './dom-effects.ts'
import TableSlot from './TableSlot.ts'

const { props, rows, query, selection, editing, slots, t, isFirstPaint } = useTable()
const total = () => rows.source.value.total()
// The first number that a page formats loads the locale's data, which takes as long as drawing the rows.
const rowCount = () =>
  total() && !isFirstPaint.value && !rows.isGrouped() ? t('rowCount', { count: total() }) : ''
const keys = () => [...selection.keys.value]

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
        selection.keys.value.size ? t('selected', { count: selection.keys.value.size }) : ''
      }}</span>
      <template v-if="selection.keys.value.size">
        <button
          v-if="selection.hasAllListed.value && selection.hasRemaining.value"
          type="button"
          class="sv-table-link"
          @click="selection.selectMatching"
          @vue:before-unmount="passFocus"
        >
          {{ t('selectAll') }}
        </button>
        <button type="button" class="sv-table-link" @click="selection.clear" @vue:before-unmount="passFocus">
          {{ t('clearSelection') }}
        </button>
        <button
          v-if="props.remove"
          type="button"
          class="sv-table-link sv-table-danger"
          @click="editing.askToRemove(keys(), true)"
          @vue:before-unmount="passFocus"
        >
          {{ t('deleteSelected') }}
        </button>
        <TableSlot v-if="slots.selection" name="selection" :scope="{ selection: keys() }" />
      </template>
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
