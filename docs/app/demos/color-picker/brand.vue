<script setup lang="ts">
import { ColorPicker } from 'strapvue'
import { ref } from 'vue'

const brand = ref<string | null>('#6f42c1')
const shade = ref<string | null>('rgba(25, 135, 84, 0.5)')
const swatches = [
  { value: '#0d6efd', label: 'Blue' },
  { value: '#6f42c1', label: 'Purple' },
  { value: '#dc3545', label: 'Red' },
  { value: '#198754', label: 'Green' },
]
</script>

<template>
  <div class="vstack gap-3">
    <ColorPicker v-model="brand" label="Letterhead" :swatches />
    <ColorPicker v-model="shade" label="Stamp" format="rgb" alpha clearable />
  </div>
</template>
