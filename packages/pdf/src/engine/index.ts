import { PdfReaderError } from '../error.ts'
import { listPages } from '../page-range.ts'
import type { PdfFile } from '../source/types.ts'
import type { PdfFieldValues, PdfPrintOptions, PdfProperties } from '../types.ts'
import { trackChanges } from './changes.ts'
import { watchDamage } from './damage.ts'
import { readAttachments, readDescription, readLabels, readOutline, readText } from './details.ts'
import { drawPage } from './draw-page.ts'
import { createGuard } from './guard.ts'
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
  const reportDamageIn = watchDamage(worker, context)
  const opened = await openDocument(file, worker, context)
  const { document, fileSize, feed, password } = opened
  signal.throwIfAborted()
  const { viewer, view, links, search, form, refreshFields } = await layOut(opened, context)
  reportDamageIn(viewer)
  const changes = trackChanges(opened, form, context)
  const guard = createGuard(signal, feed)
  const selectAll = createSelectAll(viewer, context)
  const openedAt = state.page
  opened.keepThroughFaults()

  // A fault in one of these is no reason to withhold the pages. What waits for missing bytes is added when they come.
  const description = readDescription(document).catch(() => ({ title: undefined, linearized: false }))
  let title: string | undefined
  const details = Promise.all([
    readLabels(document).catch(() => null),
    readOutline(document, links).catch(() => []),
    readAttachments(document, guard, context).catch(() => []),
    description,
  ]).then(([pageLabels, outline, attachments, described]) => {
    if (!signal.aborted) Object.assign(state, { pageLabels, outline, attachments })
    title = described.title
  })
  await guard(details).catch(() => {})
  signal.throwIfAborted()
  if (state.page !== openedAt) view.goTo(state.page)
  refreshFields()

  /** Frees the images and drawing steps of a page that was drawn for something other than the view. */
  function release(page: PdfPage) {
    const shown: PageView | undefined = viewer.getPageView(page.pageNumber - 1)
    if (shown?.renderingState === RenderingStates.INITIAL) page.cleanup()
  }

  /** A page that shows what its fields hold, also if it has not been on the screen. */
  async function filledPage(number: number) {
    const page = await document.getPage(number)
    await Promise.all([form.readPage(page), context.editor()?.settled()])
    return page
  }

  async function getProperties(): Promise<PdfProperties> {
    const { width, height } = (await document.getPage(state.page)).getViewport({ scale: 1 })
    return { ...(await description), fileSize, pageSize: { width, height } }
  }

  const printer = createPrinter(viewer, document, context, { filledPage, release, guard, worker })

  return {
    /** What the editor works on. */
    parts: { document, viewer, form, changes, guard, fileSize, password, signal },
    title,
    view,
    search,
    print: (options?: PdfPrintOptions) => printer.print(listPages(options?.pages, document.numPages)),
    cancelPrint: printer.cancel,
    selectAll,
    refreshFields,
    serialize: () => guard(changes.serialize()),
    getBytes: () => guard(changes.serialize()).then(changes.handOut),
    getFields: () => guard(changes.getFields()),
    setFields: (values: Readonly<Record<string, unknown>>) => changes.setFields(values, guard),
    markSaved: changes.markSaved,
    isModified: changes.isModified,
    entered: changes.entered,
    reenter: (values: PdfFieldValues) => changes.reenter(values, guard),
    goToDestination: (name: string) =>
      guard(links.follow(name)).catch((cause) => (signal.aborted ? false : Promise.reject(cause))),
    getText: (page: number) => guard(readText(document, page)),
    getProperties: () => guard(getProperties()),

    /** Fetches again the parts that did not arrive. `false` if that is not what the document lacks. */
    resume(): boolean {
      const cause = state.error?.cause
      const fault = feed?.fault ?? (cause instanceof PdfReaderError ? cause : undefined)
      if (!feed || !fault || fault.reason === 'replaced') return false
      state.error = null
      feed.retry()
      return true
    },

    /** Draws a page as large as fits a square of `size` device pixels. */
    async drawThumbnail(number: number, canvas: HTMLCanvasElement, size: number, cancelled: AbortSignal) {
      const page = await filledPage(number)
      const rotation = (page.rotate + state.rotation) % 360
      const { width, height } = page.getViewport({ scale: 1 })
      const viewport = page.getViewport({ scale: size / Math.max(width, height), rotation })
      await drawPage(page, canvas, { viewport }, cancelled).finally(() => release(page))
      context.editor()?.paint(number, canvas, viewport)
    },
  }
}
