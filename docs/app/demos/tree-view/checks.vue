<script setup lang="ts">
import { TreeView, type TreeItem, type TreeKey } from 'strapvue'
import { ref } from 'vue'

const selection = ref<TreeKey[]>(['sao'])
const expanded = ref<TreeKey[]>(['br'])
const items: TreeItem[] = [
  {
    value: 'br',
    label: 'Brazil',
    children: [
      { value: 'sao', label: 'São Paulo' },
      { value: 'rec', label: 'Recife' },
    ],
  },
  {
    value: 'no',
    label: 'Norway',
    children: [
      { value: 'osl', label: 'Oslo' },
      { value: 'tos', label: 'Tromsø', disabled: true },
    ],
  },
]
</script>

<template>
  <TreeView
    v-model:selection="selection"
    v-model:expanded="expanded"
    label="Offices"
    :items
    checkable
    searchable
  />
  <p class="mt-2 mb-0">Selected: {{ selection.join(', ') }}</p>
</template>
