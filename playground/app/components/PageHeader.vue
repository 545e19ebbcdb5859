<script setup lang="ts">
import type { BreadcrumbItem } from 'strapvue'

const { title } = defineProps<{ title: string; parent?: BreadcrumbItem }>()

useHead({ title: () => title })
</script>

<template>
  <div class="mb-3">
    <Breadcrumb v-if="parent" class="mb-1" :items="[parent, { label: title }]" />
    <div class="d-flex flex-wrap align-items-center gap-2">
      <h1 class="h3 mb-0 text-break">{{ title }}</h1>
      <slot name="status" />
      <span class="flex-grow-1" />
      <slot />
    </div>
  </div>
</template>
