<script setup lang="ts">
import type { VirtualElement } from '@floating-ui/vue'
import { DropdownMenuContent, DropdownMenuRoot } from 'reka-ui'
import { computed, nextTick, onMounted, ref, useTemplateRef } from 'vue'
import { useConfig } from '../config/config.ts'
import type { Placement } from '../shared/types.ts'
import MenuRows from './MenuRows.vue'
import type { DropdownAction, DropdownItem } from './types.ts'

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

const config = useConfig()
const layer = useTemplateRef('layer')
const shown = ref(false)
const opener =
  props.anchor instanceof HTMLElement ? props.anchor : (document.activeElement as HTMLElement | null)
const position = computed(() => {
  const [side, align = 'center'] = props.placement.split('-')
  return { side, align } as { side: 'top' | 'bottom' | 'left' | 'right'; align: 'start' | 'center' | 'end' }
})

onMounted(() => {
  layer.value?.showPopover?.()
  shown.value = true
})

async function focusStart() {
  await nextTick()
  const rows = layer.value?.querySelectorAll<HTMLElement>('[role^=menuitem]:not([data-disabled])') ?? []
  if (props.start) [...rows].at(props.start === 'first' ? 0 : -1)?.focus({ preventScroll: true })
}

function close() {
  opener?.focus({ preventScroll: true })
  emit('close')
}

function onSelect(item: DropdownAction) {
  // The focus goes back first, so that a dialog opened by the item returns it there too.
  if (item.checked === undefined) close()
  emit('select', item)
  return item.onSelect?.()
}

function onInteractOutside(event: Event) {
  // The trigger's own click closes the menu.
  if (props.anchor instanceof HTMLElement && props.anchor.contains(event.target as Node))
    event.preventDefault()
}
</script>

<template>
  <div
    ref="layer"
    class="sv-menu-layer"
    popover="manual"
    @keydown.esc.stop.prevent="close"
    @keydown.tab.capture.stop.prevent="close"
  >
    <DropdownMenuRoot
      v-if="shown && layer"
      open
      :modal="false"
      :dir="config.dir"
      @update:open="emit('close')"
    >
      <DropdownMenuContent
        class="sv-dropdown-menu"
        v-bind="position"
        loop
        :reference="anchor"
        :side-offset="4"
        :collision-padding="8"
        :aria-label="label"
        :aria-labelledby="undefined"
        @open-auto-focus="focusStart"
        @close-auto-focus.prevent
        @interact-outside="onInteractOutside"
      >
        <MenuRows :items :layer :draw="$slots.item" @select="onSelect" />
      </DropdownMenuContent>
    </DropdownMenuRoot>
  </div>
</template>
