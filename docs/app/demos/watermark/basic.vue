<script setup lang="ts">
import { Descriptions, Watermark } from 'strapvue'

const invoice = {
  number: 'INV-1043',
  customer: 'Northern Timber',
  issuedOn: '2026-03-14',
  dueOn: '2026-04-13',
}
</script>

<template>
  <Watermark :text="['Draft', 'Not for payment']" :gap="48"
    ><Descriptions :model="invoice" class="p-4"
  /></Watermark>
</template>
