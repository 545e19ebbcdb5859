<script setup lang="ts">
import { DateTimePicker } from 'strapvue'
import { ref } from 'vue'

const delivery = ref<string | null>('2026-03-05')
const isWeekend = (day: string) => [0, 6].includes(new Date(day).getUTCDay())
</script>

<template>
  <DateTimePicker
    v-model="delivery"
    label="Delivery"
    hint="A weekday in spring 2026."
    min="2026-03-01"
    max="2026-05-31"
    :is-day-disabled="isWeekend"
    invalid-input="error"
  />
</template>
