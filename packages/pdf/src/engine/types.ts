import type { Config } from '@strapvue/ui/general/config/config.ts'
import type { PdfReaderError } from '../error.ts'
import type { PdfReaderActions, PdfReaderSettings, PdfReaderState } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'

/** What the engine needs of the reader while it shows one document. */
export interface EngineContext {
  /** The scrolling element. */
  container: HTMLDivElement
  /** The engine reads the wanted view from this, and writes what changes. */
  state: PdfReaderState
  settings: PdfReaderSettings
  /** Aborts when the document is replaced, fails or is unmounted. Everything is freed on it. */
  signal: AbortSignal
  /** For the document's own buttons. */
  commands: PdfReaderActions
  t: PdfTranslate
  config: Config
  onError: (error: PdfReaderError) => void
  onRendered: (page: number) => void
  askPassword: (wasWrong: boolean) => Promise<string>
}

/** A place in the window. */
export interface Point {
  x: number
  y: number
}
