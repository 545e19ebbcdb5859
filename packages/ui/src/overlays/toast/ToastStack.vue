<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { ToastPosition } from '../types.ts'
import type { ToastEntry } from './toast-queue.ts'
import ToastItem from './ToastItem.vue'
import { useClearOfButtons } from './useClearOfButtons.ts'

const { entries, position } = defineProps<{ entries: [symbol, ToastEntry][]; position: ToastPosition }>()
const emit = defineEmits<{ close: [key: symbol] }>()

useClearOfButtons(useTemplateRef('stack'), () => entries, position.startsWith('top'))
</script>

<template>
  <div ref="stack" :class="['sv-toast-stack', `sv-toast-${position}`]">
    <ToastItem v-for="[key, entry] in entries" :key v-bind="entry" @close="emit('close', key)" />
  </div>
</template>
