<script setup lang="ts">
import type { PivotLayout } from 'strapvue'
import { invoiceColumns } from '#shared/invoices.ts'

const layout = ref<Partial<PivotLayout>>({
  rows: [{ field: 'country' }, { field: 'status' }],
  columns: [{ field: 'issuedOn', bucket: 'year' }],
  values: [{ field: 'total', label: 'Amount' }],
})
</script>

<template>
  <div>
    <AppHeader title="Report" />
    <PivotTable
      v-model:layout="layout"
      source="invoiceList"
      label="Invoices"
      :fields="invoiceColumns"
      exportable
    />
  </div>
</template>
