<script setup lang="ts">
import { Badge, type Color } from 'strapvue'

const colors: Color[] = ['primary', 'secondary', 'success', 'danger', 'warning', 'info']
</script>

<template>
  <div class="vstack gap-3">
    <div class="d-flex flex-wrap align-items-center gap-2">
      <Badge v-for="color in colors" :key="color" :color dot>{{ color }}</Badge>
    </div>
    <div class="d-flex flex-wrap align-items-center gap-2">
      <Badge v-for="color in colors" :key="color" :color variant="solid">{{ color }}</Badge>
    </div>
  </div>
</template>
