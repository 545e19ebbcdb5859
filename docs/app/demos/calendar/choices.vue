<script setup lang="ts">
import { Calendar, type DateRange } from 'strapvue'
import { ref } from 'vue'

const deliveries = ref(['2026-03-04', '2026-03-18'])
const closed = ref<DateRange | null>(['2026-08-10', '2026-08-21'])
const isSunday = (day: string) => new Date(day).getUTCDay() === 0
</script>

<template>
  <div class="d-flex flex-wrap gap-3">
    <Calendar v-model="deliveries" label="Deliveries" multiple :is-day-disabled="isSunday" />
    <Calendar v-model="closed" label="Closed" range />
  </div>
</template>
