<script setup lang="ts">
import { TimePicker } from 'strapvue'
import { ref } from 'vue'

const start = ref<string | null>('09:30')
</script>

<template>
  <TimePicker
    v-model="start"
    label="Start"
    min="08:00"
    max="18:00"
    :step="15"
    :hint="`The model holds ${start}.`"
  />
</template>
