<script setup lang="ts">
import { Badge, Table, type TableColumn } from 'strapvue'

const STATUS_COLORS = { Paid: 'success', Open: 'primary', Overdue: 'danger' } as const
const statuses = Object.keys(STATUS_COLORS) as (keyof typeof STATUS_COLORS)[]

const invoices = Array.from({ length: 10_000 }, (_, index) => ({
  id: index + 1,
  customer: `Customer ${((index * 37) % 250) + 1}`,
  due: new Date(Date.UTC(2026, 0, 1 + ((index * 53) % 365))).toISOString().slice(0, 10),
  status: statuses[((index * index) % 7) % 3]!,
  amount: (((index + 3) * 791_903) % 900_000) / 100,
}))

const columns: TableColumn<(typeof invoices)[number]>[] = [
  { field: 'id', type: 'integer', label: 'No.', sortable: true },
  { field: 'customer', type: 'text', sortable: true, filterable: true },
  { field: 'due', type: 'date', sortable: true, filterable: true },
  { field: 'status', lookup: statuses.map((value) => ({ value, label: value })), filterable: true },
  { field: 'amount', type: 'number', currency: 'EUR', sortable: true, filterable: true },
]
</script>

<template>
  <Table
    :columns
    :items="invoices"
    row-key="id"
    label="Invoices"
    searchable
    selectable
    virtual
    height="22rem"
  >
    <template #cell-status="{ row }"
      ><Badge :color="STATUS_COLORS[row.status]" dot>{{ row.status }}</Badge></template
    >
  </Table>
</template>
