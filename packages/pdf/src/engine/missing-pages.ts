import { messageKeyOf, type PdfReaderError } from '../error.ts'
import { type PageView, RenderingStates, type Viewer } from './pdfjs.ts'
import type { RangeFeed } from './range-feed.ts'
import type { EngineContext } from './types.ts'

const LOOK_EVERY = 500

function createNotice(fault: PdfReaderError, { t, commands }: EngineContext): HTMLElement {
  const notice = Object.assign(document.createElement('div'), { className: 'sv-pdf-missing', role: 'alert' })
  notice.append(
    Object.assign(document.createElement('p'), {
      dir: 'auto',
      textContent: t(messageKeyOf(fault), { detail: fault.detail }),
    }),
    Object.assign(document.createElement('button'), {
      type: 'button',
      className: 'btn btn-sm btn-primary',
      textContent: t('retry'),
      onclick: () => commands.retry(),
    }),
  )
  return notice
}

/** While bytes are missing, says so on the pages in view that wait for them, and lets the others be drawn. */
export function markMissingPages(viewer: Viewer, feed: RangeFeed, context: EngineContext): void {
  const notices = new Map<PageView, HTMLElement>()
  let timer: ReturnType<typeof setInterval> | undefined

  // The viewer draws one page at a time, and would wait for ever.
  const queue = viewer.renderingQueue!
  const isFinished = queue.isViewFinished.bind(queue)
  queue.isViewFinished = (view: PageView) =>
    isFinished(view) ||
    (notices.has(view) && (!view.pdfPage || view.renderingState === RenderingStates.RUNNING))

  function unmark(view: PageView) {
    notices.get(view)?.remove()
    notices.delete(view)
  }

  function look(fault: PdfReaderError) {
    const { views } = viewer._getVisiblePages() as { views: { view: PageView }[] }
    const waiting = views.map(({ view }) => view).filter((view) => !isFinished(view))
    for (const view of notices.keys()) if (!waiting.includes(view)) unmark(view)
    // The others have not had their turn yet.
    const next = waiting.find((view) => !notices.has(view))
    if (next) notices.set(next, createNotice(fault, context))
    for (const [{ div }, notice] of notices) if (notice.parentNode !== div) div.append(notice)
    if (next) viewer.update()
  }

  feed.watch((fault) => {
    clearInterval(timer)
    if (!fault) return [...notices.keys()].forEach(unmark)
    if (!notices.size) look(fault)
    timer = setInterval(look, LOOK_EVERY, fault)
  })
  viewer.eventBus.on('pagerendered', ({ source }: { source: PageView }) => unmark(source))
  context.signal.addEventListener('abort', () => clearInterval(timer))
}
