<script setup lang="ts">
import { Splitter, type SplitterItem } from 'strapvue'
import { ref } from 'vue'

const items: SplitterItem[] = [
  { value: 'folders', label: 'Folders', size: 30, min: 20, max: 50, collapsible: true },
  { value: 'messages', label: 'Messages', size: 70, min: 30 },
]
const sizes = ref([30, 70])
</script>

<template>
  <Splitter
    v-model:sizes="sizes"
    :items
    state-key="demo.splitter"
    class="border rounded"
    style="height: 10rem"
    ><template #folders><div class="p-3">Folders</div></template
    ><template #messages><div class="p-3">Messages, {{ Math.round(sizes[1]!) }}%</div></template></Splitter
  >
</template>
