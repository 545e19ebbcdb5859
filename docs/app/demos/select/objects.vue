<script setup lang="ts">
import { Select } from 'strapvue'
import { ref } from 'vue'

const parts = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `Part ${id}`, stock: id % 37 }))
const part = ref(parts[5000])
</script>

<template>
  <Select v-model="part" label="Part" :options="parts" value-key="id" label-key="name" searchable>
    <template #option="{ option }"
      >{{ option.label }}
      <small class="text-body-secondary">{{ option.value.stock }} in stock</small></template
    >
  </Select>
</template>
