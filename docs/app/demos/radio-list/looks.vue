<script setup lang="ts">
import { RadioList } from 'strapvue'
import { ref } from 'vue'

const terms = [
  { value: 0, label: 'At once' },
  { value: 14, label: '14 days' },
  { value: 30, label: '30 days' },
]
const days = ref(14)
</script>

<template>
  <div class="vstack gap-3">
    <RadioList v-model="days" label="Payment is due" :options="terms" inline />
    <RadioList v-model="days" label="The same, as buttons" :options="terms" buttons />
  </div>
</template>
