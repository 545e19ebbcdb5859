<script setup lang="ts">
import { Sparkline } from 'strapvue'

const values = [4, 7, 5, null, 9, 6, -2, 8]
</script>

<template>
  <div class="d-flex gap-4">
    <Sparkline :values="values" label="Profit, ending at 8" />
    <Sparkline :values="values" type="area" color="success" />
    <Sparkline :values="values" type="bar" color="secondary" />
  </div>
</template>
