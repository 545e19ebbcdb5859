<script setup lang="ts">
import houseIcon from 'bootstrap-icons/icons/house.svg?raw'
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import { Avatar, Layout, Menu } from 'strapvue'
import { ref } from 'vue'

const active = ref('home')
const items = [
  { label: 'Home', value: 'home', icon: houseIcon },
  { label: 'Invoices', value: 'invoices', icon: receiptIcon },
]
</script>

<template>
  <Layout
    nested
    rail
    class="border"
    style="--sv-layout-height: 18rem; --sv-sidebar-width: 11rem; isolation: isolate"
    ><template #header
      ><strong class="flex-grow-1">Invoicing</strong><Avatar size="sm" name="Sales Team"
    /></template>
    <template #sidebar
      ><Menu label="Invoicing" :items :active @select="active = String($event.value)"
    /></template>
    <p>The {{ active }} page.</p>
    <template #footer>Version 1</template></Layout
  >
</template>
