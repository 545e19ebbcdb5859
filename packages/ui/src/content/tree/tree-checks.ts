import type { TreeIndex, TreeNode } from './tree-index.ts'
import type { TreeItem, TreeKey } from './types.ts'

export type CheckStates = Map<TreeKey, true | 'mixed'>

/** A parent's state follows from its children, so only childless nodes are read from `checked`. */
function summarise(
  index: TreeIndex,
  checked: ReadonlySet<TreeKey>,
  partly?: ReadonlySet<TreeKey>,
): CheckStates {
  const states: CheckStates = new Map()
  for (const { key, children, unloaded, item } of [...index.values()].reverse()) {
    const all = children.length ? children.every((child) => states.get(child.key) === true) : checked.has(key)
    if (all) states.set(key, true)
    else if (
      unloaded ? item.partlyChecked || partly?.has(key) : children.some((child) => states.has(child.key))
    )
      states.set(key, 'mixed')
  }
  return states
}

/** The state of each ticked or partly ticked node. A parent named without any of its children stands for all of them. */
export function checkStates(
  index: TreeIndex,
  selection: readonly TreeKey[],
  formerParents?: ReadonlyMap<TreeKey, TreeKey>,
): CheckStates {
  const checked = new Set(selection)
  for (const { key, children } of index.values()) {
    if (!checked.has(key) || children.some((child) => checked.has(child.key))) continue
    for (const child of children) checked.add(child.key)
  }
  // A branch that was reloaded still holds the ticked nodes that it has not fetched again.
  const partly = new Set(selection.filter((key) => !index.has(key)))
  for (const key of partly)
    if (!index.has(key) && formerParents?.has(key)) partly.add(formerParents.get(key)!)
  return summarise(index, checked, partly)
}

/** The childless or unloaded nodes that a press on `node` changes. */
export function* enabledLeaves<Item extends TreeItem>(
  node: TreeNode<Item>,
  kept?: ReadonlySet<TreeKey>,
): Generator<TreeNode<Item>> {
  if (node.item.disabled || (kept && !kept.has(node.key))) return
  if (!node.children.length) yield node
  for (const child of node.children) yield* enabledLeaves(child, kept)
}

/**
 * The selection after a press on `node`'s box: every fully ticked node, and the keys that the tree
 * has not loaded. During a search, only the nodes in `kept` change.
 */
export function toggleCheck(
  index: TreeIndex,
  selection: readonly TreeKey[],
  node: TreeNode,
  kept?: ReadonlySet<TreeKey>,
): TreeKey[] {
  const checked = new Set(
    [...checkStates(index, selection)].filter(([, state]) => state === true).map(([key]) => key),
  )
  const leaves = [...enabledLeaves(node, kept)].map(({ key }) => key)
  const change = leaves.every((key) => checked.has(key)) ? 'delete' : 'add'
  for (const key of leaves) checked[change](key)
  const states = summarise(index, checked)
  return [
    ...[...index.keys()].filter((key) => states.get(key) === true),
    ...selection.filter((key) => !index.has(key)),
  ]
}

/** The keys that only one of two selections holds. */
export function changedKeys(before: readonly TreeKey[], after: readonly TreeKey[]): TreeKey[] {
  const [had, has] = [new Set(before), new Set(after)]
  return [...before.filter((key) => !has.has(key)), ...after.filter((key) => !had.has(key))]
}
