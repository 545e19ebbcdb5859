<script setup lang="ts">
import { onDeactivated, useId, useTemplateRef } from 'vue'
import type { Placement } from '../foundation/types.ts'
import { addLayer } from './layer/layers.ts'
import { useWhileShown } from './layer/useWhileShown.ts'
import { useAnchoredPopup } from './useAnchoredPopup.ts'

const { anchor, placement } = defineProps<{ anchor: HTMLElement; placement: Placement }>()
const emit = defineEmits<{ close: [] }>()

const id = useId()
const bubble = useTemplateRef('bubble')
const close = () => emit('close')
useAnchoredPopup(
  () => anchor,
  bubble,
  () => placement,
  close,
)
onDeactivated(close)

/** Other ids may come from the app or from a field, and change meanwhile. */
function describe(element: Element, isDescribed: boolean) {
  const others = (element.getAttribute('aria-describedby') ?? '')
    .split(/\s+/)
    .filter((other) => other && other !== id)
  const ids = isDescribed ? [...others, id] : others
  if (ids.length) element.setAttribute('aria-describedby', ids.join(' '))
  else element.removeAttribute('aria-describedby')
}

useWhileShown(() => {
  const described =
    anchor.querySelector(':focus') ?? anchor.querySelector('input, textarea, select') ?? anchor
  const removeLayer = addLayer({ element: bubble.value!, dismiss: close, kind: 'popup' })
  describe(described, true)
  return () => {
    removeLayer()
    describe(described, false)
  }
})
</script>

<template>
  <div :id ref="bubble" class="sv-popup sv-tooltip" popover="manual" role="tooltip"><slot /></div>
</template>
