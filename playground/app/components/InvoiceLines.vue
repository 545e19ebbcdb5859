<script setup lang="ts">
import type { TableColumn } from 'strapvue'
import { CURRENCY, type InvoiceRow } from '#shared/invoices.ts'
import type { Invoice, InvoiceLine } from '#shared/schemas.ts'

const { invoice } = defineProps<{ invoice: InvoiceRow }>()

const columns: TableColumn<InvoiceLine>[] = [
  { field: 'description' },
  { field: 'quantity', type: 'integer', width: 120 },
  { field: 'unitPrice', type: 'number', currency: CURRENCY, width: 140 },
]

async function load(_query: unknown, { signal }: { signal: AbortSignal }) {
  const { lines } = await api<Invoice>(`invoices/${invoice.id}`, { signal })
  return { items: lines.map((line, id) => ({ ...line, id })), total: lines.length }
}
</script>

<template>
  <Table
    :columns
    :load
    :label="`Lines of ${invoice.number}`"
    size="sm"
    layout="table"
    :pagination="false"
    :sortable="false"
    :filterable="false"
  />
  <p v-if="invoice.note" class="mt-3 mb-0">{{ invoice.note }}</p>
</template>
