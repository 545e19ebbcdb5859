<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'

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
  { field: 'total', type: 'number', currency: 'EUR', aggregate: 'sum' },
]
</script>

<template>
  <Table
    :columns="columns"
    :items="orders"
    label="Orders to export"
    :default-query="{ pageItems: 10 }"
    :exportable="{ fileName: 'orders', separator: ';', decimal: ',', footer: true }"
    printable
    selectable
    searchable
  />
</template>
