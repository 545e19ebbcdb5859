<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import type { QueryPageOptions } from 'strapvue/query'
import 'strapvue/style.css'
import { shallowRef, useTemplateRef } from 'vue'
import type { Row, TableControls, TableProps } from './parts/rows.ts'

const { fields } = defineProps<TableProps>()

const columns = fields.map((field): TableColumn<Row> => ({ field, width: 118, filterable: field === 'name' }))
const query = shallowRef<QueryPageOptions>({ pageIndex: 1, pageItems: 20, sort: [] })
const table = useTemplateRef('table')

defineExpose<TableControls>({
  exportRows: (format) => table.value!.exportRows(format),
  sort: (field) => (query.value = { ...query.value, sort: field ? [{ field, order: 'asc' }] : [] }),
  filter: (value) =>
    (query.value = {
      ...query.value,
      filter: value ? { field: 'name', action: 'contains', value } : undefined,
    }),
})
</script>

<template>
  <Table
    ref="table"
    v-model:query="query"
    style="width: 1200px"
    :columns
    :items="rows"
    row-key="id"
    virtual
    height="600px"
  />
</template>
