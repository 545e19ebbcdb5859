import type { QueryValue } from '@strapvue/query'
import type { Line } from '../rows/lines.ts'

const MAX_ROWS = 10_000
const MAX_CELLS = 200_000

/** The most rows that are printed. Beyond it, browsers take minutes to lay the sheets out. */
export const printLimit = (columns: number) => Math.min(MAX_ROWS, Math.floor(MAX_CELLS / columns))

export interface PrintedRows {
  /** Whether rows were still on their way. */
  isLoading?: boolean
  lines: Line[]
  /** Matching top-level rows, printed or not. */
  total: number
  /** How many of `total` are among the lines. By default, the outermost lines. */
  count?: number
  aggregates: Record<string, QueryValue> | undefined
  /** Whether the rest of the page is left out. */
  isAlone?: boolean
}
