import { computed, type Ref, shallowRef } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { createTypeAhead } from '../../foundation/dom/type-ahead.ts'
import { foldedLabel, isBranch, type TreeNode } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'

const PAGE = 10

interface TreeKeysOptions<Item extends TreeItem> {
  rows: Readonly<Ref<TreeNode<Item>[]>>
  opened: Readonly<Ref<ReadonlySet<TreeKey>>>
  setOpen: (key: TreeKey, open: boolean) => void
  choose: (node: TreeNode<Item>) => void
  reveal: (row: number) => void
  /** Where the keyboard starts. */
  selected: () => TreeNode<Item> | undefined
}

/**
 * The tree's keyboard. The focus stays on the tree and points at a row, which a virtual list may drop.
 * Reka UI's tree is not used: it searches arrays for each node, which takes quadratic time.
 */
export function useTreeKeys<Item extends TreeItem>({
  rows,
  opened,
  setOpen,
  choose,
  reveal,
  selected,
}: TreeKeysOptions<Item>) {
  const typeAhead = createTypeAhead()
  const activeNode = shallowRef<TreeNode<Item>>()
  const rowOf = (node: TreeNode) => rows.value.findIndex(({ key }) => key === node.key)

  const activeRow = computed(() => {
    // When its branch closes, the nearest row above takes over.
    for (let node = activeNode.value ?? selected(); node; node = node.parent) {
      const row = rowOf(node)
      if (row >= 0) return row
    }
    return 0
  })

  function moveTo(target: number) {
    const row = Math.max(0, Math.min(target, rows.value.length - 1))
    activeNode.value = rows.value[row]
    reveal(row)
  }

  function onKeydown(event: KeyboardEvent) {
    const row = activeRow.value
    const node = rows.value[row]
    if (!node || event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey)
      return
    const isOpen = isBranch(node) && opened.value.has(node.key)
    const [inward, outward] = isRightToLeft(event.target as Element)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft']
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => moveTo(row + 1),
      ArrowUp: () => moveTo(row - 1),
      PageDown: () => moveTo(row + PAGE),
      PageUp: () => moveTo(row - PAGE),
      Home: () => moveTo(0),
      End: () => moveTo(Infinity),
      Enter: () => choose(node),
      ' ': () => choose(node),
      [inward]: () =>
        isOpen ? node.children.length && moveTo(row + 1) : isBranch(node) && setOpen(node.key, true),
      [outward]: () => (isOpen ? setOpen(node.key, false) : node.parent && moveTo(rowOf(node.parent))),
    }
    // The row stays put when Space changes the selection that it started from.
    activeNode.value = node
    if (typeAhead.takes(event)) {
      const match = typeAhead.find(event, rows.value, row, foldedLabel)
      if (match >= 0) moveTo(match)
    } else if (Object.hasOwn(actions, event.key)) actions[event.key]!()
    else return
    event.preventDefault()
  }

  return { activeNode, activeRow, rowOf, onKeydown }
}
