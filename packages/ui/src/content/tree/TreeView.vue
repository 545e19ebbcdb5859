<!-- A hierarchy to browse, search and pick from. -->
<script setup lang="ts" generic="Item extends TreeItem">
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import { useId, useTemplateRef } from 'vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import Spinner from '../../feedback/Spinner.vue'
import Icon from '../../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import type { TreeNode } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'
import { useTree } from './useTree.ts'
import { isBranch, useTreeKeys } from './useTreeKeys.ts'
import { useTreeWindow } from './useTreeWindow.ts'

treatNullAsAbsent()

const props = defineProps<{
  /** The nodes of the top level, nested at most 200 deep. */
  items: readonly Item[]
  /** Name for screen readers. */
  label?: string
  /** Gives each node a check box. Ticking a parent ticks what is below it. */
  checkable?: boolean
  /** Adds a search box. It ignores case and accents, and finds only nodes that are loaded. */
  searchable?: boolean
  /** Fetches the children of a node that has `hasChildren`. */
  load?: (item: Item, context: { signal: AbortSignal }) => Promise<readonly Item[]>
  /** Draws only the rows in view, each 32 pixels high. */
  virtual?: boolean
  /** CSS height at which the rows scroll. A virtual tree has 24rem without one. */
  height?: string
}>()

/** The values of the selected node, or of every fully ticked one. */
const selection = defineModel<TreeKey[]>('selection', { default: () => [] })
/** The values of the open nodes. */
const expanded = defineModel<TreeKey[]>('expanded', { default: () => [] })
/** The search text. It also works without the built-in box. */
const search = defineModel<string>('search', { default: '' })

const emit = defineEmits<{
  /** The user chose a node, or changed its tick. */
  select: [item: Item]
  /** `load` failed. The node shows the reason, and opening it tries again. */
  error: [error: unknown, item: Item]
}>()

defineSlots<{
  /** Replaces the text of each node. */
  item?: (props: { item: Item; expanded: boolean }) => unknown
}>()

const t = useAppMessages()
const id = useId()
const scroller = useTemplateRef<HTMLElement>('scroller')
const { index, rows, opened, states, failures, isBusy, setOpen, select, reload, openWayTo, whenTicked } =
  useTree<Item>({
    props,
    selection,
    expanded,
    search,
    onSelect: (item) => emit('select', item),
    onError: (error, item) => emit('error', error, item),
  })
const { activeNode, activeRow, rowOf, onKeydown } = useTreeKeys({
  rows,
  opened,
  setOpen,
  choose,
  reveal: (row) => reveal(row),
  selected: () => selection.value.map((key) => index.value.get(key)).find(Boolean),
})
const { drawn, fullHeight, reveal } = useTreeWindow(scroller, () => ({
  virtual: !!props.virtual,
  count: rows.value.length,
  activeRow: activeRow.value,
}))

function choose(node: TreeNode<Item>) {
  activeNode.value = node
  if (!node.item.disabled && !scroller.value?.closest('fieldset[disabled]')) select(node)
}

function toggle(node: TreeNode<Item>) {
  activeNode.value = node
  if (isBranch(node)) setOpen(node.key, !opened.value.has(node.key))
}

async function revealNode(target: TreeKey | readonly TreeKey[]): Promise<boolean> {
  const node = await openWayTo([target].flat())
  if (!node || rowOf(node) < 0) return false
  activeNode.value = node
  reveal(rowOf(node))
  return true
}

function itemAt(element: Element): Item | undefined {
  const row = element.closest(`[role=treeitem][id^="${id}-"]`)
  return row ? rows.value[Number(row.id.slice(id.length + 1))]?.item : undefined
}

defineExpose({
  /** Forgets what was fetched below a node, at every level, so that `load` is asked again. Without a value, everything. */
  reload: (value?: TreeKey): void => reload(value),
  /** Opens the way to a node and scrolls to it, and tells whether it was found. For one that is not loaded, give the values from the top down. */
  reveal: revealNode,
  /** The node that an element belongs to, such as the target of a ContextMenu. */
  itemAt,
  /** Resolves once no tick waits for a branch to load. */
  whenTicked,
})
</script>

<template>
  <div class="sv-tree">
    <input
      v-if="searchable"
      v-model="search"
      class="form-control"
      type="search"
      :placeholder="t('search')"
      :aria-label="t('search')"
      @keydown.enter.prevent
    />
    <div
      ref="scroller"
      :class="['sv-tree-rows', virtual && 'sv-tree-virtual']"
      :style="{ maxHeight: height }"
      :hidden="!rows.length"
      role="tree"
      tabindex="0"
      :aria-label="label"
      :aria-multiselectable="checkable || undefined"
      :aria-activedescendant="rows.length ? `${id}-${activeRow}` : undefined"
      @keydown="onKeydown"
      @focus="($event.target as Element).matches(':focus-visible') && reveal(activeRow)"
    >
      <div role="none" :style="{ height: fullHeight }">
        <div
          v-for="{ node, row, top } in drawn.map((place) => ({ ...place, node: rows[place.row]! }))"
          :id="`${id}-${row}`"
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
          :aria-busy="isBusy(node.key) || undefined"
          @click="choose(node)"
          @contextmenu="activeNode = node"
          @dblclick="checkable || toggle(node)"
        >
          <span class="sv-tree-toggle" aria-hidden="true" @click.stop="toggle(node)" @dblclick.stop>
            <Spinner v-if="isBusy(node.key)" size="sm" />
            <Icon v-else-if="isBranch(node)" :svg="chevronIcon" />
          </span>
          <span v-if="checkable" class="sv-tree-check" />
          <Icon v-if="node.item.icon" :svg="node.item.icon" />
          <span class="sv-tree-label">
            <slot name="item" :item="node.item" :expanded="opened.has(node.key)">{{ node.item.label }}</slot>
          </span>
          <span v-if="failures.has(node.key)" class="sv-tree-failure" role="alert">
            {{ t('childrenFailed', { reason: failures.get(node.key)! }) }}
          </span>
        </div>
      </div>
    </div>
    <div v-if="!rows.length" class="sv-tree-empty" role="status">{{ t(search ? 'noMatches' : 'empty') }}</div>
  </div>
</template>
