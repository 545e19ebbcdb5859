import type { QueryPageOptions, QueryValue } from '@strapvue/query'
import type { Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import type { Line } from './lines.ts'

export type KeyOf = (row: Row) => RowKey

/** Counts the times that the rows were declared out of date. */
export interface Revisions {
  all: number
  /** Those after which no earlier request may land, as after a save. */
  strict: number
}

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
  /** Of groups: the lines, the rows that the header's box stands for, and opening or closing the outermost. */
  lines?: (start: number, end: number) => Line[]
  listed?: () => Row[]
  /** Whether the listed groups have rows that `listed` lacks. */
  hasGaps?: () => boolean
  openAll?: (opens: boolean) => void
  /** Of local groups: the first lines of all pages, with every group open. */
  openLines?: (limit: number) => Line[] | undefined
  /** Says which positions are on screen, so that missing rows are fetched. */
  show?: (first: number, last: number) => void
  /** Changes whenever the list may have. */
  version: () => unknown
  /** Whether the rows that came for a request are out of view or have missed a refresh, so that they may be old. */
  isOutdated?: (asked: QueryPageOptions) => boolean
  aggregates: () => Record<string, QueryValue> | undefined
  loading: () => boolean
  /** Whether the query has had no answer yet. A refresh does not count. */
  waiting: () => boolean
  failure: () => { error: unknown } | undefined
}
