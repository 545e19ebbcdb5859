<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()
const title = error.status === 404 ? 'Not found' : 'Something went wrong'

useHead({ title })
</script>

<template>
  <AppFrame>
    <Result :status="error.status ?? 500" :title :description="error.message" :level="1">
      <template #actions><Button to="/invoices">Show all invoices</Button></template>
    </Result>
  </AppFrame>
</template>
