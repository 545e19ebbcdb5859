<script setup lang="ts">
import { type InvoiceRow, lineColumns } from '#shared/invoices.ts'

defineProps<{ invoice: InvoiceRow }>()
</script>

<template>
  <Table
    source="lines"
    :source-filter="{ field: 'invoiceId', action: 'equal', value: invoice.id }"
    :columns="lineColumns"
    :default-query="{ pageItems: 200 }"
    :label="`Lines of ${invoice.number}`"
    size="sm"
    layout="table"
    :pagination="false"
    :sortable="false"
    :filterable="false"
  />
  <p v-if="invoice.note" class="mt-3 mb-0">{{ invoice.note }}</p>
</template>
