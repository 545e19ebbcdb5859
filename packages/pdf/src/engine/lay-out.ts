import { createViewer } from './create-viewer.ts'
import { showFirstLook, zoomFor } from './first-look.ts'
import { isShown } from './fit.ts'
import { listenToGestures } from './gestures.ts'
import { ReaderLinks } from './links.ts'
import { measurePage, tendPages } from './pages.ts'
import type { PdfDocument, Viewer } from './pdfjs.ts'
import { ReaderSearch } from './search.ts'
import type { EngineContext } from './types.ts'
import { View } from './view.ts'

/** From this many pages on, the wanted one is shown before the others are laid out. */
const LONG_DOCUMENT = 200

/** Makes the page elements, at `zoom` so that they are laid out only once, but draws nothing yet. */
async function createPages(viewer: Viewer, document: PdfDocument, zoom: number, page: number) {
  // Or the viewer would start on page 1, only to throw that away.
  viewer.update = () => {}
  viewer._currentScale = zoom
  await new Promise((resolve, reject) => {
    viewer.eventBus.on('pagesinit', resolve)
    viewer.setDocument(document)
    viewer.pagesPromise!.catch(reject)
  })
  await measurePage(viewer, document, page)
  Reflect.deleteProperty(viewer, 'update')
}

/** Lays out a document, and draws the wanted page as soon as the reader is visible. */
export async function layOut(document: PdfDocument, context: EngineContext) {
  const { container, state, signal } = context
  let links!: ReaderLinks
  let search!: ReaderSearch
  const viewer: Viewer = createViewer(context, (events) => {
    links = new ReaderLinks(events, document, (page, destination) => view.goTo(page, destination))
    search = new ReaderSearch(events, links, state, (match, page) => view.reveal(match, page))
    return { linkService: links, findController: search }
  })
  links.setViewer(viewer)
  tendPages(viewer, document, context)

  state.pageCount = document.numPages
  state.page = Math.min(state.page, state.pageCount)
  const first = await document.getPage(state.page).catch(() => undefined)
  const zoom = first && isShown(container) ? zoomFor(first, context) : state.zoom
  if (first && isShown(container) && state.pageCount >= LONG_DOCUMENT && !state.twoPage)
    viewer.eventBus.on('pagerendered', await showFirstLook(first, zoom, context), { once: true })
  signal.throwIfAborted()

  await createPages(viewer, document, zoom, state.page)
  signal.throwIfAborted()
  const view = new View(viewer, context)
  view.arrange()
  listenToGestures(view, context)
  return { viewer, view, links, search }
}
