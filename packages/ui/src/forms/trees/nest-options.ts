import type { TreeOption } from './types.ts'

/** Makes a tree of a flat list whose options name their `parent`. One whose parent is not listed goes on top. */
export function nestOptions<Item extends TreeOption>(options: readonly Item[]): readonly Item[] {
  if (!options.some(({ parent }) => parent != null)) return options
  const nodes = options.map((option) => ({ ...option, children: [...(option.children ?? [])] }))
  const byValue = new Map(nodes.map((node) => [String(node.value), node]))
  const top: typeof nodes = []
  for (const node of nodes) {
    const above = node.parent == null ? undefined : byValue.get(String(node.parent))
    if (above) above.children.push(node)
    else top.push(node)
  }
  const reached = new Set<TreeOption>(top)
  for (const node of reached) for (const child of node.children ?? []) reached.add(child)
  const lost = nodes.find((node) => !reached.has(node))
  if (lost)
    throw new TypeError(`Strapvue: the parents of the option ${JSON.stringify(lost.value)} form a circle.`)
  return top
}
