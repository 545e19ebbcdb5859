import { AnnotationMode, type PdfPage } from './pdfjs.ts'

type RenderOptions = Omit<Parameters<PdfPage['render']>[0], 'canvas'>

/** Draws a page with what its form fields hold. It rejects when the signal aborts. */
export async function drawPage(
  page: PdfPage,
  canvas: HTMLCanvasElement,
  options: RenderOptions,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted()
  canvas.width = Math.ceil(options.viewport.width)
  canvas.height = Math.ceil(options.viewport.height)
  const task = page.render({ canvas, annotationMode: AnnotationMode.ENABLE_STORAGE, ...options })
  const cancel = () => task.cancel()
  signal.addEventListener('abort', cancel)
  await task.promise.finally(() => signal.removeEventListener('abort', cancel))
}
