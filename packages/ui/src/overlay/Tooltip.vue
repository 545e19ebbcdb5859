<!-- A short hint that appears while its element is hovered or has the keyboard's focus. -->
<script setup lang="ts">
import { onScopeDispose, useId } from 'vue'
import type { Placement } from '../shared/types.ts'
import TooltipBubble from './TooltipBubble.vue'
import { useTrigger } from './useTrigger.ts'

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

const id = useId()
const { Trigger, anchor } = useTrigger()

let timer: ReturnType<typeof setTimeout> | undefined
onScopeDispose(() => clearTimeout(timer))

function setOpen(value: boolean, after = 0) {
  clearTimeout(timer)
  if (after) timer = setTimeout(() => (open.value = value), after)
  else open.value = value
}
</script>

<template>
  <Trigger
    v-bind="{ ...$attrs, ...(open && !disabled && { 'aria-describedby': id }) }"
    @pointerenter="setOpen(true, delay)"
    @pointerleave="setOpen(false, HIDE_DELAY)"
    @focusin="($event.target as Element).matches(':focus-visible') && setOpen(true)"
    @focusout="setOpen(false)"
    @click="setOpen(false)"
  >
    <slot />
  </Trigger>
  <TooltipBubble
    v-if="open && !disabled && (text || $slots.content) && anchor()"
    :id
    :anchor="anchor()!"
    :placement
    @pointerenter="setOpen(true)"
    @pointerleave="setOpen(false, HIDE_DELAY)"
    @close="setOpen(false)"
  >
    <slot name="content">{{ text }}</slot>
  </TooltipBubble>
</template>
