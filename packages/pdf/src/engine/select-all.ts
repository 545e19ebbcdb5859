import type { EngineContext } from './types.ts'

/**
 * pdf.js copies the text of every page when its marker element is selected. Left in place, it would also
 * take over a copy of the whole web page, so it is there only after Ctrl+A inside the reader.
 */
export function createSelectAll({ container, signal }: EngineContext): () => void {
  const marker = container.querySelector('#hiddenCopyElement')
  const removeMarker = () => marker?.remove()
  removeMarker()
  container.addEventListener('focusout', removeMarker, { signal })
  return () => {
    container.focus({ preventScroll: true })
    if (marker) container.prepend(marker)
    getSelection()?.selectAllChildren(container)
  }
}
