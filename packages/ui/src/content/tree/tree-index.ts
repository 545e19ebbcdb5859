import { foldText } from '@strapvue/query/fold-text.ts'
import type { TreeItem, TreeKey } from './types.ts'

export const MAX_DEPTH = 200

export interface TreeNode<Item extends TreeItem = TreeItem> {
  item: Item
  key: TreeKey
  parent?: TreeNode<Item>
  children: TreeNode<Item>[]
  /** It has children that have not been fetched. */
  unloaded: boolean
  level: number
  position: number
  siblingCount: number
  folded?: string
}

/** Every node by its key, each parent before its children. */
export type TreeIndex<Item extends TreeItem = TreeItem> = Map<TreeKey, TreeNode<Item>>

type Fetched<Item> = (item: Item) => readonly Item[] | undefined

export class RepeatedValue extends Error {
  /** What lies above either node, from the top down. */
  readonly above: TreeItem[]

  constructor(key: TreeKey, parents: (TreeNode | undefined)[]) {
    super(`TreeView: two nodes have the value ${JSON.stringify(key)}.`)
    this.above = parents.flatMap((node) => (node ? [...ancestorsOf(node), node] : [])).map(({ item }) => item)
  }
}

export function indexTree<Item extends TreeItem>(
  items: readonly Item[],
  fetched: Fetched<Item> = () => undefined,
  topLevel = 1,
): TreeIndex<Item> {
  const index: TreeIndex<Item> = new Map()

  function add(siblings: readonly Item[], level: number, parent?: TreeNode<Item>): TreeNode<Item>[] {
    if (level > MAX_DEPTH && siblings.length)
      throw new RangeError(`TreeView: nodes are nested more than ${MAX_DEPTH} deep.`)
    return siblings.map((item, place) => {
      const key = item.value
      if (key === undefined)
        throw new TypeError(`TreeView: the node ${JSON.stringify(item.label)} has no value.`)
      if (index.has(key)) throw new RepeatedValue(key, [index.get(key)!.parent, parent])
      const children = item.children?.length ? item.children : item.hasChildren ? fetched(item) : []
      const unloaded = !children
      const node: TreeNode<Item> = {
        item,
        key,
        parent,
        children: [],
        unloaded,
        level,
        position: place + 1,
        siblingCount: siblings.length,
      }
      index.set(key, node)
      node.children = add(children ?? [], level + 1, node)
      return node
    })
  }

  add(items, topLevel)
  return index
}

/** Throws what `indexTree` would if the node got these children, but reads only them. */
export function checkChildren<Item extends TreeItem>(
  index: TreeIndex<Item>,
  key: TreeKey,
  children: readonly Item[],
  fetched: Fetched<Item>,
): void {
  const node = index.get(key)
  if (!node?.unloaded) return
  for (const added of indexTree(children, fetched, node.level + 1).keys())
    if (index.has(added)) throw new RepeatedValue(added, [index.get(added)!.parent, node])
}

export const isBranch = (node: TreeNode): boolean => node.unloaded || node.children.length > 0

export const ancestorsOf = <Item extends TreeItem>({ parent }: TreeNode<Item>): TreeNode<Item>[] =>
  parent ? [...ancestorsOf(parent), parent] : []

export const descendantsOf = (node: TreeNode): TreeNode[] =>
  node.children.flatMap((child) => [child, ...descendantsOf(child)])

export const foldedLabel = (node: TreeNode): string =>
  (node.folded ??= foldText(String(node.item.label ?? '')))

/** The nodes that a search keeps (matches, with what is above and below them) and those it opens. */
export function searchTree(index: TreeIndex, text: string): { kept: Set<TreeKey>; opened: Set<TreeKey> } {
  const needle = foldText(text)
  const kept = new Set<TreeKey>()
  const opened = new Set<TreeKey>()
  for (const node of index.values()) {
    const matches = foldedLabel(node).includes(needle)
    if (matches || (node.parent && kept.has(node.parent.key))) kept.add(node.key)
    if (!matches) continue
    for (let above = node.parent; above && !opened.has(above.key); above = above.parent) opened.add(above.key)
  }
  for (const key of opened) kept.add(key)
  return { kept, opened }
}

export function visibleRows<Item extends TreeItem>(
  index: TreeIndex<Item>,
  opened: ReadonlySet<TreeKey>,
  kept?: ReadonlySet<TreeKey>,
): TreeNode<Item>[] {
  const rows: TreeNode<Item>[] = []
  const add = (node: TreeNode<Item>) => {
    if (kept && !kept.has(node.key)) return
    rows.push(node)
    if (opened.has(node.key)) node.children.forEach(add)
  }
  for (const node of index.values()) if (!node.parent) add(node)
  return rows
}
