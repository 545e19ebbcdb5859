<script setup lang="ts">
import { Button } from 'strapvue'

defineProps<{ choices: number[] }>()
const emit = defineEmits<{ close: [days: number] }>()
</script>

<template>
  <div class="d-flex gap-2">
    <Button v-for="days in choices" :key="days" variant="outline" @click="emit('close', days)"
      >{{ days }} days</Button
    >
  </div>
</template>
