import type { Config } from '@strapvue/ui/general/config/config.ts'
import type { Saves } from './revision.ts'
import type { PdfReaderError } from '../error.ts'
import type { PdfReaderActions, PdfReaderSettings, PdfReaderState } from '../types.ts'
import type { PdfTranslate } from '../usePdfMessages.ts'

/** How the editor, once it is loaded, takes part in saving and drawing. Its edits mean nothing to the engine. */
export interface EditHooks {
  now: () => object
  /** Without `earlier`, from the document as it came. */
  differsFrom: (earlier?: object) => boolean
  write: (bytes: Uint8Array, edits: object) => Promise<Uint8Array>
  /** Resolves when pages can be drawn without the marks that were changed. */
  settled: () => Promise<unknown>
  paint: (page: number, canvas: HTMLCanvasElement, viewport: { transform: number[] }) => void
}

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
  editor: () => EditHooks | undefined
  /** From the file that this one replaces, when both are the same document. */
  earlier?: Saves & { password?: string }
  askPassword: (wasWrong: boolean) => Promise<string>
}

/** A place in the window. */
export interface Point {
  x: number
  y: number
}
