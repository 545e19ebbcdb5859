<script setup lang="ts">
import type { Invoice } from '#shared/schemas.ts'

const invoice = await usePageData<Invoice>(`invoices/${Number(useRoute().params.id)}`)
</script>

<template>
  <div>
    <AppHeader :title="invoice.number" :parent="{ label: 'Invoices', to: '/invoices' }">
      <template #status><StatusTag :status="invoice.status" /></template>
    </AppHeader>
    <div class="invoice-page">
      <InvoiceForm :record-key="invoice.id" @saved="invoice = $event" @removed="navigateTo('/invoices')" />
      <InvoicePdf :invoice />
    </div>
  </div>
</template>
