import type { QueryValue } from '@strapvue/query'
import type { RowKey } from '../types.ts'

export type Row = Record<string, unknown>

export type KeyOf = (row: Row) => RowKey

/** Where rows come from. Its list is the current page or, without paging, every matching row. */
export interface RowSource {
  /** Matching rows on all pages. */
  total: () => number
  /** Length of the list. */
  count: () => number
  /** Part of the list, with `undefined` for a row that has not arrived. */
  slice: (start: number, end: number) => (Row | undefined)[]
  /** The rows of the list that are here, with their positions, in order. */
  loaded: () => [position: number, row: Row][]
  /** Says which positions are on screen, so that missing rows are fetched. */
  show?: (first: number, last: number) => void
  aggregates: () => Record<string, QueryValue> | undefined
  loading: () => boolean
  failure: () => { error: unknown } | undefined
  /** Every matching row, in order, a batch at a time. */
  batches: (size: number, signal: AbortSignal) => AsyncIterable<{ items: Row[]; total: number }>
}
