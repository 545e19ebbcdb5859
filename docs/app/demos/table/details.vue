<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'

const products = [
  { id: 1, name: 'Desk lamp', stock: 14, price: 39.9 },
  { id: 2, name: 'Monitor arm', stock: 0, price: 89 },
  { id: 3, name: 'Notebook', stock: 230, price: 4.5 },
  { id: 4, name: 'Office chair', stock: 6, price: 349 },
]

const columns: TableColumn<(typeof products)[number]>[] = [
  { field: 'name', label: 'Product' },
  { field: 'stock', type: 'integer' },
  { field: 'price', type: 'number', currency: 'EUR' },
]
</script>

<template>
  <Table :columns="columns" :items="products" label="Products with details" :pagination="false">
    <template #detail="{ row }"
      >The stock of this product is worth €{{ (row.stock * row.price).toFixed(2) }}.</template
    >
  </Table>
</template>
