<script setup lang="ts">
import { DateTimePicker } from 'strapvue'
import { reactive } from 'vue'

const values = reactive({
  date: '2026-03-05',
  datetime: '2026-03-05T14:30',
  month: '2026-03',
  quarter: '2026-Q1',
  year: '2026',
})
</script>

<template>
  <div class="vstack gap-3">
    <DateTimePicker v-model="values.date" label="Date" :hint="values.date" clearable />
    <DateTimePicker v-model="values.datetime" label="Date and time" mode="datetime" :hint="values.datetime" />
    <DateTimePicker v-model="values.month" label="Month" mode="month" :hint="values.month" />
    <DateTimePicker v-model="values.quarter" label="Quarter" mode="quarter" :hint="values.quarter" />
    <DateTimePicker v-model="values.year" label="Year" mode="year" :hint="values.year" />
  </div>
</template>
