import { isTypedInto } from '../shortcuts.ts'
import type { PageView, Viewer } from './pdfjs.ts'

/** Spares the page of the field that is being typed into, however far the view goes. Returns the pages so spared. */
export function keepPageOfTyping(viewer: Viewer, signal: AbortSignal): ReadonlySet<PageView> {
  const spared = new Set<PageView>()
  viewer.eventBus.on('annotationlayerrendered', ({ source: view }: { source: PageView }) => {
    view.destroy = () => {
      const focused = document.activeElement
      if (!signal.aborted && view.div.contains(focused) && isTypedInto(focused!)) return void spared.add(view)
      spared.delete(view)
      Object.getPrototypeOf(view).destroy.call(view)
    }
  })
  signal.addEventListener('abort', () => spared.forEach((view) => view.destroy()))
  return spared
}
