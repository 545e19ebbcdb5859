<!-- A button that opens a menu of commands. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { ref, watch } from 'vue'
import Button from '../general/button/Button.vue'
import Icon from '../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color, Placement, Size } from '../foundation/types.ts'
import OverlayPortal from './layer/OverlayPortal.ts'
import { preloadMenu } from './menu/lazy-menu.ts'
import MenuLayer from './menu/MenuLayer.vue'
import type { DropdownAction, DropdownItem } from './types.ts'
import { useTrigger } from './useTrigger.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const {
  placement = 'bottom-start',
  color = 'secondary',
  variant = 'outline',
  size = 'md',
  disabled,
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
  /** Makes the button unusable, also one of your own. */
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
  open.value = shown && !disabled
}

watch(
  () => disabled,
  (isDisabled) => isDisabled && show(false),
)
</script>

<template>
  <Trigger
    v-bind="{ ...$attrs, ...(disabled && $slots.trigger && { 'aria-disabled': true }) }"
    aria-haspopup="menu"
    :aria-expanded="open"
    @click="show(!open, $event.detail === 0 ? 'first' : undefined)"
    @keydown.down.prevent="show(true, 'first')"
    @keydown.up.prevent="show(true, 'last')"
    @pointerenter="preloadMenu"
    @focus="preloadMenu"
  >
    <slot name="trigger" :open>
      <Button :icon :color :variant :size :disabled
        >{{ label }}<Icon class="sv-dropdown-caret" :svg="chevronIcon"
      /></Button>
    </slot>
  </Trigger>
  <OverlayPortal v-if="open && !disabled && anchor()" :anchor="anchor()"
    ><MenuLayer
      :anchor="anchor()!"
      :label="label ?? anchor()!.ariaLabel ?? anchor()!.textContent?.trim()"
      :items
      :placement
      :start
      @select="emit('select', $event)"
      @close="show(false)"
    >
      <template v-if="$slots.item" #item="{ item }"><slot name="item" :item /></template> </MenuLayer
  ></OverlayPortal>
</template>
