import { computed, nextTick, onMounted, type Ref, shallowReactive, shallowRef, watch, watchEffect } from 'vue'
import { loadBranch } from './load-branch.ts'
import { checkStates } from './tree-checks.ts'
import {
  ancestorsOf,
  checkChildren,
  descendantsOf,
  indexTree,
  searchTree,
  type TreeNode,
  visibleRows,
} from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'
import { type LoadChildren, useLazyChildren } from './useLazyChildren.ts'
import { useTicks } from './useTicks.ts'

interface TreeOptions<Item> {
  props: { items: readonly Item[]; checkable?: boolean; load?: LoadChildren<Item> }
  selection: Ref<TreeKey[]>
  expanded: Ref<TreeKey[]>
  search: Ref<string>
  /** Picks, from all fully ticked nodes, those that the selection holds. */
  keep?: (ticked: TreeKey[]) => TreeKey[]
  /** A tick came to nothing, because its branch could not be loaded. */
  onLostTick?: () => void
  onSelect: (item: Item) => void
  onError: (error: unknown, item: Item) => void
}

export type Tree<Item extends TreeItem> = ReturnType<typeof useTree<Item>>

/** What a tree shows, and how opening and selecting change it. */
export function useTree<Item extends TreeItem>({
  props,
  selection,
  expanded,
  search,
  keep,
  onLostTick,
  onSelect,
  onError,
}: TreeOptions<Item>) {
  const lazy = useLazyChildren<Item>({
    load: () => props.load,
    check: (key, children): void => checkChildren(index.value, key, children, fetchedFor),
    checkAll: (answers): void =>
      void indexTree(props.items, (item) => answers.get(item.value) ?? fetchedFor(item)),
    onError(error, item) {
      // Closed again, so that opening it retries.
      if (index.value.get(item.value)?.unloaded) setOpen(item.value, false)
      onError(error, item)
    },
  })

  const fetchedFor = (item: Item) => lazy.fetched.get(item.value)

  // New items may hold a node that was fetched before. What was fetched then gives way, and is fetched again.
  const whole = computed(() => {
    const { items } = props
    try {
      return indexTree(items, fetchedFor)
    } catch {
      return undefined
    }
  })
  watch(whole, (fits) => fits ?? lazy.forget())
  const index = computed(() => whole.value ?? indexTree(props.items))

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
  const formerParents = shallowReactive(new Map<TreeKey, TreeKey>())
  const states = computed(() =>
    props.checkable
      ? checkStates(index.value, selection.value, formerParents)
      : new Map(selection.value.map((key) => [key, true])),
  )

  function setOpen(key: TreeKey, open: boolean) {
    if (opened.value.has(key) === open) return
    if (open) lazy.failures.delete(key)
    if (found.value) toggledInSearch.value = new Map(toggledInSearch.value).set(key, open)
    else expanded.value = open ? [...expanded.value, key] : expanded.value.filter((other) => other !== key)
  }

  const { tick, ticking, whenTicked, callOffTicks } = useTicks({
    index,
    lazy,
    selection,
    search,
    keep,
    onLostTick,
    onSelect,
    onError,
  })

  function select(node: TreeNode<Item>) {
    if (props.checkable) return void tick(node)
    selection.value = [node.key]
    onSelect(node.item)
  }

  function reload(key?: TreeKey) {
    const node = key == null ? undefined : index.value.get(key)
    for (const below of index.value.values()) if (below.parent) formerParents.set(below.key, below.parent.key)
    lazy.forget(
      key == null ? undefined : [key, ...(node ? descendantsOf(node) : []).map((below) => below.key)],
    )
  }

  /** Opens the way to the last node of `path`, loading the others as needed. */
  async function openWayTo(path: readonly TreeKey[], isStillWanted = () => true) {
    // Items that the app has just set arrive with the next render.
    await nextTick()
    for (const key of path.slice(0, -1)) {
      const above = () => index.value.get(key)
      if (above() && !(await loadBranch(above()!.item, () => (above()?.unloaded ? [above()!] : []), lazy)))
        return undefined
    }
    const node = index.value.get(path.at(-1)!)
    if (!node || !isStillWanted()) return undefined
    if (found.value) search.value = ''
    const closed = ancestorsOf(node).filter(({ key }) => !expanded.value.includes(key))
    if (closed.length) expanded.value = [...expanded.value, ...closed.map(({ key }) => key)]
    await nextTick()
    return node
  }

  onMounted(() =>
    watchEffect(() => {
      for (const key of opened.value) {
        const node = index.value.get(key)
        if (node?.unloaded && !lazy.failures.has(key)) void lazy.request(node.item)
      }
    }),
  )

  const isBusy = (key: TreeKey) => lazy.pending.has(key) || ticking.has(key)
  return {
    index,
    rows,
    opened,
    states,
    formerParents,
    failures: lazy.failures,
    isBusy,
    setOpen,
    select,
    reload,
    openWayTo,
    whenTicked,
    callOffTicks,
  }
}
