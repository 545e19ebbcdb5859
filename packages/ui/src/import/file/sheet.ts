import { ImportError } from '../import-error.ts'
import type { NumberMask } from './number-mask.ts'

/** A workbook's number, with what its format says about it. */
export interface NumberCell {
  number: number
  /** A date's number counts from the end of 1899, whichever epoch its workbook has. */
  style?: 'date' | 'time' | 'percent'
  /** How many digits its format fills up with zeros. */
  width?: number
  /** The texts that its format puts around and between the digits of a code. */
  mask?: NumberMask
  /** How many decimals its format shows, if that is all it does. */
  places?: number
  /** The currency that its format shows, or a `%` that is mere text and does not multiply. */
  unit?: string
}

/** An error such as `#N/A`, or `''` for a formula that was never calculated. */
export interface ErrorCell {
  error: string
}

export type Cell = string | boolean | NumberCell | ErrorCell | undefined

export interface Merge {
  top: number
  left: number
  bottom: number
  right: number
}

/** A file's cells, before any field is known. It is plain data, so that a worker can send it. */
export interface Sheet {
  /** The first is the spreadsheet's row 1. */
  rows: Cell[][]
  merges: Merge[]
  /** Indexes of rows that need the user's word, with the reason. */
  doubts: Map<number, 'strayQuote' | 'totalRow'>
  /** Of a text file. */
  text?: { separator: string; encoding: string; hasMark: boolean }
  /** Of a workbook. `rivals` are the other sheets whose headings fit as well. */
  book?: { name: string; names: string[]; rivals: string[]; is1904: boolean }
}

/** How large a file may be. */
export interface ImportLimits {
  /** Size of the file. The default is 200,000,000. */
  maxBytes: number
  /** Size of a workbook's contents. The default is 600,000,000. */
  maxUnpackedBytes: number
  /** Rows, empty ones included. The default is 1,100,000. */
  maxRows: number
  /** Cells, empty ones before a row's last included. The default is 30,000,000. */
  maxCells: number
}

export const DEFAULT_LIMITS: ImportLimits = {
  maxBytes: 200_000_000,
  maxUnpackedBytes: 600_000_000,
  maxRows: 1_100_000,
  maxCells: 30_000_000,
}

export interface SheetRequest {
  /** The headings that are looked for, as `headingKey` gives them. They pick the separator and the sheet. */
  wanted: string[]
  locale: string
  limits: ImportLimits
  sheet?: string | number
  encoding?: string
}

/** Called between pieces of work with the share that is done. It may wait, and throws to cancel. */
export type Pause = (share: number) => unknown

/** How far down the headings are looked for. */
export const HEAD_ROWS = 50
export const DAYS_TO_1904 = 1462

export const megabytes = (bytes: number) => ({ limit: bytes / 1_000_000 })

export function checkSize(rows: number, cells: number, { maxRows, maxCells }: ImportLimits) {
  if (rows > maxRows) throw new ImportError('tooManyRows', { limit: maxRows })
  if (cells > maxCells) throw new ImportError('tooManySheetCells', { limit: maxCells })
}

/** The first character settles it for nearly all text, which spares a large file the trimming. */
export const isBlankCell = (cell: Cell) =>
  typeof cell === 'string'
    ? !(cell.charCodeAt(0) > 32 && cell.charCodeAt(0) < 127) && !cell.trim()
    : cell === undefined
