import { PdfReaderError } from '../error.ts'
import { labelOf } from '../page-labels.ts'
import { finishAnnotations } from './annotations.ts'
import { keepPageOfTyping } from './keep-typing.ts'
import { type PageView, type PdfDocument, type PdfPage, RenderingStates, type Viewer } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

/** How many pages on either side of the view keep their canvas. */
const KEPT = 2
/** In longer documents, a page has the size of the first until it is shown. */
const MEASURE_UP_TO = 1000
const MEASURE_BATCH = 20

interface PageEvent {
  source: PageView
  pageNumber: number
  error?: unknown
  cssTransform?: boolean
  isDetailView?: boolean
}

function releaseDistantPages(viewer: Viewer, spared: ReadonlySet<PageView>) {
  const { first, last } = viewer._getVisiblePages() as Partial<Record<'first' | 'last', { id: number }>>
  if (!first || !last) return
  const reach = viewer.spreadMode ? KEPT + 1 : KEPT
  for (const view of new Set<PageView>([...viewer.getCachedPageViews(), ...spared])) {
    const distant = view.id < first.id - reach || view.id > last.id + reach
    if (distant && view.renderingState !== RenderingStates.INITIAL) view.destroy()
  }
}

/** Gives a page its own size in place of the first page's. */
export async function measurePage(viewer: Viewer, document: PdfDocument, number: number): Promise<void> {
  const page = await document.getPage(number).catch(() => undefined)
  const view: PageView | undefined = viewer.getPageView(number - 1)
  if (page && view && !view.pdfPage) view.setPdfPage(page)
}

async function measurePages(viewer: Viewer, document: PdfDocument, signal: AbortSignal) {
  const count = document.numPages
  for (let start = 1; start <= count && !signal.aborted; start += MEASURE_BATCH) {
    const length = Math.min(MEASURE_BATCH, count - start + 1)
    await Promise.all(Array.from({ length }, (_, index) => measurePage(viewer, document, start + index)))
  }
}

/** The viewer only logs a page that it cannot read, and also logs each request that closing cut short. */
function watchPageRequests(
  document: PdfDocument,
  signal: AbortSignal,
  adapt: (page: PdfPage) => PdfPage,
  onFault: (page: number, cause: unknown) => void,
) {
  const getPage = document.getPage.bind(document)
  const never = () => new Promise<never>(() => {})
  document.getPage = (number) =>
    getPage(number).then(
      (page) => (signal.aborted ? never() : adapt(page)),
      (cause) => {
        if (signal.aborted) return never()
        if (number >= 1 && number <= document.numPages) onFault(number, cause)
        throw cause
      },
    )
}

/** Looks after pages as they come into view and leave it. */
export function tendPages(
  viewer: Viewer,
  document: PdfDocument,
  context: EngineContext,
  adapt: (page: PdfPage) => PdfPage,
): void {
  const { state, settings, signal, t, onError } = context
  const { eventBus } = viewer
  const reportPage = (detail: number, cause: unknown) =>
    onError(new PdfReaderError('page', { detail, cause, fatal: false }))

  watchPageRequests(document, signal, adapt, reportPage)
  // As regions, they would flood a screen reader's list of landmarks.
  eventBus.on('pagesinit', () => viewer._pages!.forEach(({ div }: PageView) => div.removeAttribute('role')))
  eventBus.on('pagerendered', ({ source, pageNumber, error, cssTransform, isDetailView }: PageEvent) => {
    if (signal.aborted || isDetailView) return
    if (error) reportPage(pageNumber, error)
    Object.assign(source.div, {
      role: 'group',
      ariaLabel: t('pageNamed', { page: labelOf(state, pageNumber) }),
    })
    if (!error && !cssTransform) context.onRendered(pageNumber)
  })
  eventBus.on('annotationlayerrendered', ({ source }: PageEvent) => finishAnnotations(source, context))
  const spared = keepPageOfTyping(viewer, signal)
  eventBus.on('updateviewarea', () => releaseDistantPages(viewer, spared))

  if (document.numPages <= MEASURE_UP_TO && settings.range !== 'only')
    eventBus.on('textlayerrendered', () => measurePages(viewer, document, signal), { once: true })
}
