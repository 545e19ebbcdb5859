<script setup lang="ts">
import type { VirtualElement } from '@floating-ui/vue'
import { DropdownMenuContent, DropdownMenuRoot } from 'reka-ui'
import { computed } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import type { Placement } from '../../foundation/types.ts'
import type { DropdownAction, DropdownItem } from '../types.ts'
import MenuRows from './MenuRows.vue'
import { useMenuFocus } from './useMenuFocus.ts'

const props = defineProps<{
  items: readonly DropdownItem[]
  anchor: HTMLElement | VirtualElement
  placement: Placement
  layer: HTMLElement
  label?: string
  start?: 'first' | 'last'
  draw?: (props: { item: DropdownAction }) => unknown
}>()
const emit = defineEmits<{ select: [item: DropdownAction] }>()

const position = computed(() => {
  const [side, align = 'center'] = props.placement.split('-')
  return { side, align } as { side: 'top' | 'bottom' | 'left' | 'right'; align: 'start' | 'center' | 'end' }
})
const { focusStart } = useMenuFocus(props)
</script>

<template>
  <!-- The layer decides when it closes. Beside its trigger a menu may lack room, and then lies over it. -->
  <DropdownMenuRoot open :modal="false" :dir="isRightToLeft(layer) ? 'rtl' : 'ltr'">
    <DropdownMenuContent
      class="sv-dropdown-menu"
      v-bind="position"
      loop
      :reference="anchor"
      :side-offset="4"
      :collision-padding="8"
      :prioritize-position="placement === 'left' || placement === 'right'"
      sticky="always"
      :aria-label="label"
      :aria-labelledby="undefined"
      @open-auto-focus="focusStart"
      @close-auto-focus.prevent
    >
      <MenuRows :items :layer :draw @select="emit('select', $event)" />
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>
