<script setup lang="ts">
import { httpSource } from 'strapvue/data'
import { customerFields } from '#shared/invoices.ts'

provideSources({
  customers: httpSource('/api/sources/customers', { fields: customerFields }),
  invoiceList: httpSource('/api/sources/invoice-list'),
  invoices: httpSource('/api/sources/invoices'),
  lines: httpSource('/api/sources/lines'),
  products: httpSource('/api/sources/products'),
})
</script>

<template>
  <AppFrame><NuxtPage /></AppFrame>
</template>
