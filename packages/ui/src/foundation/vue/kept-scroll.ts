import { onActivated } from 'vue'

/**
 * Gives a `scroll` listener, and puts what it heard from back in place after KeepAlive. An element that leaves
 * the document loses its position, and says nothing.
 */
export function useKeptScroll(): (event: Event) => void {
  const positions = new Map<Element, ScrollToOptions>()

  onActivated(() => {
    for (const [box, position] of positions) box.scrollTo?.({ ...position, behavior: 'instant' })
  })

  return ({ target }) => {
    const box = target as Element
    if (!box.isConnected) return
    for (const known of positions.keys()) if (!known.isConnected) positions.delete(known)
    positions.set(box, { top: box.scrollTop, left: box.scrollLeft })
  }
}
