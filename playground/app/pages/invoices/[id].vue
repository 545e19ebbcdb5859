<script setup lang="ts">
import type { Invoice } from '#shared/schemas.ts'

const invoice = await usePageData<Invoice>(`invoices/${Number(useRoute().params.id)}`)
const form = useTemplateRef('form')

function onStored(stored: Invoice) {
  invoice.value = stored
  void form.value?.refresh()
}
</script>

<template>
  <div>
    <AppHeader :title="invoice.number" :parent="{ label: 'Invoices', to: '/invoices' }">
      <template #status><StatusTag :status="invoice.status" /></template>
    </AppHeader>
    <div class="invoice-page">
      <InvoiceForm
        ref="form"
        :record-key="invoice.id"
        @saved="invoice = $event"
        @removed="navigateTo('/invoices')"
      />
      <InvoicePdf :invoice @stored="onStored" />
    </div>
  </div>
</template>
