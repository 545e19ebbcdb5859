<script setup lang="ts">
import { TreeSelect } from 'strapvue'
import { ref } from 'vue'

const accounts = [
  {
    value: 4000,
    label: 'Revenue',
    children: [
      { value: 4100, label: 'Goods' },
      { value: 4200, label: 'Services' },
    ],
  },
  {
    value: 6000,
    label: 'Expenses',
    children: [
      { value: 6100, label: 'Rent' },
      { value: 6200, label: 'Travel' },
      { value: 6900, label: 'Closed', disabled: true },
    ],
  },
]
const account = ref<number | null>(4200)
const reported = ref([4100, 6200])
</script>

<template>
  <div class="vstack gap-3">
    <TreeSelect
      v-model="account"
      label="Book to"
      :options="accounts"
      searchable
      leaves-only
      show-path
      clearable
    />
    <TreeSelect v-model="reported" label="Report on" :options="accounts" searchable multiple />
  </div>
</template>
