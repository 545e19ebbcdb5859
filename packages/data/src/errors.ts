import english from './refusal-messages.ts'
import type { RecordKey, Row, WriteAction } from './source.ts'

/** Why a source itself turned a write down. Components show it in the user's language. */
export type RefusalReason = keyof typeof english

/** What is wrong with one row of a write. */
export interface RowProblem {
  /** Which of the call's lists the row is in. */
  action?: WriteAction
  /** Its place in that list, from 0. */
  index?: number
  /** Its key, if it is stored. */
  key?: RecordKey
  /** Messages by field. `''` is the whole row. */
  errors: Record<string, string>
  /** By field, the reason behind a message of the source's own. */
  reasons?: Record<string, RefusalReason>
}

/** A write that was turned down, of which nothing is stored. A hook throws it with messages by field. */
export class RefusalError extends Error {
  override name = 'RefusalError'
  /** The first refused row's messages by field. `''` is the whole row. */
  readonly errors: Record<string, string>
  /** Every refused row. */
  readonly problems: RowProblem[]

  constructor(refusal: string | Record<string, string> | RowProblem[]) {
    const problems = Array.isArray(refusal)
      ? refusal
      : [{ errors: typeof refusal === 'string' ? { '': refusal } : refusal }]
    const errors = problems[0]?.errors ?? {}
    super(
      Object.entries(errors)
        .map(([field, message]) => (field ? `${field}: ${message}` : message))
        .join(' '),
    )
    this.errors = errors
    this.problems = problems
  }
}

export type Reasons = Map<string, RefusalReason>

export const problemOf = (reasons: Reasons): RowProblem => ({
  errors: Object.fromEntries([...reasons].map(([field, reason]) => [field, english[reason]])),
  reasons: Object.fromEntries(reasons),
})

export const refusalAt = (fields: readonly string[], reason: RefusalReason) =>
  new RefusalError([problemOf(new Map((fields.length ? fields : ['']).map((field) => [field, reason])))])

/** A record that is no longer as it was read. */
export interface Conflict<TRow = Row, TKey = RecordKey> {
  /** The key, as it was given. */
  key: TKey
  /** The record as it is now, or `null` if it is gone. */
  current: TRow | null
}

/** A write to records that have changed since they were read. Nothing of it is stored. */
export class ConflictError<TRow = Row, TKey = RecordKey> extends Error {
  override name = 'ConflictError'
  /** The records that differ. It is empty when it is the count of a bulk change that differs. */
  readonly conflicts: Conflict<TRow, TKey>[]
  /** How many rows match now, when that is not the `expected` count. */
  readonly count?: number

  constructor(conflicts: Conflict<TRow, TKey>[], count?: number) {
    super(
      count === undefined
        ? 'A record was changed or deleted meanwhile, so nothing was stored.'
        : `${count} rows match now, which is not the confirmed number, so nothing was changed.`,
    )
    this.conflicts = conflicts
    this.count = count
  }
}

/** A call that failed for another reason than what it would store. */
export class SourceError extends Error {
  override name = 'SourceError'
  /** The HTTP status that stands for it, or 0 if no answer came. */
  readonly status: number

  constructor(status: number, message: string, options?: ErrorOptions) {
    super(message, options)
    this.status = status
  }
}

/** Whether a write that threw this is sure not to have been stored. */
export const isDefinite = (error: unknown): boolean =>
  error instanceof SourceError
    ? error.status >= 400 && error.status < 500 && error.status !== 408
    : error instanceof RefusalError || error instanceof ConflictError
