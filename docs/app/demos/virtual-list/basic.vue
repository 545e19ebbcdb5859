<script setup lang="ts">
import { VirtualList } from 'strapvue'

const notes = Array.from({ length: 10_000 }, (_, index) => ({
  id: index + 1,
  text: 'Checked and booked. '.repeat(1 + (index % 4) * 3),
}))
</script>

<template>
  <VirtualList
    v-slot="{ item }"
    :items="notes"
    item-key="id"
    :item-height="64"
    height="16rem"
    label="Notes"
    class="border rounded"
    ><div class="px-3 py-2 border-bottom">
      <strong>Note {{ item.id }}</strong>
      <div>{{ item.text }}</div>
    </div></VirtualList
  >
</template>
