import { onMoved } from '../on-moved.ts'
import { forgetRootStyle } from './create-viewer.ts'
import { GAP, isShown, rowOf, wantedZoom } from './fit.ts'
import type { Destination } from './links.ts'
import { measurePage } from './pages.ts'
import { type PageView, ScrollMode, SpreadMode, type Viewer } from './pdfjs.ts'
import type { EngineContext, Point } from './types.ts'

// During a pinch, pages are stretched, and drawn again only when it pauses.
const REDRAW_DELAY = 200

/** Firefox cannot make an element taller than 17.8 million pixels, nor Chromium than 33.5 million device pixels. */
const heightLimit = () => Math.min(17e6, 32e6 / devicePixelRatio)

/** Keeps the viewer's page, zoom and arrangement in step with the reader's state. */
export class View {
  readonly #viewer: Viewer
  readonly #context: EngineContext
  /** Where the reader last put the view. Until the user scrolls away, that page stays the current one. */
  #pin?: { page: number; offset: number }
  /**
   * How far down the current page the view began when it was last seen, as a share of the page's height.
   * Above the page it is negative, and in pixels, or zooming in would push the page out of view.
   */
  #depth?: number
  /** The page that was gone to while it still had the size of the first. */
  #unmeasured?: number
  /** A destination that waits for the reader to be shown. */
  #awaited?: Destination
  /** Counts the times that the app or the user has chosen where to be. */
  #jumps = 0
  #moving = false
  #shown = false

  constructor(viewer: Viewer, context: EngineContext) {
    this.#viewer = viewer
    this.#context = context
    viewer.eventBus.on('updateviewarea', () => this.#followScroll())
    // A page's own size may be known only when its turn comes.
    viewer.eventBus.on('pagerender', ({ pageNumber }: { pageNumber: number }) => {
      if (pageNumber === this.#unmeasured)
        queueMicrotask(() => this.#pin?.page === pageNumber && this.#refit())
    })
    const observer = new ResizeObserver(() => {
      forgetRootStyle()
      this.arrange()
    })
    // The border box does not change when a scroll bar appears, so fitting cannot swing back and forth.
    observer.observe(context.container, { box: 'border-box' })
    context.signal.addEventListener('abort', () => observer.disconnect())
    const stopWatching = onMoved(context.container, () => {
      this.#shown = false
      this.arrange()
    })
    context.signal.addEventListener('abort', stopWatching)
  }

  /** Shows a page: its top, or a destination on it. */
  goTo(page: number, destination?: Destination): void {
    const { state, container, signal } = this.#context
    if (signal.aborted || !(page >= 1 && page <= state.pageCount)) return
    state.page = page
    this.#jumps++
    this.#depth = undefined
    this.#awaited = destination
    // A link that has the focus is removed with its page.
    if (destination && container.contains(document.activeElement)) container.focus({ preventScroll: true })
    if (!this.#shown) return
    this.#unmeasured = this.#pageView().pdfPage ? undefined : page
    this.#move(() => this.#scrollToPage())
    this.#refit()
    this.#scrollToAwaited()
  }

  /** Begins a jump whose end has yet to be looked up. The result makes it, unless another has come since. */
  beginJump(): (page: number, destination: Destination) => Promise<void> {
    const jump = ++this.#jumps
    const viewer = this.#viewer
    return async (page, destination) => {
      // A place is measured from the foot of its page, which may still have the size of the first.
      const row = rowOf({ ...this.#context.state, page })
      await Promise.all(row.map((number) => measurePage(viewer, viewer.pdfDocument!, number)))
      if (jump === this.#jumps) this.goTo(page, destination)
    }
  }

  /** Scrolls an element of a page into the middle of the view, unless it is well inside already. */
  reveal(element: HTMLElement, page: number): void {
    const { container, state } = this.#context
    const box = element.getBoundingClientRect()
    const frame = container.getBoundingClientRect()
    const margin = frame.height / 6
    state.page = page
    this.#jumps++
    this.#move(() => {
      if (box.top < frame.top + margin || box.bottom > frame.bottom - margin)
        container.scrollTop += box.top - frame.top - frame.height / 2
      if (box.left < frame.left || box.right > frame.right)
        container.scrollLeft += box.left - frame.left - frame.width / 2
    })
  }

  /** Applies zoom, fit, rotation and pairing. What lies under `origin` stays there. */
  arrange(origin?: Point): void {
    const { container, state, signal } = this.#context
    if (signal.aborted) return
    const viewer = this.#viewer
    const wasShown = this.#shown
    this.#shown = isShown(container)
    if (!this.#shown) return

    // A hidden or moved element forgets its scroll position.
    if (wasShown) this.#followScroll()
    const view = this.#pageView()
    const before = view.div.getBoundingClientRect()
    const across = (container.scrollLeft + container.clientWidth / 2) / this.#rowWidth()
    const turned = viewer.pagesRotation !== state.rotation

    this.#move(() => {
      viewer.pagesRotation = state.rotation
      viewer.spreadMode = state.twoPage ? SpreadMode.ODD : SpreadMode.NONE
      state.zoom = this.#wantedZoom()
      if (origin)
        viewer.updateScale({ scaleFactor: state.zoom / viewer.currentScale, drawingDelay: REDRAW_DELAY })
      else viewer.currentScale = state.zoom
      const heights = viewer._pages!.reduce((sum: number, { height }: PageView) => sum + height + GAP, 0)
      viewer.scrollMode =
        heights / (state.twoPage ? 2 : 1) > heightLimit() ? ScrollMode.PAGE : ScrollMode.VERTICAL

      this.#scrollToPage(turned ? undefined : this.#depth)
      if (origin) return this.#keepUnder(origin, before)
      if (wasShown && !turned) container.scrollLeft = across * this.#rowWidth() - container.clientWidth / 2
      this.#keepRowInView()
    })
    this.#scrollToAwaited()
  }

  /** Whether only the current page is laid out, because the whole document would be too tall. */
  get paged(): boolean {
    return this.#viewer.scrollMode === ScrollMode.PAGE
  }

  /** Whether the current page, or pair, is wider than the view. */
  get scrollsSideways(): boolean {
    return this.#rowWidth() > this.#context.container.clientWidth + 1
  }

  #row(): PageView[] {
    return rowOf(this.#context.state).map((page) => this.#pageView(page))
  }

  /** The width that the current page or pair is centred in. Other pages may be wider. */
  #rowWidth(): number {
    const width = this.#row().reduce((sum, view) => sum + Math.floor(view.width) + GAP, GAP)
    return Math.max(width, this.#context.container.clientWidth)
  }

  #keepRowInView() {
    const { container } = this.#context
    const furthest = this.#rowWidth() - container.clientWidth
    if (container.scrollLeft > furthest + 1) container.scrollLeft = furthest
  }

  #wantedZoom(): number {
    const row = this.#row()
    const width = row.reduce((sum, view) => sum + view.width / view.scale, 0) / row.length
    return wantedZoom(this.#context, width, Math.max(...row.map((view) => view.height / view.scale)))
  }

  /** Fits a page that was gone to, if its size is another. Scrolling never does, as the zoom would jump. */
  #refit() {
    const { state, signal } = this.#context
    if (!signal.aborted && Math.abs(this.#wantedZoom() / state.zoom - 1) > 0.01) this.arrange()
  }

  #pageView(page = this.#context.state.page): PageView {
    return this.#viewer.getPageView(page - 1)
  }

  #offsetFrom(page: number): number {
    return this.#context.container.scrollTop - this.#pageView(page).div.offsetTop
  }

  #scrollToPage(depth = -GAP) {
    const { container, state } = this.#context
    this.#viewer.currentPageNumber = state.page
    const { div, height } = this.#pageView()
    container.scrollTop = div.offsetTop + (depth < 0 ? depth : depth * height)
    this.#keepRowInView()
  }

  #scrollToAwaited() {
    const destArray = this.#awaited
    if (!destArray) return
    this.#awaited = undefined
    const pageNumber = this.#context.state.page
    this.#move(() => this.#viewer.scrollPageIntoView({ pageNumber, destArray, ignoreDestinationZoom: true }))
  }

  #keepUnder({ x, y }: Point, before: DOMRect) {
    const after = this.#pageView().div.getBoundingClientRect()
    const growth = after.width / before.width
    this.#context.container.scrollBy(
      after.left + (x - before.left) * growth - x,
      after.top + (y - before.top) * growth - y,
    )
  }

  /** Runs a change of position, without reporting the pages that the viewer passes on the way. */
  #move(change: () => void) {
    const { page } = this.#context.state
    this.#moving = true
    try {
      change()
    } finally {
      this.#moving = false
    }
    this.#pin = { page, offset: this.#offsetFrom(page) }
    this.#viewer.update()
  }

  #followScroll() {
    if (this.#moving || !this.#shown || this.#context.signal.aborted) return
    const { state } = this.#context
    if (this.#pin && Math.abs(this.#offsetFrom(this.#pin.page) - this.#pin.offset) > 2) this.#pin = undefined
    const before = state.page
    if (!this.#pin) state.page = this.#mostVisiblePage()
    if (state.page !== before) {
      this.#jumps++
      this.#keepRowInView()
    }
    const offset = this.#offsetFrom(state.page)
    // The document's end may keep a page from the top, where it goes as soon as there is room.
    const atTop = Math.abs(offset + GAP) < 1 || (offset < 0 && this.#atEnd())
    this.#depth = atTop ? undefined : offset < 0 ? offset : offset / this.#pageView().height
  }

  #atEnd(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = this.#context.container
    return scrollHeight - scrollTop - clientHeight < 1
  }

  #mostVisiblePage(): number {
    const { container, state } = this.#context
    const { scrollTop } = container
    // With several small pages in view, the first and the last could otherwise never be reached.
    const atEnd = scrollTop > 0 && this.#atEnd()
    const page =
      this.paged || !(atEnd || scrollTop === 0) ? this.#viewer.currentPageNumber : atEnd ? state.pageCount : 1
    const samePair = state.twoPage && Math.ceil(page / 2) === Math.ceil(state.page / 2)
    return samePair ? state.page : page
  }
}
