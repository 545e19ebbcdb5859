<script setup lang="ts">
import { type TabItem, Tabs, Textarea, useConfirm } from 'strapvue'
import { reactive, ref } from 'vue'

const tabs = ref<TabItem[]>([
  { value: 'all', label: 'All orders', closable: false },
  { value: '1041', label: 'Order 1041' },
  { value: '1042', label: 'Order 1042' },
])
const notes = reactive<Record<string, string | null>>({})
const confirm = useConfirm()

const mayLeave = (_next: TabItem, current: TabItem) =>
  !notes[current.value] || confirm('Leave this note unsent?')
const close = (tab: TabItem) => (tabs.value = tabs.value.filter(({ value }) => value !== tab.value))
</script>

<template>
  <Tabs v-slot="{ item }" :items="tabs" label="Open orders" closable :before-leave="mayLeave" @close="close">
    <Textarea v-model="notes[item.value]" :label="`Note on ${item.label}`" />
  </Tabs>
</template>
