import type { PdfReaderState, PdfSearchOptions } from '../types.ts'
import type { ReaderLinks } from './links.ts'
import { type Events, FindState, PDFFindController } from './pdfjs.ts'

interface FindReport {
  state?: number
  matchesCount: { current: number; total: number }
}

export class ReaderSearch extends PDFFindController {
  readonly #events: Events
  readonly #state: PdfReaderState
  readonly #reveal: (match: HTMLElement, page: number) => void
  #query?: object

  constructor(
    eventBus: Events,
    linkService: ReaderLinks,
    state: PdfReaderState,
    reveal: (match: HTMLElement, page: number) => void,
  ) {
    super({ eventBus, linkService })
    this.#events = eventBus
    this.#state = state
    this.#reveal = reveal
    // It counts none until it has found the first match to show, for which pages may still be missing.
    eventBus.on('updatefindmatchescount', (report: FindReport) => {
      if (report.matchesCount.total) this.#report(report)
    })
    eventBus.on('updatefindcontrolstate', (report: FindReport) => this.#report(report))
  }

  #report({ state, matchesCount }: FindReport) {
    if (!this.#query) return
    // While a new search is pending, the count is still that of the last one.
    if (state !== FindState.PENDING) this.#state.matches = { ...matchesCount, pending: false }
  }

  find(text: string, { matchCase = false, wholeWords = false }: PdfSearchOptions = {}): void {
    const query = text.trim()
    this.#query = query
      ? { query, caseSensitive: matchCase, entireWord: wholeWords, highlightAll: true }
      : undefined
    this.#state.matches = query ? { current: 0, total: 0, pending: true } : null
    this.#events.dispatch('find', { type: '', query, ...this.#query })
    if (!query) this.#events.dispatch('findbarclose', {})
  }

  step(backwards: boolean): void {
    if (this.#query) this.#events.dispatch('find', { ...this.#query, type: 'again', findPrevious: backwards })
  }

  // The original calls `scrollIntoView`, which would also scroll the page around the reader.
  override scrollMatchIntoView({
    element,
    pageIndex,
    matchIndex,
  }: {
    element: HTMLElement
    pageIndex: number
    matchIndex: number
  }): void {
    const selected = this.selected!
    if (
      !this._scrollMatches ||
      !element ||
      pageIndex !== selected.pageIdx ||
      matchIndex !== selected.matchIdx
    )
      return
    this._scrollMatches = false
    this.#reveal(element, pageIndex + 1)
  }
}
