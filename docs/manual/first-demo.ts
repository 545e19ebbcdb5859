/** The name of the first demo in a page's parsed body, whose elements are `[tag, attributes, ...children]`. */
export function firstDemo(nodes: readonly unknown[]): string | undefined {
  for (const node of nodes) {
    if (!Array.isArray(node)) continue
    const name = node[0] === 'demo' ? node[1].name : firstDemo(node.slice(2))
    if (name) return name
  }
  return undefined
}
