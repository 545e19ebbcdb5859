<script setup lang="ts">
import { invoiceColumns, invoiceDefaults } from '#shared/invoices.ts'
import { invoiceTermsSchema } from '#shared/schemas.ts'

const linkError = ref<string>()
const query = useUrlQuery({
  fields: invoiceColumns,
  defaults: invoiceDefaults,
  version: 2,
  onError: ({ message }) => (linkError.value = message),
})
</script>

<template>
  <div>
    <AppHeader title="Invoices"><Button to="/invoices/new">New invoice</Button></AppHeader>
    <Alert
      v-if="linkError"
      color="warning"
      title="This link could not be read, so all invoices are shown."
      closable
      @close="linkError = undefined"
      >{{ linkError }}</Alert
    >
    <Table
      v-model:query="query"
      source="invoiceList"
      label="Invoices"
      :columns="invoiceColumns"
      :schema="invoiceTermsSchema"
      searchable
      advanced-filter
      selectable
      resizable
      reorderable
      column-picker
      exportable
      printable
      groupable
      views="playground.invoice-views"
      state-key="playground.invoices"
    >
      <template #cell-number="{ row }"
        ><NuxtLink :to="`/invoices/${row.id}`">{{ row.number }}</NuxtLink></template
      >
      <template #cell-status="{ value }"><StatusTag :status="value" /></template>
      <template #detail="{ row }"><InvoiceDetail :invoice="row" /></template>
    </Table>
  </div>
</template>
