<script setup lang="ts" generic="Item extends TreeItem">
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { computed, useTemplateRef } from 'vue'
import Spinner from '../../feedback/Spinner.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import Icon from '../../general/icon/Icon.vue'
import { isBranch, type TreeNode } from './tree-index.ts'
import type { TreeItem } from './types.ts'
import type { Tree } from './useTree.ts'
import { useTreeWindow } from './useTreeWindow.ts'

const props = defineProps<{
  /** Each row's `id` is this with its place. */
  rowId: string
  tree: Tree<Item>
  activeRow: number
  checkable?: boolean
  virtual?: boolean
  height?: string
}>()

const emit = defineEmits<{ choose: [node: TreeNode<Item>]; point: [node: TreeNode<Item>] }>()

defineSlots<{ item?: (props: { item: Item; expanded: boolean }) => unknown }>()

const t = useAppMessages()
const rows = computed(() => props.tree.rows.value)
const opened = computed(() => props.tree.opened.value)
const states = computed(() => props.tree.states.value)
const { drawn, fullHeight, reveal } = useTreeWindow(useTemplateRef<HTMLElement>('scroller'), () => ({
  virtual: !!props.virtual,
  count: rows.value.length,
  activeRow: props.activeRow,
}))

function toggle(node: TreeNode<Item>) {
  emit('point', node)
  if (isBranch(node)) props.tree.setOpen(node.key, !opened.value.has(node.key))
}

defineExpose({ reveal })
</script>

<template>
  <div
    ref="scroller"
    :class="['sv-tree-rows', virtual && 'sv-tree-virtual']"
    :style="{ maxHeight: height }"
    :hidden="!rows.length"
    role="tree"
    :aria-multiselectable="checkable || undefined"
  >
    <div role="none" :style="{ height: fullHeight }">
      <div
        v-for="{ node, row, top } in drawn.map((place) => ({ ...place, node: rows[place.row]! }))"
        :id="`${rowId}-${row}`"
        :key="node.key"
        :class="['sv-tree-row', row === activeRow && 'sv-tree-active']"
        :style="{ '--sv-level': node.level - 1, top }"
        role="treeitem"
        :aria-level="node.level"
        :aria-posinset="node.position"
        :aria-setsize="node.siblingCount"
        :aria-expanded="isBranch(node) ? opened.has(node.key) : undefined"
        :aria-selected="checkable ? undefined : states.has(node.key)"
        :aria-checked="checkable ? (states.get(node.key) ?? false) : undefined"
        :aria-disabled="node.item.disabled"
        :aria-busy="tree.isBusy(node.key) || undefined"
        @click="emit('choose', node)"
        @contextmenu="emit('point', node)"
        @dblclick="checkable || toggle(node)"
      >
        <span class="sv-tree-toggle" aria-hidden="true" @click.stop="toggle(node)" @dblclick.stop>
          <Spinner v-if="tree.isBusy(node.key)" size="sm" />
          <Icon v-else-if="isBranch(node)" :svg="chevronIcon" />
        </span>
        <span v-if="checkable" class="sv-tree-check" />
        <Icon v-if="node.item.icon" :svg="node.item.icon" />
        <span class="sv-tree-label">
          <slot name="item" :item="node.item" :expanded="opened.has(node.key)">{{ node.item.label }}</slot>
        </span>
        <span v-if="tree.failures.has(node.key)" class="sv-tree-failure" role="alert">
          {{ t('childrenFailed', { reason: tree.failures.get(node.key)! }) }}
        </span>
      </div>
    </div>
  </div>
</template>
