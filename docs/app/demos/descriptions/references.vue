<script setup lang="ts">
import { Descriptions, type EditorItem } from 'strapvue'
import { arraySource } from 'strapvue/data'

const suppliers = arraySource([{ id: 7, name: 'Northern Timber' }], { fields: [{ field: 'name' }] })
const product = { name: 'Oak shelf', supplierId: 7, stock: 1240 }
const items: EditorItem<typeof product>[] = [
  { field: 'name' },
  { field: 'supplierId', label: 'Supplier', reference: { source: suppliers, label: 'name' } },
  { field: 'stock' },
]
</script>

<template>
  <Descriptions :model="product" :items :items-per-row="3" />
</template>
