<!-- Draws a one-colour SVG icon at the size and colour of the surrounding text. -->
<script setup lang="ts">
import { computed } from 'vue'
import { parseIcon } from './parse-icon.ts'

const { svg, label } = defineProps<{
  /** SVG source made of paths, such as `bootstrap-icons/icons/x.svg?raw`. Only its path data is used. */
  svg: string
  /** Name for screen readers. Without one the icon is decorative. */
  label?: string
}>()

const icon = computed(() => parseIcon(svg))
</script>

<template>
  <svg
    class="sv-icon"
    :viewBox="icon.viewBox"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :aria-hidden="label ? undefined : true"
  >
    <path v-for="(path, index) in icon.paths" :key="index" :d="path.d" :fill-rule="path.fillRule" />
  </svg>
</template>
