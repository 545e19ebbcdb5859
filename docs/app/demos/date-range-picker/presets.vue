<script setup lang="ts">
import { type DateRange, DateRangePicker, type DateRangePreset } from 'strapvue'
import { ref } from 'vue'

const period = ref<DateRange | null>(['2026-03-09', '2026-04-03'])
const presets: DateRangePreset[] = [
  { label: 'First quarter', range: ['2026-01-01', '2026-03-31'] },
  { label: 'Second quarter', range: ['2026-04-01', '2026-06-30'] },
  { label: 'All of 2026', range: ['2026-01-01', '2026-12-31'] },
]
</script>

<template>
  <DateRangePicker v-model="period" label="Period" :presets="presets" clearable />
</template>
