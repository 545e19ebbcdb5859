<script setup lang="ts">
import { useMediaQuery, useTimeout } from '@vueuse/core'
import { computed } from 'vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import type { ToastPosition } from '../types.ts'
import type { ToastEntry, ToastQueue } from './toast-queue.ts'
import ToastStack from './ToastStack.vue'

const MOST_SHOWN = 5

const { queue } = defineProps<{ queue: ToastQueue }>()

const t = useAppMessages()
// Screen readers announce only what is added to a live region that was already there.
const announcing = useTimeout(50)
const wantedBy = ([, { toast }]: [symbol, ToastEntry]) => toast.position ?? 'bottom-end'
const shown = computed(() => (announcing.value ? [...queue].slice(-MOST_SHOWN) : []))

// A stack is 26rem wide.
const fitsTwo = useMediaQuery('(width >= 52rem)')
const fitsThree = useMediaQuery('(width >= 78rem)')
const edgeOf = (position: ToastPosition) => position.split('-')[0]

/** Stacks that would lie on one another join the oldest at their edge. */
function positionOf(entry: [symbol, ToastEntry]) {
  const wanted = wantedBy(entry)
  const atEdge = shown.value.map(wantedBy).filter((other) => edgeOf(other) === edgeOf(wanted))
  const hasMiddle = atEdge.some((other) => other === edgeOf(other))
  return (hasMiddle ? fitsThree : fitsTwo).value ? wanted : atEdge[0]!
}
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
