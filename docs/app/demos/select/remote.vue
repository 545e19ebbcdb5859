<script setup lang="ts">
import { Select } from 'strapvue'
import { ref } from 'vue'

const customer = ref<number | null>(42)

async function findCustomers(search: string) {
  await new Promise((resolve) => setTimeout(resolve, 400))
  const all = Array.from({ length: 500 }, (_, value) => ({ value, label: `Customer ${value}` }))
  return all.filter(({ label }) => label.toLowerCase().includes(search.toLowerCase())).slice(0, 20)
}
</script>

<template>
  <Select
    v-model="customer"
    label="Customer"
    :load="findCustomers"
    :options="[{ value: 42, label: 'Customer 42' }]"
  />
</template>
