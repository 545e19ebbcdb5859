<!-- A bar that shows how far a task has come. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useConfig } from '../general/config/config.ts'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color, Size } from '../foundation/types.ts'
import { formatPercent, toPercent } from './percent.ts'

treatNullAsAbsent()

const {
  value,
  max = 100,
  color = 'primary',
  size = 'md',
} = defineProps<{
  /** How much is done. Without it the bar shows that the amount is unknown. */
  value?: number | null
  /** The value at which the task is complete. */
  max?: number
  /** Colour of the bar. */
  color?: Color
  /** Thickness. */
  size?: Size
  /** Name for screen readers. */
  label?: string
  /** Shows the percentage beside the bar. */
  showProgress?: boolean
}>()

const t = useAppMessages()
const config = useConfig()
const percent = computed(() => (value == null ? undefined : toPercent(value, max)))
</script>

<template>
  <div
    :class="['sv-progress', `sv-progress-${size}`, `sv-color-${color}`]"
    role="progressbar"
    :aria-label="label ?? t('progress')"
    :aria-valuenow="percent"
  >
    <svg class="sv-progress-track" aria-hidden="true">
      <rect :width="`${percent ?? 30}%`" height="100%" />
    </svg>
    <span v-if="showProgress && percent !== undefined" class="sv-progress-text">{{
      formatPercent(percent, config.locale)
    }}</span>
  </div>
</template>
