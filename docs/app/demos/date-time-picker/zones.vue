<script setup lang="ts">
import { DateTimePicker } from 'strapvue'
import { ref } from 'vue'

const call = ref<string | null>('2026-03-05T13:30:00Z')
const birthday = ref<string | null>('1990-07-01T00:00:00.000Z')
</script>

<template>
  <div class="d-grid gap-3">
    <DateTimePicker v-model="call" label="In Tokyo" mode="datetime" time-zone="Asia/Tokyo" />
    <DateTimePicker
      v-model="call"
      label="In New York"
      mode="datetime"
      time-zone="America/New_York"
      :hint="call ?? ''"
    />
    <DateTimePicker
      v-model="birthday"
      label="A day kept as UTC midnight"
      time-zone="UTC"
      :hint="birthday ?? ''"
    />
  </div>
</template>
