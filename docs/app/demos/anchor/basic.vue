<script setup lang="ts">
import { Anchor, ScrollArea } from 'strapvue'

const items = [
  { label: 'Customer', to: '#part-customer' },
  { label: 'Lines', to: '#part-lines' },
  { label: 'Payment', to: '#part-payment' },
]
</script>

<template>
  <div class="d-flex gap-3">
    <Anchor :items label="Parts of the invoice" /><ScrollArea
      height="11rem"
      label="Invoice"
      class="flex-grow-1 border rounded"
      ><div
        v-for="{ label, to } in items"
        :id="to.slice(1)"
        :key="to"
        class="p-3 border-bottom"
        style="height: 9rem"
      >
        {{ label }}
      </div></ScrollArea
    >
  </div>
</template>
