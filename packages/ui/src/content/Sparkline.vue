<!-- A chart the size of a word, for a trend beside a figure. -->
<script setup lang="ts">
import { computed } from 'vue'
import type { Color } from '../foundation/types.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { SIZE, sparklinePaths } from './sparkline-paths.ts'

treatNullAsAbsent()

const {
  values,
  type = 'line',
  color = 'primary',
} = defineProps<{
  /** The figures, the oldest first. `null` is a gap. */
  values: readonly (number | string | null)[]
  /** How it is drawn. Areas and bars stand on zero; a line fills the height. */
  type?: 'line' | 'area' | 'bar'
  /** Colour. */
  color?: Color
  /** What it shows, for screen readers. Without one they pass over it. */
  label?: string
}>()

const paths = computed(() => sparklinePaths(values ?? [], type))
</script>

<template>
  <svg
    :class="['sv-sparkline', `sv-color-${color}`]"
    :viewBox="`0 0 ${SIZE} ${SIZE}`"
    preserveAspectRatio="none"
    :role="label ? 'img' : undefined"
    :aria-label="label"
    :aria-hidden="!label || undefined"
  >
    <path v-if="paths.fill" :d="paths.fill" fill="currentColor" :fill-opacity="paths.line ? 0.2 : 1" />
    <path
      v-if="paths.line"
      :d="paths.line"
      fill="none"
      stroke="currentColor"
      stroke-width="2"
      stroke-linecap="round"
      stroke-linejoin="round"
      vector-effect="non-scaling-stroke"
    />
  </svg>
</template>
