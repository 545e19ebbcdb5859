<script setup lang="ts">
import type { NuxtError } from '#app'

const { error } = defineProps<{ error: NuxtError }>()
const title = error.status === 404 ? 'Not found' : 'Something went wrong'
</script>

<template>
  <AppFrame>
    <AppHeader :title />
    <Empty :title="error.message"><Button to="/invoices">Show all invoices</Button></Empty>
  </AppFrame>
</template>
