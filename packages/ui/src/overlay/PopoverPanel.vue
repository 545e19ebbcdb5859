<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { nextTick, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import type { Placement } from '../shared/types.ts'
import { useAnchoredPopup } from './useAnchoredPopup.ts'

const { anchor, placement } = defineProps<{ anchor: HTMLElement; placement: Placement; title?: string }>()
const emit = defineEmits<{ close: [] }>()

const panel = useTemplateRef('panel')
useAnchoredPopup(
  () => anchor,
  panel,
  () => placement,
)

useEventListener(
  ['pointerdown', 'focusin'],
  ({ target }) => {
    if (!(target instanceof Element) || panel.value?.contains(target) || anchor.contains(target)) return
    // A dialog that was opened from the panel is above it, not outside it.
    if (target.closest('dialog')?.contains(anchor) !== false) emit('close')
  },
  { capture: true },
)

function onKeydown(event: KeyboardEvent) {
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return
  event.preventDefault()
  event.stopPropagation()
  emit('close')
}
useEventListener(() => anchor, 'keydown', onKeydown)

onMounted(async () => {
  await nextTick()
  const element = panel.value
  if (!element || element.contains(document.activeElement)) return
  ;(element.querySelector<HTMLElement>('[autofocus]') ?? element).focus({ preventScroll: true })
})

onBeforeUnmount(() => {
  if (panel.value?.contains(document.activeElement) || document.activeElement === document.body) {
    anchor.focus({ preventScroll: true })
  }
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
    @keydown="onKeydown"
  >
    <div v-if="title" class="sv-popover-title">{{ title }}</div>
    <slot />
  </div>
</template>
