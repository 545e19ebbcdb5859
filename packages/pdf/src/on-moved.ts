/**
 * Calls `moved` after an element, or one around it, was put elsewhere, as by a Teleport or a sorted list.
 * Browsers then reset its scroll position without an event. Returns a function that stops watching.
 */
export function onMoved(element: Element, moved: () => void): () => void {
  const line = new Set<Node>()
  const observer = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => [...removedNodes].some((node) => line.has(node)))) return
    watchParents()
    moved()
  })

  function watchParents() {
    observer.disconnect()
    line.clear()
    for (let at: Node | null = element; at; at = at instanceof ShadowRoot ? at.host : at.parentNode) {
      line.add(at)
      if (at !== element) observer.observe(at, { childList: true })
    }
  }

  watchParents()
  return () => observer.disconnect()
}
