<script setup lang="ts">
import { InputNumber } from 'strapvue'
import { ref } from 'vue'

const balance = ref<string | null>('90071992547409931.10')
</script>

<template>
  <InputNumber v-model="balance" label="Balance" currency="USD" :precision="2" exact />
  <code>{{ JSON.stringify(balance) }}</code>
</template>
