<script setup lang="ts">
import {
  DropdownMenuCheckboxItem,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui'
import { computed } from 'vue'
import { rowKeys } from '../../foundation/dom/row-keys.ts'
import { useLink } from '../../foundation/vue/link.ts'
import MenuRowContent from './MenuRowContent.vue'
import type { DropdownAction, DropdownItem } from '../types.ts'

const { items } = defineProps<{
  items: readonly DropdownItem[]
  /** Submenus are placed here, since the scrolling menu would clip them. */
  layer: HTMLElement
  draw?: (props: { item: DropdownAction }) => unknown
}>()
const emit = defineEmits<{ select: [item: DropdownAction] }>()

const linkTo = useLink()
const keys = computed(() => rowKeys(items))

function rowProps({ label, disabled, color, shortcut }: DropdownAction) {
  return {
    class: ['sv-dropdown-item', color && `sv-color-${color} sv-dropdown-colored`],
    disabled: !!disabled,
    'data-label': label,
    'aria-keyshortcuts': shortcut,
  }
}

function commandProps(item: DropdownAction) {
  if (!item.to || item.disabled) return rowProps(item)
  const { is, attrs } = linkTo(item.to)
  return { ...rowProps(item), ...attrs, as: is }
}
</script>

<template>
  <template v-for="(item, index) in items" :key="keys[index]">
    <DropdownMenuSeparator v-if="item.type === 'separator'" class="sv-dropdown-separator" />
    <DropdownMenuLabel v-else-if="item.type === 'heading'" class="sv-dropdown-heading">{{
      item.label
    }}</DropdownMenuLabel>
    <DropdownMenuSub v-else-if="item.children?.length">
      <DropdownMenuSubTrigger v-bind="rowProps(item)"><MenuRowContent :item :draw /></DropdownMenuSubTrigger>
      <DropdownMenuPortal :to="layer">
        <DropdownMenuSubContent
          class="sv-dropdown-menu"
          loop
          prioritize-position
          sticky="always"
          :collision-padding="8"
        >
          <MenuRows :items="item.children" :layer :draw @select="emit('select', $event)" />
        </DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <DropdownMenuCheckboxItem
      v-else-if="item.checked != null"
      v-bind="rowProps(item)"
      :model-value="item.checked"
      @select.prevent="emit('select', item)"
    >
      <MenuRowContent :item :draw />
    </DropdownMenuCheckboxItem>
    <DropdownMenuItem v-else v-bind="commandProps(item)" @select.prevent="emit('select', item)">
      <MenuRowContent :item :draw />
    </DropdownMenuItem>
  </template>
</template>
