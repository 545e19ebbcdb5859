<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import { arraySource } from 'strapvue/data'

const fields: TableColumn[] = [
  { field: 'name', label: 'Product', required: true },
  { field: 'unit', lookup: ['Piece', 'Box', 'Metre'] },
  { field: 'stock', type: 'integer', min: 0 },
  { field: 'price', type: 'number', currency: 'EUR', min: 0 },
]
const names = ['Hinge', 'Plank', 'Rivet', 'Bracket', 'Dowel', 'Washer', 'Latch', 'Rail']
const products = arraySource(
  names.map((name, index) => ({ id: index + 1, name, unit: 'Piece', stock: index * 35, price: 1.5 + index })),
  { fields },
)
</script>

<template>
  <Table
    :source="products"
    :columns="fields"
    :default-query="{ pageItems: 5 }"
    :page-sizes="[5, 10]"
    label="Price list"
    edit-mode="batch"
    selectable
    bulk-edit
    importable
    bordered
  />
</template>
