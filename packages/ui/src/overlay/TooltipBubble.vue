<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { useTemplateRef } from 'vue'
import type { Placement } from '../shared/types.ts'
import { useAnchoredPopup } from './useAnchoredPopup.ts'

const { anchor, placement } = defineProps<{ anchor: HTMLElement; placement: Placement }>()
const emit = defineEmits<{ close: [] }>()

useAnchoredPopup(
  () => anchor,
  useTemplateRef('bubble'),
  () => placement,
)

// A hovered tooltip is the top layer wherever the focus is.
useEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    emit('close')
  },
  { capture: true },
)
</script>

<template>
  <div ref="bubble" class="sv-popup sv-tooltip" popover="manual" role="tooltip"><slot /></div>
</template>
