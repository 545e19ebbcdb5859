<script setup lang="ts">
import { useTimeout } from '@vueuse/core'
import { computed } from 'vue'
import { useAppMessages } from '../../config/useAppMessages.ts'
import type { ToastEntry, ToastQueue } from './toast-queue.ts'
import ToastStack from './ToastStack.vue'

const MOST_SHOWN = 5

const { queue } = defineProps<{ queue: ToastQueue }>()

const t = useAppMessages()
// Screen readers announce only what is added to a live region that was already there.
const announcing = useTimeout(50)
const positionOf = ([, { toast }]: [symbol, ToastEntry]) => toast.position ?? 'bottom-end'
const shown = computed(() => (announcing.value ? [...queue].slice(-MOST_SHOWN) : []))
</script>

<template>
  <section class="sv-toasts" popover="manual" aria-live="polite" :aria-label="t('notifications')">
    <ToastStack
      v-for="position in new Set(shown.map(positionOf))"
      :key="position"
      :position
      :entries="shown.filter((entry) => positionOf(entry) === position)"
      @close="queue.delete($event)"
    />
  </section>
</template>
