<script setup lang="ts">
import { Slider } from 'strapvue'
import { ref } from 'vue'

const price = ref<[number, number]>([100, 350])
</script>

<template>
  <Slider v-model="price" label="Price" range :max="500" :step="10" :format="(value) => `€${value}`" />
</template>
