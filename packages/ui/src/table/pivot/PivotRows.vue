<script setup lang="ts">
import type { Filter, QueryPageOptions } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import Dialog from '../../overlays/Dialog.vue'
import type { Report } from '../reports/useReport.ts'
import Table from '../Table.vue'

const { report, filter } = defineProps<{ report: Report; title: string; filter: Filter | undefined }>()
const emit = defineEmits<{ close: [] }>()

// The table has only a page of rows, so it is told the types that all of them suggest.
const columns = report.columns.value.map(({ definition, type }) => ({
  ...definition,
  type: definition.type ?? (type === 'text' ? undefined : type),
}))
const load = (query: QueryPageOptions, { signal }: { signal: AbortSignal }) =>
  report.ask({ ...query, filter: joinFilters('and', [filter, query.filter]) }, signal)
</script>

<template>
  <Dialog open size="xl" :title @close="emit('close')">
    <Table :columns :load :label="title" size="sm" exportable />
  </Dialog>
</template>
