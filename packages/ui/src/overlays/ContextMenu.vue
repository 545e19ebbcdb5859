<!-- A menu that opens on a right click, a long press or the keyboard's menu key. -->
<script setup lang="ts">
import OverlayPortal from './layer/OverlayPortal.ts'
import { preloadMenu } from './menu/lazy-menu.ts'
import MenuLayer from './menu/MenuLayer.vue'
import { useContextMenu } from './menu/useContextMenu.ts'
import type { DropdownAction, DropdownItem } from './types.ts'

const props = defineProps<{
  /** The rows, or a function that gives them for the element that was pressed. With none, the browser's own menu opens. */
  items: readonly DropdownItem[] | ((target: Element) => readonly DropdownItem[])
  /** Name of the menu for screen readers. */
  label?: string
  /** Leaves right clicks to the browser. */
  disabled?: boolean
}>()

const emit = defineEmits<{
  /** A row was chosen. `target` is the element that was pressed. */
  select: [item: DropdownAction, target: Element]
}>()

defineSlots<{
  /** The area that has the menu. Something in it must take the focus, for keyboard users. */
  default: () => unknown
  /** Replaces the text of each row. */
  item?: (props: { item: DropdownAction }) => unknown
}>()

function itemsFor(target: Element) {
  if (props.disabled) return []
  return (typeof props.items === 'function' ? props.items(target) : props.items) ?? []
}

const { menu, listeners } = useContextMenu((target) => itemsFor(target).length > 0)
</script>

<template>
  <div class="sv-context-menu" v-on="listeners" @pointerenter="preloadMenu" @focusin="preloadMenu">
    <slot />
    <OverlayPortal v-if="menu?.open" :key="menu.key" :anchor="menu.target"
      ><MenuLayer
        placement="bottom-start"
        :anchor="menu.anchor"
        :items="itemsFor(menu.target)"
        :start="menu.start"
        :label
        @select="emit('select', $event, menu.target)"
        @close="menu = { ...menu, open: false }"
      >
        <template v-if="$slots.item" #item="{ item }"><slot name="item" :item /></template> </MenuLayer
    ></OverlayPortal>
  </div>
</template>
