<!-- A round button that stays in a lower corner of the screen, or of the box that it scrolls in. -->
<script setup lang="ts">
import plusIcon from 'bootstrap-icons/icons/plus-lg.svg?raw'
import { useResizeObserver } from '@vueuse/core'
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue'
import Badge from '../../content/Badge.vue'
import { pageBox, scrollBoxOf } from '../../foundation/dom/scroll-box.ts'
import type { Color, Size } from '../../foundation/types.ts'
import type { LinkTarget } from '../../foundation/vue/link.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import Dropdown from '../../overlays/Dropdown.vue'
import type { DropdownAction, DropdownItem } from '../../overlays/types.ts'

treatNullAsAbsent()

const {
  label,
  icon,
  color = 'primary',
  size = 'lg',
  disabled,
  loading,
  position = 'end',
  offset = 0,
} = defineProps<{
  /** Names it, and is its tooltip. */
  label: string
  /** SVG source of its icon. By default a plus. */
  icon?: string
  /** Shows the label beside the icon. */
  extended?: boolean
  /** Theme colour. */
  color?: Color
  /** Size. */
  size?: Size
  /** Makes it a link. */
  to?: LinkTarget
  /** Makes it open this menu. */
  items?: readonly DropdownItem[]
  /** A count or a short word on its edge. */
  badge?: string | number
  /** Which lower corner. */
  position?: 'start' | 'end'
  /** Pixels to raise it by, so that it clears another. */
  offset?: number
  /** Shows a spinner and ignores clicks. */
  loading?: boolean
  /** Makes it unusable. */
  disabled?: boolean
}>()

const emit = defineEmits<{
  /** It was pressed, and has no menu. */
  click: [event: MouseEvent]
  /** A row of its menu was chosen. */
  select: [item: DropdownAction]
}>()

const root = useTemplateRef('root')
const isInBox = shallowRef(false)
const findBox = () => (isInBox.value = !!root.value && scrollBoxOf(root.value) !== pageBox())
onMounted(findBox)
// It may be mounted before it is in the page, as under Suspense.
useResizeObserver(useTemplateRef('body'), findBox)

const button = computed(() => ({
  class: 'sv-float-button',
  label,
  icon: icon ?? plusIcon,
  color,
  size,
  disabled,
  loading,
}))
</script>

<template>
  <div
    ref="root"
    :class="['sv-float', `sv-float-${position}`, isInBox && 'sv-float-boxed']"
    :style="{ '--sv-float-offset': `${offset}px` }"
  >
    <div ref="body" class="sv-float-body">
      <Dropdown
        v-if="items?.length"
        :items
        :disabled
        :placement="`top-${position}`"
        @select="emit('select', $event)"
      >
        <template #trigger>
          <Button v-bind="button"><template v-if="extended" #default>{{ label }}</template></Button>
        </template>
      </Dropdown>
      <Button v-else v-bind="button" :to @click="emit('click', $event)"
        ><template v-if="extended" #default>{{ label }}</template></Button
      >
      <span v-if="badge" class="sv-float-badge"><Badge color="danger">{{ badge }}</Badge></span>
    </div>
  </div>
</template>
