<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import type { QueryPageOptions } from 'strapvue/query'

const TOTAL = 1_000_000
const columns: TableColumn<{ id: number; hex: string }>[] = [
  { field: 'id', label: 'Number', type: 'integer' },
  { field: 'hex', label: 'Hexadecimal' },
]

// Stands in for a request to your API.
async function load({ startIndex = 0, pageItems }: QueryPageOptions) {
  await new Promise((resolve) => setTimeout(resolve, 200))
  const ids = Array.from(
    { length: Math.min(pageItems, TOTAL - startIndex) },
    (_, step) => startIndex + step + 1,
  )
  return { items: ids.map((id) => ({ id, hex: id.toString(16) })), total: TOTAL }
}
</script>

<template>
  <Table
    :columns="columns"
    :load="load"
    label="A million numbers"
    virtual
    height="360px"
    :sortable="false"
    :filterable="false"
  />
</template>
