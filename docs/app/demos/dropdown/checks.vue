<script setup lang="ts">
import threeDotsIcon from 'bootstrap-icons/icons/three-dots.svg?raw'
import { Button, Dropdown } from 'strapvue'
import { computed, reactive } from 'vue'

const shown = reactive<Record<string, boolean>>({ Customer: true, Amount: true, Due: false })
const items = computed(() =>
  Object.entries(shown).map(([label, checked]) => ({
    label,
    checked,
    onSelect: () => (shown[label] = !checked),
  })),
)
</script>

<template>
  <Dropdown :items
    ><template #trigger
      ><Button variant="ghost" color="secondary" :icon="threeDotsIcon" label="Columns" /></template
  ></Dropdown>
</template>
