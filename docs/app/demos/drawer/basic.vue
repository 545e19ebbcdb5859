<script setup lang="ts">
import { Button, Drawer } from 'strapvue'
import { ref } from 'vue'

const edges = ['start', 'end', 'top', 'bottom'] as const
const placement = ref<(typeof edges)[number]>('end')
const open = ref(false)

function show(edge: typeof placement.value) {
  placement.value = edge
  open.value = true
}
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Button v-for="edge in edges" :key="edge" variant="outline" @click="show(edge)">{{ edge }}</Button>
  </div>
  <Drawer v-model:open="open" title="Invoice 1042" :placement
    ><p>Sent on 3 March, and not paid yet.</p>
    <template #footer="{ close }"><Button @click="close">Done</Button></template></Drawer
  >
</template>
