<!-- A panel beside a button, for content that needs no modal: a filter, a short form, an explanation. -->
<script setup lang="ts">
import { useId } from 'vue'
import { focusFirst, tabStopsAfter } from '../foundation/dom/focus-neighbours.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Placement } from '../foundation/types.ts'
import OverlayPortal from './layer/OverlayPortal.ts'
import PopoverPanel from './PopoverPanel.vue'
import { splitHintAttrs, useTrigger } from './useTrigger.ts'

treatNullAsAbsent()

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

/** The panel is drawn elsewhere, but Tab leaves it as if it followed its trigger. */
function tabOut() {
  focusFirst([...tabStopsAfter(anchor()!), anchor()!])
  close()
}
</script>

<template>
  <Trigger
    v-bind="splitHintAttrs($attrs).hint"
    aria-haspopup="dialog"
    :aria-expanded="open"
    :aria-controls="open ? id : undefined"
    @click="open = !open"
  >
    <slot name="trigger" :open />
  </Trigger>
  <OverlayPortal v-if="open && anchor()" :anchor="anchor()">
    <span class="sv-tab-exit" tabindex="0" @focus="anchor()!.focus()" />
    <PopoverPanel
      :id
      :anchor="anchor()!"
      :title
      :placement
      v-bind="splitHintAttrs($attrs).own"
      @close="close"
    >
      <slot :close />
    </PopoverPanel>
    <span class="sv-tab-exit" tabindex="0" @focus="tabOut"
  /></OverlayPortal>
</template>
