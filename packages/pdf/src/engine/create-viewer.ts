import { saveFile } from '../save-file.ts'
import { noteIcon } from './annotations.ts'
import { AnnotationEditorType, EventBus, PDFViewer, type Viewer } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

type ViewerOptions = ConstructorParameters<typeof PDFViewer>[0]

// 40 MB a page. Beyond it, a second canvas sharpens just the part in view.
export const MAX_CANVAS_PIXELS = 10_000_000

// The reader writes the few texts itself, which spares a translation pass over every page element.
const NO_TRANSLATION = { pause() {}, resume() {}, async translate() {}, async translateOnce() {} }

/** pdf.js's viewer, without scripting or editing. */
export function createViewer(
  { container, signal }: EngineContext,
  services: (eventBus: Viewer['eventBus']) => Pick<ViewerOptions, 'linkService' | 'findController'>,
): Viewer {
  const eventBus = new EventBus()
  const pages = container.appendChild(document.createElement('div'))
  pages.className = 'sv-pdf-pages'
  const viewer = new PDFViewer({
    container,
    viewer: pages,
    eventBus,
    ...services(eventBus),
    abortSignal: signal,
    l10n: NO_TRANSLATION,
    // Attachments are saved, never opened as a page of the app's origin.
    downloadManager: { openOrDownloadData: (bytes: Uint8Array, name: string) => saveFile(bytes, name) },
    // The editors listen for keys and dropped files on the whole web page.
    annotationEditorMode: AnnotationEditorType.DISABLE,
    // It paints a selection on a layer that needs pdf.js's stylesheet. Ours colours the browser's own.
    enableSelectionRendering: false,
    // Bundlers rename the icons, so the name lands in the fragment, for `finishAnnotations`.
    imageResourcesPath: `${noteIcon('noicon')}#`,
    maxCanvasPixels: MAX_CANVAS_PIXELS,
    // The budget above is the only one: a second, by the screen's size, would blur zoomed pages on phones.
    capCanvasAreaFactor: -1,
  } as unknown as ViewerOptions)
  forgetRootStyle()

  signal.addEventListener('abort', () => {
    // Shrinking a canvas frees its memory at once; dropping it waits for the collector.
    for (const view of viewer.getCachedPageViews()) view.destroy()
    viewer.setDocument(null as never)
    pages.remove()
  })
  return viewer
}

/** The viewer writes its height on `<html>` at each resize, for a mode that is not used here. */
export function forgetRootStyle(): void {
  const root = document.documentElement
  root.style.removeProperty('--viewer-container-height')
  if (root.getAttribute('style') === '') root.removeAttribute('style')
}
