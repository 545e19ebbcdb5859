import type { PdfFile } from '../source/types.ts'
import type { PdfProperties } from '../types.ts'
import { readAttachments, readDescription, readLabels, readOutline, readText } from './details.ts'
import { drawPage } from './draw-page.ts'
import { layOut } from './lay-out.ts'
import { openDocument } from './open-document.ts'
import { type PageView, type PdfPage, RenderingStates } from './pdfjs.ts'
import { createPrinter } from './printer.ts'
import { createSelectAll } from './select-all.ts'
import type { EngineContext } from './types.ts'

/** An open document on the screen. */
export type Session = Awaited<ReturnType<typeof showFile>>

/** Opens a file and shows it in the context's container. */
export async function showFile(file: PdfFile, worker: Worker, context: EngineContext) {
  const { state, signal } = context
  const fileSize = 'bytes' in file ? file.bytes.length : file.length
  const document = await openDocument(file, worker, context)
  signal.throwIfAborted()
  const { viewer, view, links, search } = await layOut(document, context)
  const selectAll = createSelectAll(viewer, context)
  const openedAt = state.page

  // A fault in one of these is no reason to withhold the pages.
  const [pageLabels, outline, attachments, description] = await Promise.all([
    readLabels(document).catch(() => null),
    readOutline(document, links).catch(() => []),
    readAttachments(document, context).catch(() => []),
    readDescription(document).catch(() => ({ title: undefined, linearized: false })),
  ])
  signal.throwIfAborted()
  Object.assign(state, { pageLabels, outline, attachments })
  if (state.page !== openedAt) view.goTo(state.page)

  const storage = document.annotationStorage
  Object.assign(storage, {
    onSetModified: () => (state.modified = true),
    onResetModified: () => (state.modified = false),
  })

  /** Frees the images and drawing steps of a page that was drawn for something other than the view. */
  function release(page: PdfPage) {
    const shown: PageView | undefined = viewer.getPageView(page.pageNumber - 1)
    if (shown?.renderingState === RenderingStates.INITIAL) page.cleanup()
  }

  /** What is asked of a document that is then closed would otherwise never be answered. */
  const whileOpen = <Result>(work: Promise<Result>) =>
    new Promise<Result>((resolve, reject) => {
      const abandon = () => reject(new DOMException('The document was closed.', 'AbortError'))
      signal.addEventListener('abort', abandon)
      work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abandon))
    })

  async function getProperties(): Promise<PdfProperties> {
    const { width, height } = (await document.getPage(state.page)).getViewport({ scale: 1 })
    return { ...description, fileSize, pageSize: { width, height } }
  }

  const printer = createPrinter(viewer, document, context, release)

  return {
    title: description.title,
    view,
    search,
    print: () => whileOpen(printer.print()).catch(() => {}),
    cancelPrint: printer.cancel,
    selectAll,
    getBytes: (): Promise<Uint8Array> =>
      whileOpen(storage.size ? document.saveDocument() : document.getData()),
    getText: (page: number) => whileOpen(readText(document, page)),
    getProperties: () => whileOpen(getProperties()),

    /** Draws a page as large as fits a square of `size` device pixels. */
    async drawThumbnail(number: number, canvas: HTMLCanvasElement, size: number, cancelled: AbortSignal) {
      const page = await document.getPage(number)
      const rotation = (page.rotate + state.rotation) % 360
      const { width, height } = page.getViewport({ scale: 1 })
      const viewport = page.getViewport({ scale: size / Math.max(width, height), rotation })
      await drawPage(page, canvas, { viewport }, cancelled).finally(() => release(page))
    },
  }
}
