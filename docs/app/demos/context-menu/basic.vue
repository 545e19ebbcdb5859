<script setup lang="ts">
import { ContextMenu, type DropdownItem } from 'strapvue'
import { ref } from 'vue'

const files = ['january.pdf', 'february.pdf']
const outcome = ref('Right-click a file.')
const items: DropdownItem[] = [
  { label: 'Open' },
  { label: 'Rename' },
  { type: 'separator' },
  { label: 'Delete', color: 'danger' },
]
</script>

<template>
  <ContextMenu
    :items
    label="File"
    @select="(item, target) => (outcome = `${item.label} ${target.textContent}`)"
    ><div class="list-group">
      <button v-for="file in files" :key="file" class="list-group-item list-group-item-action">
        {{ file }}
      </button>
    </div></ContextMenu
  >
  <p class="mt-3 mb-0" role="status">{{ outcome }}</p>
</template>
