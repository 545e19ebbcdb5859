<script setup lang="ts">
import { nextTick, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { isFocusLost } from '../foundation/dom/focus-neighbours.ts'
import { holds } from '../foundation/dom/origins.ts'
import type { Placement } from '../foundation/types.ts'
import { usePopupLayer } from './layer/usePopupLayer.ts'
import { useAnchoredPopup } from './useAnchoredPopup.ts'

const { anchor, placement } = defineProps<{ anchor: HTMLElement; placement: Placement; title?: string }>()
const emit = defineEmits<{ close: [] }>()

const panel = useTemplateRef('panel')
const close = () => emit('close')
// A phone's keyboard may push the trigger off the screen while someone types in the panel.
const isTypedIn = () => !!panel.value?.querySelector(':read-write:focus')
useAnchoredPopup(
  () => anchor,
  panel,
  () => placement,
  close,
  isTypedIn,
)
usePopupLayer({ element: panel, opener: () => anchor, close })

onMounted(async () => {
  await nextTick()
  const element = panel.value
  if (!element || holds(element, document.activeElement)) return
  ;(element.querySelector<HTMLElement>('[autofocus]') ?? element).focus({ preventScroll: true })
})

onBeforeUnmount(() => {
  if (holds(panel.value, document.activeElement) || isFocusLost()) anchor.focus({ preventScroll: true })
})
</script>

<template>
  <div
    ref="panel"
    class="sv-popup sv-popover"
    popover="manual"
    role="dialog"
    tabindex="-1"
    :aria-label="title ?? anchor.ariaLabel ?? anchor.textContent?.trim()"
  >
    <div v-if="title" class="sv-popover-title">{{ title }}</div>
    <slot />
  </div>
</template>
