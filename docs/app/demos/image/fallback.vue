<script setup lang="ts">
import { Image } from 'strapvue'

const damaged = 'data:image/png;base64,AAAA'
</script>

<template>
  <div class="d-flex flex-wrap gap-3">
    <Image :src="damaged" fallback="/favicon.svg" alt="Oak shelf" :width="96" :height="96" /><Image
      :src="damaged"
      alt="Pine table"
      :width="96"
      :height="96"
      class="rounded"
    />
  </div>
</template>
