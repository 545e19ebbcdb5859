<!-- Shows that something is under way. -->
<script setup lang="ts">
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color, Size } from '../foundation/types.ts'

treatNullAsAbsent()

const { size = 'md' } = defineProps<{
  /** Diameter. */
  size?: Size
  /** Colour. Without one it takes that of the surrounding text. */
  color?: Color
  /** What screen readers announce. */
  label?: string
}>()

const t = useAppMessages()
</script>

<template>
  <span
    :class="['spinner-border', `sv-spinner-${size}`, color && `text-${color} sv-spinner-${color}`]"
    role="status"
  >
    <span class="visually-hidden">{{ label ?? t('loading') }}</span>
  </span>
</template>
