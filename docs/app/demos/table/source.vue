<script setup lang="ts">
import { provideSources, Table, type TableColumn } from 'strapvue'
import { arraySource } from 'strapvue/data'

const supplierFields: TableColumn[] = [{ field: 'name', required: true }]
const fields: TableColumn[] = [
  { field: 'name', required: true },
  { field: 'stock', type: 'integer', min: 0 },
  { field: 'supplierId', label: 'Supplier', reference: { source: 'suppliers', label: 'name' } },
]
const suppliers = [
  { id: 1, name: 'Northern Steel' },
  { id: 2, name: 'Alpine Timber' },
]
const products = [
  { id: 1, name: 'Hinge', stock: 240, supplierId: 1 },
  { id: 2, name: 'Plank', stock: 35, supplierId: 2 },
  { id: 3, name: 'Rivet', stock: 0, supplierId: 7 },
]

provideSources({
  suppliers: arraySource(suppliers, { fields: supplierFields }),
  products: arraySource(products, { fields }),
})
</script>

<template>
  <Table source="products" :columns="fields" label="Products" searchable undo-delete />
</template>
