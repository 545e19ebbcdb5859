<!-- A panel beside a button, for content that needs no modal: a filter, a short form, an explanation. -->
<script setup lang="ts">
import { useId } from 'vue'
import type { Placement } from '../shared/types.ts'
import PopoverPanel from './PopoverPanel.vue'
import { useTrigger } from './useTrigger.ts'

defineOptions({ inheritAttrs: false })

const { placement = 'bottom-start' } = defineProps<{
  /** Heading, and the name for screen readers. Without one the trigger names the panel. */
  title?: string
  /** Preferred side. */
  placement?: Placement
}>()

/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: false })

defineSlots<{
  /** The one button that opens it. */
  trigger: (props: { open: boolean }) => unknown
  /** The content, mounted only while open. */
  default?: (props: { close: () => void }) => unknown
}>()

const id = useId()
const { Trigger, anchor } = useTrigger()
const close = () => (open.value = false)
</script>

<template>
  <Trigger
    aria-haspopup="dialog"
    :aria-expanded="open"
    :aria-controls="open ? id : undefined"
    @click="open = !open"
  >
    <slot name="trigger" :open />
  </Trigger>
  <PopoverPanel
    v-if="open && anchor()"
    :id
    :anchor="anchor()!"
    :title
    :placement
    v-bind="$attrs"
    @close="close"
  >
    <slot :close />
  </PopoverPanel>
</template>
