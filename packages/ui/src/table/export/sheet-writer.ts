import type { ExportCell } from './export-cell.ts'

/** Collects the rows of a file, under a heading that it has written itself. */
export interface SheetWriter {
  maxRows: number
  /** `level` is its depth in the outline, where the format has one. */
  add: (cells: ExportCell[], level?: number) => void
  addFooter: (cells: ExportCell[], level?: number) => void
  finish: () => Blob
}

/** Joins short texts into chunks, so that neither one text nor the whole file is handled at once. */
export function chunked(length: number, take: (chunk: string) => void) {
  let pending = ''
  function flush() {
    take(pending)
    pending = ''
  }
  return { flush, write: (text: string) => void ((pending += text).length > length && flush()) }
}
