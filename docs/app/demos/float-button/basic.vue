<script setup lang="ts">
import chatIcon from 'bootstrap-icons/icons/chat.svg?raw'
import { FloatButton, ScrollArea, useToast } from 'strapvue'

const toast = useToast()
const items = [{ label: 'Invoice' }, { label: 'Credit note' }, { label: 'Customer' }]
</script>

<template>
  <ScrollArea height="11rem" label="Documents" class="border rounded"
    ><div v-for="number in 12" :key="number" class="px-3 py-2">Document {{ number }}</div>
    <FloatButton
      label="Messages"
      :icon="chatIcon"
      color="secondary"
      :badge="3"
      :offset="60"
      @click="toast.show('Messages')" /><FloatButton
      label="New"
      extended
      :items
      @select="toast.show($event.label)"
  /></ScrollArea>
</template>
