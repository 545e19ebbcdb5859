<script setup lang="ts">
import { defineFields, Switch, Table } from 'strapvue'
import { applyQuery, type QueryPageOptions } from 'strapvue/query'
import { ref, useTemplateRef, watchEffect } from 'vue'

// Stands in for a database that others change too.
let stored = ['Desk lamp', 'Monitor arm', 'Notebook', 'Office chair'].map((name, id) => ({
  id,
  name,
  stock: 40 + id,
}))
type Product = (typeof stored)[number]

const columns = defineFields<Product>([
  { field: 'name', label: 'Product', required: true },
  { field: 'stock', type: 'integer', aggregate: 'sum' },
])

const load = (query: QueryPageOptions) => applyQuery(stored, query, { fields: columns })

function save({ id }: Product, { changes }: { changes: Partial<Product> }) {
  stored = stored.map((product) => (product.id === id ? { ...product, ...changes } : product))
}

const table = useTemplateRef('table')
const isLive = ref(false)
watchEffect((onCleanup) => {
  if (!isLive.value) return
  const timer = setInterval(() => {
    stored = stored.map((product) => ({ ...product, stock: Math.floor(Math.random() * 100) }))
    table.value?.refresh()
  }, 2000)
  onCleanup(() => clearInterval(timer))
})
</script>

<template>
  <Switch v-model="isLive" label="Change the stock every two seconds" />
  <Table
    ref="table"
    :columns="columns"
    :load="load"
    :save="save"
    :default-query="{ sort: [{ field: 'stock', order: 'desc' }] }"
    label="Live stock"
    edit-mode="cell"
    :pagination="false"
    selectable
  />
</template>
