<script setup lang="ts">
import { ScrollArea } from 'strapvue'
</script>

<template>
  <ScrollArea max-height="10rem" label="Deliveries" class="border rounded"
    ><div v-for="number in 20" :key="number" class="px-3 py-2">Delivery {{ number }}</div></ScrollArea
  >
</template>
