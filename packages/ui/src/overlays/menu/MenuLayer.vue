<script setup lang="ts">
import type { VirtualElement } from '@floating-ui/vue'
import { nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import { focusFirst, isFocusLost, noteNeighbours } from '../../foundation/dom/focus-neighbours.ts'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import type { Placement } from '../../foundation/types.ts'
import { useAnchorInView } from '../layer/useAnchorInView.ts'
import { usePopupLayer } from '../layer/usePopupLayer.ts'
import type { DropdownAction, DropdownItem } from '../types.ts'
import { LazyMenuPopup } from './lazy-menu.ts'
import { swallowPress } from './swallow-press.ts'
import { showPopover } from '../layer/top-layer.ts'

const props = defineProps<{
  items: readonly DropdownItem[]
  anchor: HTMLElement | VirtualElement
  placement: Placement
  label?: string
  /** The row that starts with the focus, when the keyboard opened the menu. */
  start?: 'first' | 'last'
}>()
const emit = defineEmits<{ select: [item: DropdownAction]; close: [] }>()
defineSlots<{ item?: (props: { item: DropdownAction }) => unknown }>()

// This part is there at once, so that the menu can be called off while its code is still on its way.
const layer = useTemplateRef('layer')
const shown = shallowRef(false)
const trigger = props.anchor instanceof HTMLElement ? props.anchor : undefined
const opener = trigger ?? (document.activeElement as HTMLElement | null)
const close = () => emit('close')
const anchorElement = () => trigger ?? (props.anchor as VirtualElement).contextElement
const neighbours = noteNeighbours(anchorElement() ?? document.body)

function leave() {
  opener?.focus({ preventScroll: true })
  close()
}

/** A context menu has no button to close it by, so the press that does must do nothing else. */
function outside(event: Event) {
  if (trigger || (event as PointerEvent).button !== 0) return close()
  swallowPress(event)
  leave()
}

async function onAnchorGone() {
  close()
  await nextTick()
  if (isFocusLost() && !focusFirst(opener ? [opener] : [])) focusFirst(neighbours())
}

usePopupLayer({ element: layer, opener: () => trigger, close, dismiss: leave, outside })
useAnchorInView(anchorElement, layer, onAnchorGone)
onMounted(() => {
  showPopover(layer.value)
  shown.value = true
})

function onSelect(item: DropdownAction) {
  if (item.checked == null) {
    // The focus goes back first, so that a dialog opened by the item returns it there too.
    leave()
    ignoreSecondPress()
  }
  emit('select', item)
  return item.onSelect?.()
}
</script>

<template>
  <div
    ref="layer"
    class="sv-menu-layer"
    popover="manual"
    @keydown.tab.capture.stop.prevent="leave"
    @contextmenu.prevent
  >
    <LazyMenuPopup v-if="shown && layer" v-bind="props" :layer :draw="$slots.item" @select="onSelect" />
  </div>
</template>
