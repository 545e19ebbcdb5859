<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'
import type { Component } from 'vue'

const demos = import.meta.glob<Component>('../demos/**/*.vue', { import: 'default' })

const { demo } = defineProps<{ demo: string }>()

const Live = defineAsyncComponent(demos[`../demos/${demo}.vue`]!)
const isNear = shallowRef(false)
useIntersectionObserver(
  useTemplateRef('frame'),
  (entries) => (isNear.value ||= entries.some((entry) => entry.isIntersecting)),
  { rootMargin: '200px' },
)
</script>

<template>
  <div ref="frame" class="family-sample" inert aria-hidden="true">
    <div>
      <DemoStage v-if="isNear"><Live /></DemoStage>
    </div>
  </div>
</template>

<style>
.family-sample {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: safe center;
  block-size: 11rem;
  padding: 1rem;
  border-block-end: var(--bs-border-width) solid var(--bs-border-color);
  contain: strict;
}

.family-sample > div {
  zoom: 0.7;
}
</style>
