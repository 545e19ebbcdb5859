<script setup lang="ts">
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import { Tabs } from 'strapvue'
import { ref } from 'vue'

const tab = ref('details')
const items = [
  { value: 'details', label: 'Details', icon: receiptIcon },
  { value: 'payments', label: 'Payments', badge: 2 },
  { value: 'history', label: 'History', disabled: true },
]
</script>

<template>
  <Tabs v-model="tab" label="Invoice" :items
    ><template #details>Issued on 3 March, due on 2 April.</template>
    <template #payments>Two payments have arrived.</template></Tabs
  >
</template>
