<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import type { QueryPageOptions } from 'strapvue/query'
import 'strapvue/style.css'
import { shallowRef } from 'vue'
import type { Row, TableControls, TableProps } from './parts/rows.ts'

const { fields } = defineProps<TableProps>()

const columns = fields.map((field): TableColumn<Row> => ({ field, width: 118, filterable: field === 'name' }))
const query = shallowRef<QueryPageOptions>({ pageIndex: 1, pageItems: 20, sort: [] })

defineExpose<TableControls>({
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
    v-model:query="query"
    style="width: 1200px"
    :columns
    :items="rows"
    row-key="id"
    virtual
    height="600px"
  />
</template>
