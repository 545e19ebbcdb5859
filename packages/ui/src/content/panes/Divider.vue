<!-- A line between two parts, with a text in it if you like. -->
<script setup lang="ts">
import { useId } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

const { align = 'center' } = defineProps<{
  /** Stands upright, between words or the items of a flex row. */
  vertical?: boolean
  /** Draws it dashed. */
  dashed?: boolean
  /** Where along the line the text sits. */
  align?: 'start' | 'center' | 'end'
}>()

defineSlots<{
  /** A short text. */
  default?: () => unknown
}>()

const id = useId()
</script>

<template>
  <span
    :class="[
      'sv-divider',
      `sv-divider-${align}`,
      vertical && 'sv-divider-vertical',
      dashed && 'sv-divider-dashed',
    ]"
    role="separator"
    :aria-orientation="vertical ? 'vertical' : undefined"
    :aria-labelledby="$slots.default && id"
    ><span v-if="$slots.default" :id class="sv-divider-text"><slot /></span
  ></span>
</template>
