import { type Events, LinkTarget, type PdfDocument, PDFLinkService } from './pdfjs.ts'

/** An explicit destination: a page, a way to fit it, and coordinates. */
export type Destination = [page: { num: number; gen: number } | number, ...rest: unknown[]]

/** Sends every jump that a document or a search asks for through `goTo`. */
export class ReaderLinks extends PDFLinkService {
  readonly #document: PdfDocument
  readonly #goTo: (page: number, destination?: Destination) => void

  constructor(
    eventBus: Events,
    document: PdfDocument,
    goTo: (page: number, destination?: Destination) => void,
  ) {
    super({ eventBus, externalLinkTarget: LinkTarget.BLANK, externalLinkRel: 'noopener noreferrer nofollow' })
    this.#document = document
    this.#goTo = goTo
    this.setDocument(document)
  }

  override get page(): number {
    return super.page
  }

  override set page(page: number) {
    this.#goTo(page)
  }

  override async goToDestination(target: string | unknown[]): Promise<void> {
    // A link that leads nowhere does nothing, as in other viewers.
    const found = await this.#resolve(target).catch(() => undefined)
    if (found) this.#goTo(...found)
  }

  async #resolve(target: string | unknown[]): Promise<[number, Destination]> {
    const destination = (
      typeof target === 'string' ? await this.#document.getDestination(target) : target
    ) as Destination
    const [page] = destination
    return [1 + (typeof page === 'number' ? page : await this.#document.getPageIndex(page)), destination]
  }
}
