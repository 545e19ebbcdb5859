<script setup lang="ts">
import type { BreadcrumbItem } from 'strapvue'

const { title } = defineProps<{ title: string; parent?: BreadcrumbItem }>()

useHead({ title: () => title })
</script>

<template>
  <PageHeader :title :breadcrumb="parent && [parent, { label: title }]">
    <template #status><slot name="status" /></template>
    <template v-if="$slots.default" #actions><slot /></template>
  </PageHeader>
</template>
