<script setup lang="ts">
import { Button, Table, type TableColumn } from 'strapvue'
import { applyQuery, type QueryPageOptions } from 'strapvue/query'
import { ref } from 'vue'

const cities = ['São Paulo', 'Oslo', 'München', 'Lyon', 'Łódź', 'Denver', 'Osaka']
const statuses = [
  { value: 'open', label: 'Open' },
  { value: 'shipped', label: 'Shipped' },
  { value: 'returned', label: 'Returned' },
]
const orders = Array.from({ length: 95 }, (_, index) => ({
  id: `ORD-${1001 + index}`,
  city: cities[index % 7]!,
  status: statuses[index % 3]!.value,
  placed: `2025-0${1 + (index % 9)}-${10 + (index % 19)}T15:30`,
  total: ((index * 7919) % 90_000) / 100 + 20,
}))

const columns: TableColumn<(typeof orders)[number]>[] = [
  { field: 'id', label: 'Order' },
  { field: 'city' },
  { field: 'status', lookup: statuses },
  { field: 'placed', type: 'datetime' },
  { field: 'total', type: 'number', currency: 'EUR' },
]

const offline = ref(false)

// Stands in for a request to your API.
async function load(query: QueryPageOptions) {
  await new Promise((resolve) => setTimeout(resolve, 400))
  if (offline.value) throw new Error('The server did not answer.')
  return applyQuery(orders, query, { fields: columns })
}
</script>

<template>
  <Table
    :columns="columns"
    :load="load"
    label="Orders from a server"
    :default-query="{ pageItems: 10 }"
    searchable
  >
    <template #toolbar>
      <Button size="sm" color="secondary" variant="ghost" :aria-pressed="offline" @click="offline = !offline"
        >Make requests fail</Button
      >
    </template>
  </Table>
</template>
