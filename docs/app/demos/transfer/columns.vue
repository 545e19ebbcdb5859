<script setup lang="ts">
import { Transfer } from 'strapvue'
import { ref } from 'vue'

const columns = [
  { value: 'Number', label: 'Number', disabled: true },
  'Customer',
  'Issued',
  'Due',
  'Status',
  'Total',
]
const exported = ref(['Number', 'Total'])
</script>

<template>
  <Transfer
    v-model="exported"
    label="Columns of the export"
    :options="columns"
    chosen-title="Exported"
    height="9rem"
    reorderable
  />
</template>
