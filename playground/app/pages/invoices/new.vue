<script setup lang="ts">
import type { Invoice } from '#shared/schemas.ts'

const suggestion = await usePageData<{ number: string }>('invoices/next-number')
// Kept from the server's render, whose clock may be on another day.
const { data: initial } = await useAsyncData(async () => newInvoice(suggestion.value.number))
const open = ({ id }: Invoice) => navigateTo(`/invoices/${id}`, { replace: true })
</script>

<template>
  <div>
    <AppHeader title="New invoice" :parent="{ label: 'Invoices', to: '/invoices' }" />
    <div class="invoice-page">
      <InvoiceForm :new-record="() => initial" @saved="open" />
      <Card><Empty title="No PDF yet" description="It appears here once the invoice is saved." /></Card>
    </div>
  </div>
</template>
