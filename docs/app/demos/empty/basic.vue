<script setup lang="ts">
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import { Button, Empty } from 'strapvue'
</script>

<template>
  <Empty :icon="receiptIcon" title="No invoices yet" description="They appear here as you write them."
    ><Button>Write an invoice</Button></Empty
  >
</template>
