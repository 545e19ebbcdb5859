import { onScopeDispose, shallowReactive } from 'vue'
import { RepeatedValue } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'

export type LoadChildren<Item> = (item: Item, context: { signal: AbortSignal }) => Promise<readonly Item[]>

interface LazyOptions<Item> {
  load: () => LoadChildren<Item> | undefined
  /** Throws if the tree cannot take these children, so that they fail as a load does: once. */
  check: (key: TreeKey, children: readonly Item[]) => void
  /** Throws if the tree cannot take all these at once. It reads the whole tree. */
  checkAll: (answers: ReadonlyMap<TreeKey, readonly Item[]>) => void
  onError: (error: unknown, item: Item) => void
}

export type LazyChildren<Item extends TreeItem> = ReturnType<typeof useLazyChildren<Item>>

/** Fetches each node's children once, and keeps them apart from the caller's items. */
export function useLazyChildren<Item extends TreeItem>({
  load,
  check,
  checkAll,
  onError,
}: LazyOptions<Item>) {
  const fetched = shallowReactive(new Map<TreeKey, readonly Item[]>())
  const pending = shallowReactive(new Map<TreeKey, { controller: AbortController; done: Promise<boolean> }>())
  const failures = shallowReactive(new Map<TreeKey, string>())
  /** The number of the answer that brought each node's children. */
  const arrivals = new Map<TreeKey, number>()
  let answered = 0

  function fail(error: unknown, item: Item) {
    failures.set(item.value, String((error as Error | null)?.message ?? error))
    onError(error, item)
  }

  // Async, so that a `load` that throws at once fails like one that rejects.
  async function ask(item: Item, signal: AbortSignal) {
    const loadChildren = load()
    if (!loadChildren) throw new Error('a node with `hasChildren` needs the `load` prop')
    const children = await loadChildren(item, { signal })
    if (children !== null && !Array.isArray(children)) throw new TypeError('`load` must resolve to an array')
    return children ?? []
  }

  /** A repeated node may have moved, so each branch above it that is older than this request is asked again, once. */
  async function fetchWithMoves(item: Item, signal: AbortSignal) {
    const began = answered
    const isOlder = (key: TreeKey) => (arrivals.get(key) ?? Infinity) <= began
    const children = await ask(item, signal)
    const answers = new Map([[item.value, children]])
    for (let isFirst = true; !signal.aborted; isFirst = false) {
      // A branch that was reloaded meanwhile has an answer of its own.
      for (const key of answers.keys()) if (key !== item.value && !isOlder(key)) answers.delete(key)
      try {
        if (isFirst) check(item.value, children)
        else checkAll(answers)
        for (const [key, answer] of answers) {
          fetched.set(key, answer)
          arrivals.set(key, ++answered)
        }
        return
      } catch (error) {
        const above = error instanceof RepeatedValue ? (error.above as Item[]) : []
        const suspect = above.find(({ value }) => isOlder(value) && !answers.has(value))
        if (!suspect) throw error
        answers.set(suspect.value, await ask(suspect, signal))
      }
    }
  }

  async function fetchChildren(item: Item, signal: AbortSignal) {
    try {
      await fetchWithMoves(item, signal)
      if (signal.aborted) return true
    } catch (error) {
      if (signal.aborted) return true
      fail(error, item)
    }
    pending.delete(item.value)
    return !failures.has(item.value)
  }

  /** Resolves to `false` if it failed. One that was called off has not failed, and may be asked for again. */
  function request(item: Item): Promise<boolean> {
    const key = item.value
    if (!pending.has(key)) {
      const controller = new AbortController()
      failures.delete(key)
      pending.set(key, { controller, done: fetchChildren(item, controller.signal) })
    }
    return pending.get(key)!.done
  }

  /** Without keys, it forgets everything. */
  function forget(keys: Iterable<TreeKey> = [...pending.keys(), ...fetched.keys(), ...failures.keys()]) {
    for (const key of keys) {
      pending.get(key)?.controller.abort()
      for (const map of [pending, fetched, arrivals, failures]) map.delete(key)
    }
  }

  let isGone = false
  onScopeDispose(() => {
    isGone = true
    forget()
  })

  return { fetched, pending, failures, request, forget, fail, isGone: () => isGone }
}
