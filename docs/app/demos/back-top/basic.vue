<script setup lang="ts">
import { BackTop, ScrollArea } from 'strapvue'
</script>

<template>
  <ScrollArea height="11rem" label="Log" class="border rounded"
    ><div v-for="number in 30" :key="number" class="px-3 py-2">Entry {{ number }}: scroll down</div>
    <BackTop :threshold="80"
  /></ScrollArea>
</template>
