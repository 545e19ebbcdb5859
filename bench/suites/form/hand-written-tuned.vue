<script setup lang="ts">
import HandWritten from './hand-written.vue'
import './parts/off-screen.css'

defineProps<{ names: string[] }>()
</script>

<template>
  <HandWritten :names />
</template>
