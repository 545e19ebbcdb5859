import { inject, nextTick, type Ref, shallowReactive } from 'vue'
import { lateChangesKey } from '../../foundation/vue/submit-state.ts'
import { loadBranch } from './load-branch.ts'
import { changedKeys, enabledLeaves, toggleCheck } from './tree-checks.ts'
import { searchTree, type TreeIndex, type TreeNode } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'
import type { LazyChildren } from './useLazyChildren.ts'

interface TickOptions<Item extends TreeItem> {
  index: Readonly<Ref<TreeIndex<Item>>>
  lazy: LazyChildren<Item>
  selection: Ref<TreeKey[]>
  search: Ref<string>
  keep?: (ticked: TreeKey[]) => TreeKey[]
  onLostTick?: () => void
  onSelect: (item: Item) => void
  onError: (error: unknown, item: Item) => void
}

/** Applies presses on check boxes in their order, each once all that is below its node has loaded. */
export function useTicks<Item extends TreeItem>({
  index,
  lazy,
  selection,
  search,
  keep = (ticked) => ticked,
  onLostTick,
  onSelect,
  onError,
}: TickOptions<Item>) {
  /** The nodes whose tick waits for what is below them, each with the round in which it was made. */
  const ticking = shallowReactive(new Map<TreeKey, number>())
  let lastTick: Promise<unknown> = Promise.resolve()
  const lateChanges = inject(lateChangesKey, undefined)
  /** What the tree's own ticks have changed since the waiting began. */
  const changedByTicks = new Set<TreeKey>()
  let callOffs = 0

  /** Tells later whether the app has changed the selection, other than by adding nodes that arrived meanwhile. */
  function watchForReplacement() {
    const [before, known] = [[...selection.value], index.value]
    const had = new Set(before)
    const arrived = (key: TreeKey) => !had.has(key) && !known.has(key) && index.value.has(key)
    return () => changedKeys(before, selection.value).some((key) => !changedByTicks.has(key) && !arrived(key))
  }

  async function tick({ key, item }: TreeNode<Item>) {
    // The press means what was on screen when it was made, whatever is searched for while it waits.
    const text = search.value.trim()
    const kept = () => (text ? searchTree(index.value, text).kept : undefined)
    const missing = () =>
      index.value.has(key)
        ? [...enabledLeaves(index.value.get(key)!, kept())].filter((leaf) => leaf.unloaded)
        : []
    const apply = () => {
      if (!index.value.has(key)) return
      const next = keep(toggleCheck(index.value, selection.value, index.value.get(key)!, kept()))
      if (ticking.size) for (const changed of changedKeys(selection.value, next)) changedByTicks.add(changed)
      selection.value = next
      onSelect(item)
    }
    if (ticking.get(key) === callOffs) return
    if (!index.value.get(key)?.unloaded) lazy.failures.delete(key)
    if (!ticking.size && !missing().length) return apply()

    // Presses count in their order, each on the selection that the one before left.
    if (!ticking.size) changedByTicks.clear()
    ticking.set(key, callOffs)
    const isReplaced = watchForReplacement()
    const round = callOffs
    const isWanted = () => round === callOffs && !isReplaced()
    const earlier = lastTick
    const change = (lastTick = (async () => {
      await earlier
      const isLoaded = await loadBranch(item, missing, lazy)
      if (isWanted() && isLoaded) apply()
      else if (isWanted()) onLostTick?.()
      await nextTick()
    })().catch((error) => onError(error, item)))
    lateChanges?.add(change)
    await change.finally(() => lateChanges?.delete(change))
    if (ticking.get(key) === round) ticking.delete(key)
  }

  async function whenTicked(): Promise<void> {
    for (let awaited; awaited !== lastTick;) await (awaited = lastTick)
  }

  /** For a reset or another record, whose selection may well equal the one that the ticks were made on. */
  const callOffTicks = () => void callOffs++

  return { tick, ticking, whenTicked, callOffTicks }
}
