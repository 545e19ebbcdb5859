import type { PdfReaderSettings } from '../types.ts'

interface NamedFile {
  fileName: string
  /** Where it came from, after redirects, if that is on the web. */
  url?: string
}

/** A file that is all there. */
export interface WholeFile extends NamedFile {
  bytes: Uint8Array
}

/** A large file on a server that answers range requests. */
export interface RangedFile extends NamedFile {
  length: number
  /** Its first bytes. */
  head: Uint8Array
  /** What follows them, unless only ranges are wanted. */
  rest?: AsyncIterable<Uint8Array>
  readRange: (begin: number, end: number) => Promise<Uint8Array>
}

export type PdfFile = WholeFile | RangedFile

export interface ReadOptions {
  /** Read anew for each request, so that a refreshed token is used. */
  settings: Pick<PdfReaderSettings, 'headers' | 'credentials' | 'range' | 'timeout'>
  signal: AbortSignal
  /** Passes over the browser's cache. */
  afresh?: boolean
  onProgress: (share: number | null) => void
}
