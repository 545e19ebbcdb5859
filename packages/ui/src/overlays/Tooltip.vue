<!-- A short hint that appears while its element is hovered or has the keyboard's focus. -->
<script setup lang="ts">
import { onDeactivated, onScopeDispose } from 'vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Placement } from '../foundation/types.ts'
import OverlayPortal from './layer/OverlayPortal.ts'
import TooltipBubble from './TooltipBubble.vue'
import { HINTED, useTrigger } from './useTrigger.ts'

treatNullAsAbsent()

// Long enough for the pointer to cross the gap to the bubble.
const HIDE_DELAY = 120

defineOptions({ inheritAttrs: false })

const { placement = 'top', delay = 400 } = defineProps<{
  /** The hint. */
  text?: string
  /** Preferred side. */
  placement?: Placement
  /** Milliseconds of hovering before it appears. Focus shows it at once. */
  delay?: number
  /** Keeps it hidden. */
  disabled?: boolean
}>()

/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: false })

defineSlots<{
  /** The one element that the hint describes. */
  default: () => unknown
  /** Replaces `text`. It must hold nothing interactive. */
  content?: () => unknown
}>()

const { Trigger, anchor } = useTrigger()

let timer: ReturnType<typeof setTimeout> | undefined
onScopeDispose(() => clearTimeout(timer))
onDeactivated(() => clearTimeout(timer))

function setOpen(value: boolean, after = 0) {
  clearTimeout(timer)
  if (after) timer = setTimeout(setOpen, after, value)
  // A hint must not lie over the popup that its element has opened.
  else open.value = value && !anchor()?.matches('[aria-haspopup][aria-expanded=true]')
}
</script>

<template>
  <Trigger
    v-bind="{ ...$attrs, [HINTED]: '' }"
    @pointerenter="setOpen(true, delay)"
    @pointerleave="setOpen(false, HIDE_DELAY)"
    @focusin="($event.target as Element).matches(':focus-visible') && setOpen(true)"
    @focusout="setOpen(false)"
    @click="setOpen(false)"
  >
    <slot />
  </Trigger>
  <OverlayPortal v-if="open && !disabled && (text || $slots.content) && anchor()" :anchor="anchor()"
    ><TooltipBubble
      :anchor="anchor()!"
      :placement
      @pointerenter="setOpen(true)"
      @pointerleave="setOpen(false, HIDE_DELAY)"
      @close="setOpen(false)"
    >
      <slot name="content">{{ text }}</slot>
    </TooltipBubble></OverlayPortal
  >
</template>
