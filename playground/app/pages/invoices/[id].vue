<script setup lang="ts">
import type { Invoice, InvoiceInput } from '#shared/schemas.ts'

const toast = useToast()
const path = `invoices/${Number(useRoute().params.id)}`
const invoice = await usePageData<Invoice>(path)

async function save(values: InvoiceInput) {
  const body = { ...values, revision: invoice.value.revision }
  invoice.value = await api<Invoice>(path, { method: 'PUT', body })
  toast.success(`${values.number} was saved.`)
}
</script>

<template>
  <div>
    <PageHeader :title="invoice.number" :parent="{ label: 'Invoices', to: '/invoices' }">
      <template #status><StatusTag :status="invoice.status" /></template>
    </PageHeader>
    <div class="invoice-page">
      <InvoiceForm :initial="invoice" :customer="invoice.customer" :save />
      <InvoicePdf :invoice />
    </div>
  </div>
</template>
