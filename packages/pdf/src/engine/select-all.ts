import type { Viewer } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

/** Returns the command that selects everything. A copy then takes every page, not just those that are drawn. */
export function createSelectAll(viewer: Viewer, { container, signal }: EngineContext): () => void {
  // With this element in place, pdf.js would also take over a copy of the whole web page.
  container.querySelector('#hiddenCopyElement')?.remove()

  function onCopy(event: ClipboardEvent) {
    const { anchorNode, focusNode, isCollapsed } = getSelection()!
    // Pages served without HTTPS have no `clipboard`; they copy what is drawn.
    if (anchorNode !== container || focusNode !== container || isCollapsed || !navigator.clipboard) return
    event.preventDefault()
    event.stopPropagation()
    const text = viewer.getAllText().then((all) => new Blob([all ?? ''], { type: 'text/plain' }))
    navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]).catch(console.error)
  }
  document.addEventListener('copy', onCopy, { signal, capture: true })

  return () => getSelection()!.selectAllChildren(container)
}
