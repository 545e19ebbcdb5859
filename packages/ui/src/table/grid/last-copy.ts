import type { Column } from '../columns/resolve-column.ts'

export interface CopiedCell {
  /** What went to the clipboard, with the marks that a spreadsheet needs. */
  written: string
  shown: string
  column: Column
  value: unknown
}

let last: CopiedCell | undefined

export const noteCopy = (cell: CopiedCell | undefined) => void (last = cell)

/** The cell that a pasted text was copied from. Its text may hide digits, or be in other units than its value. */
export const originOf = (pasted: string | undefined) =>
  last && pasted?.replaceAll('\r\n', '\n') === last.written.replaceAll('\r\n', '\n') ? last : undefined
