<script setup lang="ts">
import { QueryBuilder, type TableColumn } from 'strapvue'
import { createQuery, type Filter, toSearchParams } from 'strapvue/query'
import { ref } from 'vue'

const columns: TableColumn[] = [
  { field: 'city' },
  { field: 'status', lookup: ['Open', 'Shipped', 'Returned'] },
  { field: 'placed', type: 'date' },
  { field: 'total', type: 'number' },
  { field: 'express', type: 'boolean' },
]

const filter = ref<Filter | undefined>({
  logic: 'and',
  filters: [
    { field: 'status', action: 'in', value: ['Open'] },
    {
      logic: 'or',
      filters: [
        { field: 'total', action: 'greaterThan', value: 500 },
        { field: 'placed', action: 'lessThan', value: '2025-03-01' },
      ],
    },
  ],
})
</script>

<template>
  <QueryBuilder v-model="filter" :columns="columns" />
  <p class="mt-3 mb-0 small font-monospace">{{ toSearchParams(createQuery({ filter })).get('filter') }}</p>
</template>
