<!-- A button that opens a menu of commands. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { ref } from 'vue'
import Button from '../button/Button.vue'
import Icon from '../shared/Icon.vue'
import type { Color, Placement, Size } from '../shared/types.ts'
import { LazyMenuPopup, preloadMenu } from './lazy-menu.ts'
import type { DropdownAction, DropdownItem } from './types.ts'
import { useTrigger } from './useTrigger.ts'

defineOptions({ inheritAttrs: false })

const {
  placement = 'bottom-start',
  color = 'secondary',
  variant = 'outline',
  size = 'md',
} = defineProps<{
  /** The rows of the menu. */
  items: readonly DropdownItem[]
  /** Text of the button. */
  label?: string
  /** SVG source of the button's icon. */
  icon?: string
  /** Colour of the button. */
  color?: Color
  /** How much the button stands out. */
  variant?: 'solid' | 'outline' | 'ghost' | 'link'
  /** Size of the button. */
  size?: Size
  /** Makes the button unusable. */
  disabled?: boolean
  /** Preferred side of the menu. */
  placement?: Placement
}>()

/** Whether the menu is shown. */
const open = defineModel<boolean>('open', { default: false })

const emit = defineEmits<{
  /** A row was chosen. */
  select: [item: DropdownAction]
}>()

defineSlots<{
  /** Replaces the button with one of your own. */
  trigger?: (props: { open: boolean }) => unknown
  /** Replaces the text of each row. */
  item?: (props: { item: DropdownAction }) => unknown
}>()

const { Trigger, anchor } = useTrigger()
const start = ref<'first' | 'last'>()

function show(shown: boolean, row?: 'first' | 'last') {
  start.value = row
  open.value = shown
}

function onEscape(event: KeyboardEvent) {
  // The menu may still be on its way, with the focus left on the button.
  if (!open.value) return
  event.preventDefault()
  event.stopPropagation()
  show(false)
}
</script>

<template>
  <Trigger
    v-bind="$attrs"
    aria-haspopup="menu"
    :aria-expanded="open"
    @click="show(!open, $event.detail === 0 ? 'first' : undefined)"
    @keydown.down.prevent="show(true, 'first')"
    @keydown.up.prevent="show(true, 'last')"
    @keydown.esc="onEscape"
    @pointerenter="preloadMenu"
    @focus="preloadMenu"
  >
    <slot name="trigger" :open>
      <Button :icon :color :variant :size :disabled
        >{{ label }}<Icon class="sv-dropdown-caret" :svg="chevronIcon"
      /></Button>
    </slot>
  </Trigger>
  <LazyMenuPopup
    v-if="open && anchor()"
    :anchor="anchor()!"
    :label="label ?? anchor()!.ariaLabel ?? anchor()!.textContent?.trim()"
    :items
    :placement
    :start
    @select="emit('select', $event)"
    @close="show(false)"
  >
    <template v-if="$slots.item" #item="{ item }"><slot name="item" :item /></template>
  </LazyMenuPopup>
</template>
