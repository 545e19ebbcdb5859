<script setup lang="ts">
import { Transfer } from 'strapvue'
import { ref } from 'vue'

const products = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Product ${value + 1}` }))
const listed = ref<number[]>([])
</script>

<template>
  <Transfer v-model="listed" label="Price list" :options="products" searchable />
</template>
