<script setup lang="ts">
import archiveIcon from 'bootstrap-icons/icons/archive.svg?raw'
import downloadIcon from 'bootstrap-icons/icons/download.svg?raw'
import plusLgIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import printerIcon from 'bootstrap-icons/icons/printer.svg?raw'
import starIcon from 'bootstrap-icons/icons/star.svg?raw'
import trashIcon from 'bootstrap-icons/icons/trash.svg?raw'
import { Toolbar, type ToolbarItem } from 'strapvue'
import { computed, ref } from 'vue'

const starred = ref(false)
const done = ref('')
const items = computed<ToolbarItem[]>(() => [
  { label: 'New', icon: plusLgIcon, color: 'primary', variant: 'solid' },
  { label: 'Print', icon: printerIcon },
  {
    label: 'Star',
    icon: starIcon,
    iconOnly: true,
    checked: starred.value,
    onSelect: () => (starred.value = !starred.value),
  },
  { type: 'separator' },
  { label: 'Export', icon: downloadIcon, children: [{ label: 'As CSV' }, { label: 'As PDF' }] },
  { label: 'Archive', icon: archiveIcon, disabled: true },
  { label: 'Delete', icon: trashIcon, color: 'danger' },
])
</script>

<template>
  <div style="max-width: 100%; overflow: hidden; resize: horizontal">
    <Toolbar :items label="Invoice" bordered @select="done = $event.label" />
    <p class="mt-2 mb-0" role="status">Chosen: {{ done }}</p>
  </div>
</template>
