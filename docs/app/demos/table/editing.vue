<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import { ref } from 'vue'

const products = ref([
  { id: 1, name: 'Desk lamp', stock: 14, price: 39.9 },
  { id: 2, name: 'Monitor arm', stock: 0, price: 89 },
  { id: 3, name: 'Notebook', stock: 230, price: 4.5 },
  { id: 4, name: 'Office chair', stock: 6, price: 349 },
])
type Product = (typeof products.value)[number]

const columns: TableColumn<Product>[] = [
  { field: 'name', label: 'Product', required: true },
  { field: 'stock', type: 'integer', min: 0, required: true },
  { field: 'price', type: 'number', currency: 'EUR', min: 0, required: true },
]
let nextId = 5

function save(product: Product, { isNew }: { isNew: boolean }) {
  if (products.value.some(({ id, name }) => id !== product.id && name === product.name)) {
    throw Object.assign(new Error('Refused'), { errors: { name: 'Another product has this name.' } })
  }
  if (isNew) products.value.push({ ...product, id: nextId++ })
  else products.value = products.value.map((other) => (other.id === product.id ? product : other))
}

function remove(ids: number[]) {
  products.value = products.value.filter(({ id }) => !ids.includes(id))
}
</script>

<template>
  <Table
    :columns="columns"
    :items="products"
    label="Products to edit"
    :new-row="() => ({ stock: 0 })"
    :save="save"
    :remove="remove"
    selectable
  />
</template>
