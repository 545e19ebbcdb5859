import { computed, onMounted, type Ref, shallowRef, watch, watchEffect } from 'vue'
import { checkStates, toggleCheck } from './tree-checks.ts'
import { indexTree, searchTree, type TreeNode, visibleRows } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'
import { type LoadChildren, useLazyChildren } from './useLazyChildren.ts'

interface TreeOptions<Item> {
  props: { items: readonly Item[]; checkable?: boolean; load?: LoadChildren<Item> }
  selection: Ref<TreeKey[]>
  expanded: Ref<TreeKey[]>
  search: Ref<string>
  onError: (error: unknown, item: Item) => void
}

/** What a tree shows, and how opening and selecting change it. */
export function useTree<Item extends TreeItem>({
  props,
  selection,
  expanded,
  search,
  onError,
}: TreeOptions<Item>) {
  const lazy = useLazyChildren<Item>(
    () => props.load,
    (error, item) => {
      // Closed again, so that opening it retries.
      setOpen(item.value, false)
      onError(error, item)
    },
  )
  const index = computed(() => indexTree(props.items, (item) => lazy.fetched.get(item.value)))
  const found = computed(() =>
    search.value.trim() ? searchTree(index.value, search.value.trim()) : undefined,
  )

  // A search opens branches of its own, so that clearing it brings back the user's.
  const toggledInSearch = shallowRef(new Map<TreeKey, boolean>())
  watch(search, () => (toggledInSearch.value = new Map()))
  const opened = computed(() => {
    const keys = new Set(found.value?.opened ?? expanded.value)
    for (const [key, open] of toggledInSearch.value) keys[open ? 'add' : 'delete'](key)
    return keys
  })

  const rows = computed(() => visibleRows(index.value, opened.value, found.value?.kept))
  const states = computed(() =>
    props.checkable
      ? checkStates(index.value, selection.value)
      : new Map(selection.value.map((key) => [key, true])),
  )

  function setOpen(key: TreeKey, open: boolean) {
    if (opened.value.has(key) === open) return
    if (open) lazy.failures.delete(key)
    if (found.value) toggledInSearch.value = new Map(toggledInSearch.value).set(key, open)
    else expanded.value = open ? [...expanded.value, key] : expanded.value.filter((other) => other !== key)
  }

  function select(node: TreeNode<Item>) {
    selection.value = props.checkable
      ? toggleCheck(index.value, selection.value, node, found.value?.kept)
      : [node.key]
  }

  onMounted(() =>
    watchEffect(() => {
      for (const key of opened.value) {
        const node = index.value.get(key)
        if (node?.unloaded && !lazy.failures.has(key)) void lazy.request(node.item)
      }
    }),
  )

  return { rows, opened, states, lazy, setOpen, select }
}
