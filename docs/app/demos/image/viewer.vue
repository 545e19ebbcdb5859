<script setup lang="ts">
import { Image } from 'strapvue'

const gallery = [
  { src: '/playground.png', alt: 'The sample app' },
  { src: '/favicon.svg', alt: 'The logo' },
]
</script>

<template>
  <div class="d-flex flex-wrap gap-3">
    <Image
      v-for="{ src, alt } in gallery"
      :key="src"
      :src
      :alt
      :gallery
      :width="160"
      :height="110"
      fit="contain"
      class="border rounded"
    />
  </div>
</template>
