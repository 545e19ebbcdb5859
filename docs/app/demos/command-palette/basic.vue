<script setup lang="ts">
import personIcon from 'bootstrap-icons/icons/person.svg?raw'
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'
import { Button, CommandPalette, useToast, type CommandItem } from 'strapvue'
import { ref } from 'vue'

const toast = useToast()
const open = ref(false)
const items: CommandItem[] = [
  { label: 'New invoice', group: 'Create', icon: receiptIcon, keywords: ['bill'] },
  { label: 'New customer', group: 'Create', icon: personIcon },
]
const menu = [
  {
    label: 'Manual',
    children: [
      { label: 'Forms', to: '/guide/forms' },
      { label: 'Themes', to: '/guide/themes' },
    ],
  },
]

async function load(search: string) {
  await new Promise((resolve) => setTimeout(resolve, 300))
  return ['INV-1041', 'INV-1042', 'INV-1043']
    .filter((number) => number.includes(search.toUpperCase()))
    .map((label) => ({ label, group: 'Invoices' }))
}
</script>

<template>
  <div>
    <Button color="secondary" variant="outline" :icon="searchIcon" @click="open = true"
      >Commands (Ctrl+J)</Button
    ><CommandPalette
      v-model:open="open"
      :items
      :menu
      :load
      shortcut="mod+j"
      state-key="demo.commands"
      @select="toast.show($event.label)"
    />
  </div>
</template>
