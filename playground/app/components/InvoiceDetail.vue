<script setup lang="ts">
import type { EditorItem } from 'strapvue'
import { COUNTRIES, type InvoiceRow } from '#shared/invoices.ts'

const { invoice } = defineProps<{ invoice: InvoiceRow }>()

const source = useSource('invoiceList')
const address: EditorItem<InvoiceRow>[] = [
  { field: 'customer' },
  { field: 'city' },
  { field: 'country', lookup: COUNTRIES },
]
const history = computed(() => {
  const { status, issuedOn, dueOn } = invoice
  return [
    { label: 'Issued', time: issuedOn, pending: status === 'draft' },
    status === 'overdue'
      ? { label: 'Overdue', time: dueOn, color: 'danger' as const }
      : { label: 'Due', time: dueOn, pending: status !== 'paid' },
    { label: 'Paid', color: 'success' as const, pending: status !== 'paid' },
  ]
})

const markPaid = () =>
  source.update!([{ key: invoice.id, values: { status: 'paid' }, previous: { status: invoice.status } }])
</script>

<template>
  <div class="invoice-detail">
    <Descriptions :model="invoice" :items="address" :items-per-row="3" size="sm" />
    <Timeline :items="history" layout="horizontal" label="History" />
    <ConfirmPopover
      v-if="invoice.status !== 'paid'"
      :title="`Has ${invoice.number} been paid?`"
      confirm-label="Yes, paid"
      :action="markPaid"
    >
      <template #trigger><Button size="sm" variant="outline">Mark as paid</Button></template>
    </ConfirmPopover>
  </div>
  <Divider align="start">Lines</Divider>
  <InvoiceLines :invoice />
</template>
