<script setup lang="ts">
import { Table, type TableColumn, Tag } from 'strapvue'

const products = [
  { id: 1, name: 'Desk lamp', stock: 14, price: 39.9 },
  { id: 2, name: 'Monitor arm', stock: 0, price: 89 },
  { id: 3, name: 'Notebook', stock: 230, price: 4.5 },
  { id: 4, name: 'Office chair', stock: 6, price: 349 },
]

const columns: TableColumn<(typeof products)[number]>[] = [
  { field: 'name', label: 'Product', aggregate: 'count' },
  { field: 'stock', type: 'integer', headerGroup: 'Warehouse', aggregate: 'sum' },
  { field: 'price', type: 'number', currency: 'EUR', headerGroup: 'Warehouse', aggregate: 'average' },
]
</script>

<template>
  <Table :columns="columns" :items="products" label="Stock" :pagination="false" :filterable="false" striped>
    <template #header-price>Price <small class="fw-normal">(net)</small></template>
    <template #cell-stock="{ value, text }">
      <Tag v-if="value === 0" color="danger" size="sm">Sold out</Tag>
      <template v-else>{{ text }}</template>
    </template>
  </Table>
</template>
