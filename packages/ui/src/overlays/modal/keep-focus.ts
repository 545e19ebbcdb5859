import { focusFirst, isFocusLost, noteNeighbours } from '../../foundation/dom/focus-neighbours.ts'
import { topModal } from '../layer/layers.ts'

/** Hands the focus to a neighbour when its element is removed from a dialog, until the result is called. */
export function keepFocusIn(dialog: HTMLDialogElement): () => void {
  let last: { element: HTMLElement; neighbours: ReturnType<typeof noteNeighbours> } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function note({ target }: Event) {
    last = { element: target as HTMLElement, neighbours: noteNeighbours(target as HTMLElement) }
  }

  function handOver() {
    if (!last || last.element.isConnected || topModal() !== dialog) return
    const { neighbours } = last
    last = undefined
    if (isFocusLost() && !focusFirst(neighbours())) dialog.focus()
  }

  const observer = new MutationObserver(() => {
    if (!last || last.element.isConnected) return
    clearTimeout(timer)
    // A component that places the focus itself goes first.
    timer = setTimeout(handOver)
  })
  observer.observe(dialog, { childList: true, subtree: true })
  dialog.addEventListener('focusin', note)

  return () => {
    observer.disconnect()
    clearTimeout(timer)
    dialog.removeEventListener('focusin', note)
  }
}
