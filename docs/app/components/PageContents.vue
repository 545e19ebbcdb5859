<script setup lang="ts">
import { useEventListener } from '@vueuse/core'

// A heading counts as reached once it is this close to the top, just below the header.
const READING_LINE = 120

const { headings } = defineProps<{ headings: { id: string; text: string; depth: number }[] }>()

const current = ref<string>()
useEventListener(
  'scroll',
  () => {
    const reached = ({ id }: { id: string }) =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < READING_LINE
    current.value = headings.findLast(reached)?.id
  },
  { passive: true },
)
</script>

<template>
  <nav class="page-contents" aria-label="On this page">
    <strong>On this page</strong>
    <a
      v-for="{ id, text, depth } in headings"
      :key="id"
      :href="`#${id}`"
      :class="{ nested: depth > 2 }"
      :aria-current="id === current ? 'location' : undefined"
      >{{ text }}</a
    >
  </nav>
</template>
