import type { TreeNode } from './tree-index.ts'
import type { TreeItem } from './types.ts'
import type { LazyChildren } from './useLazyChildren.ts'

export const MOST_LOADS = 1000
const AT_ONCE = 6

/** Loads the nodes that `missing` lists until it lists none, and tells whether it came to that. */
export async function loadBranch<Item extends TreeItem>(
  root: Item,
  missing: () => TreeNode<Item>[],
  lazy: LazyChildren<Item>,
): Promise<boolean> {
  let loads = 0
  for (let nodes = missing(); nodes.length; nodes = missing()) {
    if (loads + nodes.length > MOST_LOADS) {
      lazy.fail(new RangeError(`more than ${MOST_LOADS} branches would have to be loaded`), root)
      return false
    }
    const batch = nodes.slice(0, AT_ONCE)
    loads += batch.length
    const outcomes = await Promise.all(batch.map((node) => lazy.request(node.item)))
    if (lazy.isGone()) return false
    const failed = batch[outcomes.indexOf(false)]
    if (!failed) continue
    // The node that failed may be out of sight.
    lazy.failures.set(root.value, lazy.failures.get(failed.key) ?? '')
    return false
  }
  return true
}
