<!-- Joins buttons into one piece. With `items` it is a split button. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { cloneVNode, type VNode } from 'vue'
import type { Color, Placement, Size } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Dropdown from '../Dropdown.vue'
import type { DropdownAction, DropdownItem } from '../types.ts'
import { flatten } from '../useTrigger.ts'

treatNullAsAbsent()

const {
  color,
  variant,
  size,
  disabled,
  placement = 'bottom-end',
} = defineProps<{
  /** Name for screen readers. */
  label?: string
  /** Stacks the buttons. */
  vertical?: boolean
  /** Colour of each button that sets none. */
  color?: Color
  /** Look of each button that sets none. */
  variant?: 'solid' | 'outline' | 'ghost' | 'link'
  /** Size of each button that sets none. */
  size?: Size
  /** Makes all its buttons unusable. */
  disabled?: boolean
  /** Adds a last button that opens this menu. */
  items?: readonly DropdownItem[]
  /** Names that button. By default a translated "More actions". */
  menuLabel?: string
  /** Preferred side of the menu. */
  placement?: Placement
}>()

const emit = defineEmits<{
  /** A row of the menu was chosen. */
  select: [item: DropdownAction]
}>()

const slots = defineSlots<{
  /** Buttons and Dropdowns. */
  default?: () => unknown
}>()

const t = useLaterMessages()

function dress(node: VNode) {
  if (node.type !== Button && node.type !== Dropdown) return node
  const shared = Object.entries({ color, variant, size }).filter(
    ([name, value]) => value && !node.props?.[name],
  )
  return cloneVNode(node, { ...Object.fromEntries(shared), ...(disabled && { disabled }) })
}

const members = () => flatten((slots.default?.() ?? []) as VNode[]).map(dress)
</script>

<template>
  <fieldset
    class="sv-button-group"
    :class="vertical && 'sv-button-group-vertical'"
    :aria-label="label"
    :disabled
  >
    <component :is="member" v-for="(member, index) in members()" :key="member.key ?? index" />
    <Dropdown v-if="items?.length" :items :placement :disabled @select="emit('select', $event)">
      <template #trigger>
        <Button
          class="sv-button-split"
          :icon="chevronIcon"
          :label="menuLabel ?? t('moreActions')"
          :color
          :variant
          :size
          :disabled
        />
      </template>
    </Dropdown>
  </fieldset>
</template>
