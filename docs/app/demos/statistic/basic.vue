<script setup lang="ts">
import { Sparkline, Statistic } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap gap-5">
    <Statistic label="Sales" :value="48210.5" currency="EUR" :change="0.124" hint="since May">
      <Sparkline type="area" :values="[31, 34, 30, 39, 43, 48]" />
    </Statistic>
    <Statistic label="Returned" :value="0.06" percent :change="0.02" good="down" />
    <Statistic label="Visits" :value="1284000" :format="{ notation: 'compact' }" />
  </div>
</template>
