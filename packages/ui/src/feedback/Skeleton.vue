<!-- A grey stand-in that holds the place of content while it loads. -->
<script setup lang="ts">
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const {
  loading = true,
  shape = 'text',
  lines = 1,
} = defineProps<{
  /** While `true` the stand-in is shown; then the default slot. */
  loading?: boolean
  /** What it stands for. */
  shape?: 'text' | 'circle' | 'block'
  /** Number of lines of text. */
  lines?: number
  /** CSS width. */
  width?: string
  /** CSS height of a block. */
  height?: string
}>()

defineSlots<{
  /** The content, once it has loaded. */
  default?: () => unknown
}>()

const t = useAppMessages()
</script>

<template>
  <div
    v-if="loading"
    :class="['sv-skeleton', `sv-skeleton-${shape}`]"
    :style="{ width, height }"
    role="img"
    aria-busy="true"
    :aria-label="t('loading')"
    v-bind="$attrs"
  >
    <span v-for="line in shape === 'text' ? lines : 1" :key="line" />
  </div>
  <slot v-else />
</template>
