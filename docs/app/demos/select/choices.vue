<script setup lang="ts">
import { Select } from 'strapvue'
import { ref } from 'vue'

const cities = [
  { value: 'gru', label: 'São Paulo', group: 'Americas' },
  { value: 'yul', label: 'Montréal', group: 'Americas' },
  { value: 'osl', label: 'Oslo', group: 'Europe' },
  { value: 'zrh', label: 'Zürich', group: 'Europe' },
  { value: 'krk', label: 'Kraków', group: 'Europe', disabled: true },
]
const office = ref<string | null>(null)
const stops = ref(['osl', 'gru'])
const tags = ref(['urgent'])
</script>

<template>
  <div class="vstack gap-3">
    <Select
      v-model="office"
      label="Office"
      placeholder="Type to search"
      :options="cities"
      searchable
      clearable
    />
    <Select v-model="stops" label="Stops" :options="cities" multiple clearable />
    <Select
      v-model="tags"
      label="Tags"
      hint="Type a new tag and press Enter."
      :options="['urgent', 'export', 'sample']"
      multiple
      editable
    />
  </div>
</template>
