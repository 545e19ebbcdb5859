<script setup lang="ts">
import { Divider, Timeline } from 'strapvue'

const items = [
  { label: 'Ordered', time: '2026-05-04' },
  { label: 'Packed', time: '2026-05-05' },
  { label: 'Shipped', time: '2026-05-06' },
  { label: 'Delivered', pending: true },
]
</script>

<template>
  <div><Timeline :items layout="horizontal" /><Divider /><Timeline :items layout="alternate" reverse /></div>
</template>
