<script setup lang="ts">
import downloadIcon from 'bootstrap-icons/icons/download.svg?raw'
import pencilIcon from 'bootstrap-icons/icons/pencil.svg?raw'
import sendIcon from 'bootstrap-icons/icons/send.svg?raw'
import trashIcon from 'bootstrap-icons/icons/trash.svg?raw'
import { Dropdown, type DropdownItem } from 'strapvue'
import { ref } from 'vue'

const chosen = ref('')
const items: DropdownItem[] = [
  { type: 'heading', label: 'Invoice 1042' },
  { label: 'Edit', icon: pencilIcon },
  { label: 'Export', icon: downloadIcon, children: [{ label: 'PDF' }, { label: 'CSV' }] },
  { label: 'Send', icon: sendIcon, disabled: true },
  { type: 'separator' },
  { label: 'Delete', icon: trashIcon, color: 'danger' },
]
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-3">
    <Dropdown label="Actions" :items @select="chosen = $event.label" />
    <span role="status">{{ chosen }}</span>
  </div>
</template>
