import { type PdfReaderError, toReaderError } from '../error.ts'
import type { RangedFile } from '../source/types.ts'
import { PDFDataRangeTransport } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

type Range = [begin: number, end: number]

/**
 * Gives pdf.js a large file's bytes, from ranges and from the download. pdf.js cannot ask twice for a range,
 * so one that fails is not refused but set aside, until `retry` or the download brings it.
 */
export class RangeFeed {
  readonly transport: InstanceType<typeof PDFDataRangeTransport>
  /** Why ranges are missing that nothing is fetching. */
  fault?: PdfReaderError
  readonly #file: RangedFile
  readonly #context: EngineContext
  readonly #listeners = new Set<(fault?: PdfReaderError) => void>()
  #setAside: Range[] = []
  #downloading: boolean
  #downloaded: number

  constructor(file: RangedFile, context: EngineContext) {
    this.#file = file
    this.#context = context
    this.#downloading = !!file.rest
    this.#downloaded = file.head.length
    this.transport = new PDFDataRangeTransport(file.length, file.head, !file.rest)
    this.transport.requestDataRange = (begin, end) => void this.#fetch([begin, end])
    if (file.rest) void this.#download(file.rest)
  }

  /** Tells of each failure, and without a fault, of each new try. Returns the function that stops it. */
  watch(listener: (fault?: PdfReaderError) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  retry(): void {
    const ranges = this.#setAside.filter(([, end]) => end > this.#downloaded)
    this.#setAside = []
    if (this.fault) this.#tell(undefined)
    for (const range of ranges) void this.#fetch(range)
  }

  #tell(fault?: PdfReaderError) {
    this.fault = fault
    for (const listener of [...this.#listeners]) listener(fault)
  }

  async #fetch([begin, end]: Range) {
    const { signal } = this.#context
    const bytes = await this.#file.readRange(begin, end).catch((cause) => toReaderError(cause, 'network'))
    if (signal.aborted || end <= this.#downloaded) return
    if (bytes instanceof Uint8Array) return this.transport.onDataRange(begin, bytes)
    this.#setAside.push([begin, end])
    if (!this.#downloading) this.#tell(this.fault ?? bytes)
  }

  async #download(chunks: AsyncIterable<Uint8Array>) {
    const { signal, state } = this.#context
    try {
      for await (const chunk of chunks) {
        if (signal.aborted || this.#downloaded + chunk.length > this.#file.length) break
        state.progress = (this.#downloaded += chunk.length) / this.#file.length
        this.transport.onDataProgressiveRead(chunk)
      }
    } catch {
      // Ranges fetch what is missing.
    }
    if (signal.aborted) return
    this.#downloading = false
    this.transport.onDataProgressiveDone()
    this.retry()
  }
}
