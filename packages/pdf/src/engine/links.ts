import { type Events, LinkTarget, type PdfDocument, PDFLinkService } from './pdfjs.ts'

/** An explicit destination: a page, a way to fit it, and coordinates. */
export type Destination = [page: { num: number; gen: number } | number, ...rest: unknown[]]

interface LinkHost {
  goTo: (page: number) => void
  beginJump: () => (page: number, destination: Destination) => Promise<void>
  /** Carries out a named action, such as `Print`. */
  act: (action: string) => void
}

/** What PDFDocEncoding has from 0x80 to 0xA0. Above that it is Latin-1. */
const DOC_ENCODING = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\x9F€'

/** A name as pdf.js reads it from a file that has it in UTF-8 without a byte order mark. */
const misread = (name: string) =>
  Array.from(
    new TextEncoder().encode(name),
    (byte) => DOC_ENCODING[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('')

/** pdf.js writes a place in another PDF as JSON, which only its own viewer reads. */
const withPageNumber = (url: string) =>
  url.replace(/#\[(\d+),\{(?:"|%22)name.*\]$/, (_, index: string) => `#page=${Number(index) + 1}`)

/** Sends every jump and action that a document or a search asks for to the reader. */
export class ReaderLinks extends PDFLinkService {
  readonly #document: PdfDocument
  readonly #host: LinkHost

  constructor(eventBus: Events, document: PdfDocument, host: LinkHost) {
    // In the app's own tab, an outside link would close the app and lose what was entered.
    super({ eventBus, externalLinkTarget: LinkTarget.BLANK, externalLinkRel: 'noopener noreferrer nofollow' })
    this.#document = document
    this.#host = host
    this.setDocument(document)
  }

  override get page(): number {
    return super.page
  }

  override set page(page: number) {
    this.#host.goTo(page)
  }

  override addLinkAttributes(link: HTMLAnchorElement, url: string, newWindow?: boolean): void {
    super.addLinkAttributes(link, withPageNumber(url), newWindow)
  }

  override executeNamedAction(action: string): void {
    this.#host.act(action)
  }

  // A link that leads nowhere does nothing, as in other viewers.
  override async goToDestination(target: string | unknown[]): Promise<void> {
    await this.follow(target)
  }

  /** Goes to a destination, and tells whether the document has it. */
  async follow(target: string | unknown[]): Promise<boolean> {
    const jump = this.#host.beginJump()
    const found = await this.#resolve(target).catch(() => undefined)
    if (found) await jump(...found)
    return !!found
  }

  async #resolve(target: string | unknown[]): Promise<[number, Destination]> {
    const destination = (
      typeof target === 'string'
        ? ((await this.#document.getDestination(target)) ??
          (await this.#document.getDestination(misread(target))))
        : target
    ) as Destination
    const [page] = destination
    return [1 + (typeof page === 'number' ? page : await this.#document.getPageIndex(page)), destination]
  }
}
