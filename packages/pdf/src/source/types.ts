import type { PdfReaderSettings } from '../types.ts'

/** A file that is all there. */
export interface WholeFile {
  fileName: string
  bytes: Uint8Array
}

/** A large file on a server that answers range requests. */
export interface RangedFile {
  fileName: string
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
  settings: Pick<PdfReaderSettings, 'headers' | 'credentials' | 'range'>
  signal: AbortSignal
  onProgress: (share: number) => void
}
