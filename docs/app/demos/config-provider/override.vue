<script setup lang="ts">
import { ConfigProvider, Empty } from 'strapvue'
</script>

<template>
  <ConfigProvider :messages="{ app: { empty: 'All invoices are paid' } }"><Empty /></ConfigProvider>
</template>
