<script setup lang="ts">
import type { InvoiceInput } from '#shared/schemas.ts'

const toast = useToast()
const suggestion = await usePageData<{ number: string }>('invoices/next-number')
// Kept from the server's render, whose clock may be on another day.
const { data: initial } = await useAsyncData(async () => newInvoice(suggestion.value.number))

async function save(body: InvoiceInput) {
  const { id } = await api<{ id: number }>('invoices', { method: 'POST', body })
  toast.success(`${body.number} was created.`)
  await navigateTo(`/invoices/${id}`, { replace: true })
}
</script>

<template>
  <div>
    <PageHeader title="New invoice" :parent="{ label: 'Invoices', to: '/invoices' }" />
    <div class="invoice-page">
      <InvoiceForm :initial="initial!" :save />
      <Card><Empty title="No PDF yet" description="It appears here once the invoice is saved." /></Card>
    </div>
  </div>
</template>
