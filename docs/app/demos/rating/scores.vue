<script setup lang="ts">
import { Rating } from 'strapvue'
import { ref } from 'vue'

const delivery = ref<number | null>(3.5)
const texts = ['Poor', 'Fair', 'Good', 'Very good', 'Excellent']
</script>

<template>
  <div class="vstack gap-3">
    <Rating v-model="delivery" label="Delivery" half clearable :texts />
    <Rating :model-value="4.3" label="Average of all orders" readonly />
  </div>
</template>
