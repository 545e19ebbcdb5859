<script setup lang="ts">
import { type QueryPageOptions, type QueryResult, toSearchParams } from 'strapvue/query'
import {
  INVOICE_STATUSES,
  invoiceChangesSchema,
  invoiceColumns,
  invoiceDefaults,
  type InvoiceRow,
} from '#shared/invoices.ts'

useHead({ title: 'Invoices' })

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

const colorOf = (status: string) => INVOICE_STATUSES.find(({ value }) => value === status)?.color
</script>

<template>
  <div>
    <h1 class="h3 mb-1">Invoices</h1>
    <p class="text-body-secondary">
      Generated data. Every sort, search and filter runs in SQL, and stays in the address.
    </p>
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
      :initial-result="firstPage"
      :schema="invoiceChangesSchema"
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
      state-key="playground.invoices"
    >
      <template #cell-status="{ value, text }"
        ><Tag size="sm" :color="colorOf(value)">{{ text }}</Tag></template
      >
      <template #detail="{ row }"><InvoiceLines :invoice="row" /></template>
    </Table>
  </div>
</template>
