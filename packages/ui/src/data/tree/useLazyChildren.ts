import { onScopeDispose, shallowReactive } from 'vue'
import type { TreeItem, TreeKey } from './types.ts'

export type LoadChildren<Item> = (item: Item, context: { signal: AbortSignal }) => Promise<readonly Item[]>

/** Fetches each node's children once, and keeps them apart from the caller's items. */
export function useLazyChildren<Item extends TreeItem>(
  load: () => LoadChildren<Item> | undefined,
  onError: (error: unknown, item: Item) => void,
) {
  const fetched = shallowReactive(new Map<TreeKey, readonly Item[]>())
  const pending = shallowReactive(new Map<TreeKey, AbortController>())
  const failures = shallowReactive(new Map<TreeKey, string>())

  async function request(item: Item) {
    const key = item.value
    if (pending.has(key)) return
    const controller = new AbortController()
    pending.set(key, controller)
    failures.delete(key)
    try {
      const loadChildren = load()
      if (!loadChildren) throw new Error('a node with `hasChildren` needs the `load` prop')
      const children = await loadChildren(item, { signal: controller.signal })
      if (!Array.isArray(children)) throw new TypeError('`load` must resolve to an array')
      if (!controller.signal.aborted) fetched.set(key, children)
    } catch (error) {
      if (controller.signal.aborted) return
      failures.set(key, error instanceof Error ? error.message : String(error))
      onError(error, item)
    } finally {
      if (!controller.signal.aborted) pending.delete(key)
    }
  }

  function forget(key: TreeKey) {
    pending.get(key)?.abort()
    for (const map of [pending, fetched, failures]) map.delete(key)
  }

  onScopeDispose(() => pending.forEach((controller) => controller.abort()))

  return { fetched, pending, failures, request, forget }
}
