<script setup lang="ts">
import { VirtualList } from 'strapvue'
import { ref } from 'vue'

const orders = ref<string[]>([])

async function load(offset: number) {
  await new Promise((resolve) => setTimeout(resolve, 300))
  return offset < 100 ? Array.from({ length: 25 }, (_, index) => `Order ${offset + index + 1}`) : []
}
</script>

<template>
  <VirtualList v-model:items="orders" :load height="14rem" label="Orders" class="border rounded"
    ><template #default="{ item }"><div class="px-3 py-2">{{ item }}</div></template
    ><template #end>That is all.</template></VirtualList
  >
</template>
