<script setup lang="ts">
import invoicesIcon from 'bootstrap-icons/icons/receipt.svg?raw'

const pages = [{ label: 'Invoices', to: '/invoices', icon: invoicesIcon }]
</script>

<template>
  <Layout>
    <template #header><strong>Strapvue playground</strong></template>
    <template #sidebar><Menu :items="pages" /></template>
    <NuxtPage />
  </Layout>
</template>
