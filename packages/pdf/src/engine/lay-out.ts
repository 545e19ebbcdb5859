import { bindControls } from '../form/bind-controls.ts'
import { createForm } from '../form/document-form.ts'
import { createPageAdapter } from './adapt-pages.ts'
import { createViewer } from './create-viewer.ts'
import { showFirstLook, zoomFor } from './first-look.ts'
import { isShown, rowOf } from './fit.ts'
import { listenToGestures } from './gestures.ts'
import { ReaderLinks } from './links.ts'
import { markMissingPages } from './missing-pages.ts'
import { runNamedAction } from './named-actions.ts'
import type { OpenDocument } from './open-document.ts'
import { measurePage, tendPages } from './pages.ts'
import type { PdfDocument, Viewer } from './pdfjs.ts'
import { createScope, scopeElementIds } from './scope-ids.ts'
import { ReaderSearch } from './search.ts'
import type { EngineContext } from './types.ts'
import { View } from './view.ts'

/** From this many pages on, the wanted one is shown before the others are laid out. */
const LONG_DOCUMENT = 200

/** Makes the page elements, at `zoom` so that they are laid out only once, but draws nothing yet. */
async function createPages(viewer: Viewer, document: PdfDocument, zoom: number, shown: number[]) {
  // Or the viewer would start on page 1, only to throw that away.
  viewer.update = () => {}
  viewer._currentScale = zoom
  await new Promise((resolve, reject) => {
    viewer.eventBus.on('pagesinit', resolve)
    viewer.setDocument(document)
    viewer.pagesPromise!.catch(reject)
  })
  await Promise.all(shown.map((page) => measurePage(viewer, document, page)))
  Reflect.deleteProperty(viewer, 'update')
}

/** Lays out a document, and draws the wanted page as soon as the reader is visible. */
export async function layOut({ document, feed }: OpenDocument, context: EngineContext) {
  const { container, state, settings, signal } = context
  const form = createForm(document)
  const scope = createScope()
  const adapter = createPageAdapter(form, scope)
  function act(action: string) {
    const reset = adapter.resetFor(action)
    if (!reset) runNamedAction(action, context)
    else if (!settings.readonly) void form.reset(reset)
  }

  let links!: ReaderLinks
  let search!: ReaderSearch
  const viewer: Viewer = createViewer(context, (events) => {
    links = new ReaderLinks(events, document, {
      goTo: (page) => view.goTo(page),
      beginJump: () => view.beginJump(),
      act,
    })
    search = new ReaderSearch(events, links, state, (match, page) => view.reveal(match, page))
    return { linkService: links, findController: search }
  })
  links.setViewer(viewer)
  tendPages(viewer, document, context, adapter.adapt)
  scopeElementIds(viewer, scope, signal)
  if (feed) markMissingPages(viewer, feed, context)
  const refreshFields = bindControls(viewer, form.model, context)

  state.pageCount = document.numPages
  state.page = Math.min(state.page, state.pageCount)
  const first = await document.getPage(state.page).catch(() => undefined)
  signal.throwIfAborted()
  const zoom = first && isShown(container) ? zoomFor(first, context) : state.zoom
  if (first && isShown(container) && state.pageCount >= LONG_DOCUMENT && !state.twoPage)
    viewer.eventBus.on('pagerendered', await showFirstLook(first, zoom, context), { once: true })
  signal.throwIfAborted()

  await createPages(viewer, document, zoom, rowOf(state))
  signal.throwIfAborted()
  const view = new View(viewer, context)
  view.arrange()
  listenToGestures(view, context)
  return { viewer, view, links, search, form, refreshFields }
}
