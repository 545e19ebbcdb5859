<script setup lang="ts">
import { Slider } from 'strapvue'
import { ref } from 'vue'

const days = ref(30)
</script>

<template>
  <Slider
    v-model="days"
    label="Keep drafts for"
    :min="10"
    :max="90"
    :step="5"
    :format="(value) => `${value} days`"
  />
</template>
