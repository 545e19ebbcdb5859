<script setup lang="ts">
import { useTimeout } from '@vueuse/core'
import { computed } from 'vue'
import { useAppMessages } from '../config/useAppMessages.ts'
import ToastItem from './ToastItem.vue'
import type { ToastQueue } from './useToast.ts'

const MOST_SHOWN = 5

const { queue } = defineProps<{ queue: ToastQueue }>()

const t = useAppMessages()
// Screen readers announce only what is added to a live region that was already there.
const announcing = useTimeout(50)
const shown = computed(() => (announcing.value ? [...queue].slice(-MOST_SHOWN) : []))
</script>

<template>
  <section class="sv-toasts" popover="manual" aria-live="polite" :aria-label="t('notifications')">
    <ToastItem v-for="[id, entry] in shown" :key="id" v-bind="entry" @close="queue.delete(id)" />
  </section>
</template>
