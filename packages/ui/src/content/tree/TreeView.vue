<!-- A hierarchy to browse, search and pick from. -->
<script setup lang="ts" generic="Item extends TreeItem">
import { useId, useTemplateRef } from 'vue'
import { isLockedByFieldset } from '../../foundation/dom/fieldset-lock.ts'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import type { TreeNode } from './tree-index.ts'
import TreeRows from './TreeRows.vue'
import type { TreeItem, TreeKey } from './types.ts'
import { useTree } from './useTree.ts'
import { useTreeKeys } from './useTreeKeys.ts'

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
const list = useTemplateRef<{ $el: Element; reveal: (row: number) => void }>('list')
const reveal = (row: number) => list.value?.reveal(row)
const tree = useTree<Item>({
  props,
  selection,
  expanded,
  search,
  onSelect: (item) => emit('select', item),
  onError: (error, item) => emit('error', error, item),
})
const { index, rows, opened, setOpen, select, reload, openWayTo, whenTicked } = tree
const { activeNode, activeRow, rowOf, onKeydown } = useTreeKeys({
  rows,
  opened,
  setOpen,
  choose,
  reveal,
  selected: () => selection.value.map((key) => index.value.get(key)).find(Boolean),
})

function choose(node: TreeNode<Item>) {
  activeNode.value = node
  if (!node.item.disabled && !isLockedByFieldset(list.value?.$el)) select(node)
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
    <TreeRows
      ref="list"
      :row-id="id"
      :tree="tree"
      :active-row="activeRow"
      :checkable="checkable"
      :virtual="virtual"
      :height="height"
      tabindex="0"
      :aria-label="label"
      :aria-activedescendant="rows.length ? `${id}-${activeRow}` : undefined"
      @keydown="onKeydown"
      @focus="($event.target as Element).matches(':focus-visible') && reveal(activeRow)"
      @choose="choose"
      @point="activeNode = $event"
    >
      <template v-if="$slots.item" #item="row"><slot name="item" v-bind="row" /></template>
    </TreeRows>
    <div v-if="!rows.length" class="sv-tree-empty" role="status">{{ t(search ? 'noMatches' : 'empty') }}</div>
  </div>
</template>
