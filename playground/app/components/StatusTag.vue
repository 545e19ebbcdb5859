<script setup lang="ts">
import { INVOICE_STATUSES, type InvoiceStatus } from '#shared/invoices.ts'

const { status } = defineProps<{ status: InvoiceStatus }>()
const look = computed(() => INVOICE_STATUSES.find(({ value }) => value === status)!)
</script>

<template>
  <Tag size="sm" :color="look.color">{{ look.label }}</Tag>
</template>
