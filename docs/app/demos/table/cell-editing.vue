<script setup lang="ts">
import { defineFields, Table } from 'strapvue'
import { ref } from 'vue'

const products = ref([
  { id: 1, name: 'Desk lamp', stock: 14, price: 39.9 },
  { id: 2, name: 'Monitor arm', stock: 0, price: 89 },
  { id: 3, name: 'Notebook', stock: 230, price: 4.5 },
  { id: 4, name: 'Office chair', stock: 6, price: 349 },
])
type Product = (typeof products.value)[number]

const columns = defineFields<Product>([
  { field: 'name', label: 'Product', required: true },
  { field: 'stock', type: 'integer', min: 0, required: true },
  {
    field: 'price',
    type: 'number',
    currency: 'EUR',
    min: 0,
    required: true,
    format: (price) => (price ? `€${price.toFixed(2)}` : 'Free'),
  },
])

function save(product: Product) {
  products.value = products.value.map((other) => (other.id === product.id ? product : other))
}
</script>

<template>
  <Table
    :columns="columns"
    :items="products"
    label="Products to edit in place"
    :save="save"
    edit-mode="cell"
    :pagination="false"
    bordered
  />
</template>
