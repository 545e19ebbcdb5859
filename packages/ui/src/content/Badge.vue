<!-- A small label for a status or a count. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useConfig } from '../general/config/config.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color } from '../foundation/types.ts'

treatNullAsAbsent()

const {
  color = 'secondary',
  variant = 'subtle',
  value,
  max = 99,
} = defineProps<{
  /** Theme colour. */
  color?: Color
  /** A pale or a full fill. */
  variant?: 'subtle' | 'solid'
  /** A count to show. */
  value?: number | null
  /** Larger counts are shown as this and a plus sign. */
  max?: number
  /** Puts a coloured dot before the text. */
  dot?: boolean
}>()

defineSlots<{
  /** The text, instead of `value`. */
  default?: () => unknown
}>()

const config = useConfig()
const count = computed(() =>
  value == null ? '' : Math.min(value, max).toLocaleString(config.locale) + (value > max ? '+' : ''),
)
</script>

<template>
  <span
    :class="[
      'badge sv-badge',
      `sv-color-${color}`,
      variant === 'solid' ? `text-bg-${color}` : 'sv-subtle',
      dot && 'sv-badge-dot',
    ]"
  >
    <slot>{{ count }}</slot>
  </span>
</template>
