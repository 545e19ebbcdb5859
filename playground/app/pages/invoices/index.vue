<script setup lang="ts">
import { type QueryPageOptions, type QueryResult, toSearchParams } from 'strapvue/query'
import { invoiceColumns, invoiceDefaults, type InvoiceRow } from '#shared/invoices.ts'
import { invoiceTermsSchema } from '#shared/schemas.ts'

const linkError = ref<string>()
const query = useUrlQuery({
  fields: invoiceColumns,
  defaults: invoiceDefaults,
  onError: ({ message }) => (linkError.value = message),
})

const load = (wanted: QueryPageOptions, options?: { signal: AbortSignal }) =>
  api<QueryResult<InvoiceRow>>(`invoices?${toSearchParams(wanted)}`, options)
const save = (invoice: InvoiceRow) => api(`invoices/${invoice.id}`, { method: 'PATCH', body: invoice })
const remove = (ids: number[]) => api('invoices', { method: 'DELETE', body: { ids } })

const { data: firstPage } = await useAsyncData('invoices', () => load(query.value))
</script>

<template>
  <div>
    <PageHeader title="Invoices"><Button to="/invoices/new">New invoice</Button></PageHeader>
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
      label="Invoices"
      :columns="invoiceColumns"
      :query-version="2"
      :initial-result="firstPage"
      :schema="invoiceTermsSchema"
      :load
      :save
      :remove
      searchable
      advanced-filter
      selectable
      resizable
      reorderable
      column-picker
      exportable
      printable
      state-key="playground.invoices"
    >
      <template #cell-number="{ row }"
        ><NuxtLink :to="`/invoices/${row.id}`">{{ row.number }}</NuxtLink></template
      >
      <template #cell-status="{ value }"><StatusTag :status="value" /></template>
      <template #detail="{ row }"><InvoiceLines :invoice="row" /></template>
    </Table>
  </div>
</template>
