<script setup lang="ts">
import { type DateRange, DateRangePicker } from 'strapvue'
import { ref } from 'vue'

const months = ref<DateRange | null>(['2026-01', '2026-05'])
const quarters = ref<DateRange | null>(['2026-01-01', '2026-09-30'])
const years = ref<DateRange | null>(['2024', '2026'])
</script>

<template>
  <div class="vstack gap-3">
    <DateRangePicker v-model="months" label="Months" mode="month" />
    <DateRangePicker v-model="quarters" label="Quarters" mode="quarter" :hint="`Model: ${quarters}`" />
    <DateRangePicker v-model="years" label="Years" mode="year" />
  </div>
</template>
