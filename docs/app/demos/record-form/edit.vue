<script setup lang="ts">
import { Button, type EditorItem, RecordForm } from 'strapvue'
import { arraySource } from 'strapvue/data'

const suppliers = arraySource([
  { id: 1, name: 'Northern Steel' },
  { id: 2, name: 'Alpine Timber' },
])
const fields: EditorItem[] = [
  { field: 'name', required: true },
  { field: 'stock', type: 'integer', min: 0 },
  { field: 'supplierId', label: 'Supplier', reference: { source: suppliers, label: 'name' } },
]
const rows: Record<string, unknown>[] = [{ id: 1, name: 'Hinge', stock: 240, supplierId: 1 }]
const products = arraySource(rows, { fields })

const sellElsewhere = () => (rows[0] = { ...rows[0], stock: Number(rows[0]!.stock) - 1 })
</script>

<template>
  <RecordForm :source="products" :record-key="1" :items="fields" :removable="false" :confirm-leave="false">
    <template #actions>
      <Button color="secondary" variant="outline" @click="sellElsewhere">Sell one elsewhere</Button>
    </template>
  </RecordForm>
</template>
