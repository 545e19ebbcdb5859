<!-- A row of commands with one tab stop. Those that do not fit move into a menu. -->
<script setup lang="ts">
import moreIcon from 'bootstrap-icons/icons/three-dots.svg?raw'
import { computed, useTemplateRef } from 'vue'
import type { Size } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Dropdown from '../Dropdown.vue'
import type { ToolbarAction, ToolbarItem } from './types.ts'
import { useToolbar } from './useToolbar.ts'

treatNullAsAbsent()

const {
  items,
  size = 'md',
  variant = 'ghost',
} = defineProps<{
  /** The buttons. The last are the first to move into the menu. */
  items: readonly ToolbarItem[]
  /** Name for screen readers. */
  label?: string
  /** Size of the buttons. */
  size?: Size
  /** How much the buttons stand out. */
  variant?: 'solid' | 'outline' | 'ghost' | 'link'
  /** Draws a frame around it. */
  bordered?: boolean
}>()

const emit = defineEmits<{
  /** A command was chosen, in the row or in a menu. */
  select: [item: ToolbarAction]
}>()

defineSlots<{
  /** What comes before the buttons and never moves, such as a title. */
  start?: () => unknown
  /** What comes after them and never moves, such as a search box. */
  end?: () => unknown
}>()

const t = useLaterMessages()
const { keys, shown, overflow, stop, listeners } = useToolbar(useTemplateRef('row'), () => items)
const menu = computed(() =>
  overflow.value.map((item) => (!item.type && item.loading ? { ...item, disabled: true } : item)),
)

const buttonOf = (item: ToolbarAction, index: number) => ({
  icon: item.icon,
  label: item.iconOnly || !item.icon ? item.label : undefined,
  color: item.color ?? 'secondary',
  variant: item.variant ?? variant,
  size,
  disabled: item.disabled,
  tabindex: index === stop.value ? 0 : -1,
})

function choose(item: ToolbarAction) {
  emit('select', item)
  return item.onSelect?.()
}
</script>

<template>
  <div class="sv-actionbar" :class="bordered && 'sv-actionbar-bordered'">
    <div v-if="$slots.start" class="sv-actionbar-side"><slot name="start" /></div>
    <div ref="row" class="sv-actionbar-row" role="toolbar" :aria-label="label" v-on="listeners">
      <span
        v-for="(item, index) in items"
        :key="keys[index]"
        class="sv-actionbar-cell"
        :class="index >= shown && 'sv-actionbar-spare'"
      >
        <span v-if="item.type" class="sv-actionbar-line" role="separator" aria-orientation="vertical" />
        <Dropdown
          v-else-if="item.children"
          v-bind="buttonOf(item, index)"
          :label="item.iconOnly ? undefined : item.label"
          :aria-label="item.label"
          :title="item.iconOnly ? item.label : undefined"
          :items="item.children"
          :disabled="item.disabled || index >= shown"
          @select="emit('select', $event)"
        />
        <Button
          v-else
          v-bind="buttonOf(item, index)"
          :to="item.to"
          :loading="item.loading"
          :aria-pressed="item.checked"
          @click="choose(item)"
        >
          <template v-if="item.icon && !item.iconOnly" #default>{{ item.label }}</template>
        </Button>
      </span>
      <span key="more" class="sv-actionbar-cell" :class="!menu.length && 'sv-actionbar-spare'">
        <Dropdown
          :items="menu"
          :disabled="!menu.length"
          placement="bottom-end"
          @select="emit('select', $event)"
        >
          <template #trigger
            ><Button
              v-bind="buttonOf({ label: t('moreActions'), icon: moreIcon, iconOnly: true }, items.length)"
          /></template>
        </Dropdown>
      </span>
    </div>
    <div v-if="$slots.end" class="sv-actionbar-side"><slot name="end" /></div>
  </div>
</template>
