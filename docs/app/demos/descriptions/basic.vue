<script setup lang="ts">
import { Descriptions, Tag, type EditorItem } from 'strapvue'

const invoice = {
  number: 'INV-1042',
  status: 'paid',
  issuedOn: '2026-03-14',
  total: 1280.5,
  sent: true,
  note: null,
}
const items: EditorItem<typeof invoice>[] = [
  { field: 'number' },
  { field: 'status', lookup: [{ value: 'paid', label: 'Paid' }] },
  { field: 'issuedOn', type: 'date' },
  { field: 'total', currency: 'EUR' },
  { field: 'sent' },
  { field: 'note' },
]
</script>

<template>
  <Descriptions :model="invoice" :items title="Invoice" bordered inline-labels
    ><template #value-status="{ text }"><Tag color="success">{{ text }}</Tag></template></Descriptions
  >
</template>
