<script setup lang="ts">
import { Circle } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-4">
    <Circle :value="75" :stroke-width="8" color="success" aria-label="Invoices paid"
      ><div class="fs-4 fw-semibold">18</div>
      <small>of 24 paid</small></Circle
    >
    <Circle :value="30" :width="48" :stroke-width="4" :show-progress="false" aria-label="Storage used" />
  </div>
</template>
