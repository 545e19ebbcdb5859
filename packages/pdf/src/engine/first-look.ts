import { MAX_CANVAS_PIXELS } from './create-viewer.ts'
import { drawPage } from './draw-page.ts'
import { PIXELS_PER_POINT, wantedZoom } from './fit.ts'
import { AnnotationMode, type PdfPage } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

/** A page that takes longer than this to draw does not hold up the rest. */
const LONGEST_WAIT = 1000

function viewportOf(page: PdfPage, { state }: EngineContext, zoom: number) {
  return page.getViewport({ scale: zoom * PIXELS_PER_POINT, rotation: (page.rotate + state.rotation) % 360 })
}

export function zoomFor(page: PdfPage, context: EngineContext): number {
  const { width, height } = viewportOf(page, context, 1)
  return wantedZoom(context, width, height)
}

const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

/**
 * Laying out a long document takes longer than drawing a page, so the wanted page is put on the screen
 * first, on a canvas of its own. Returns the function that removes it.
 */
export async function showFirstLook(
  page: PdfPage,
  zoom: number,
  context: EngineContext,
): Promise<() => void> {
  const { container, signal } = context
  const { width, height } = viewportOf(page, context, zoom)
  const density = Math.min(devicePixelRatio, Math.sqrt(MAX_CANVAS_PIXELS / (width * height)))
  const canvas = document.createElement('canvas')
  const frame = Object.assign(document.createElement('div'), { className: 'sv-pdf-first-look' })
  Object.assign(canvas.style, { width: `${Math.floor(width)}px`, height: `${Math.floor(height)}px` })
  frame.append(canvas)

  const gone = new AbortController()
  function remove() {
    gone.abort()
    frame.remove()
    canvas.width = 0
  }
  signal.addEventListener('abort', remove)

  // The viewer's own mode, so that it reuses the drawing steps that the worker has made for this.
  const options = {
    viewport: viewportOf(page, context, zoom * density),
    annotationMode: AnnotationMode.ENABLE_FORMS,
  }
  const shown = drawPage(page, canvas, options, gone.signal).then(
    () => gone.signal.aborted || (container.after(frame), nextPaint()),
    // The viewer meets the same fault, and reports it.
    () => {},
  )
  await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT))])
  return remove
}
