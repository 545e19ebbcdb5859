import type { QueryPageOptions } from '@strapvue/query'
import type { Listed, RecordKey, SourceContext } from '../source.ts'
import type { LabelUse } from './labels.ts'
import type { Flat } from './shape.ts'

/** The values of a key's fields. */
export type KeyParts = readonly RecordKey[]

/** What a store does inside a transaction. All of it stays within the scope. */
export interface Writer<TTools> {
  tools: TTools
  /** Reads rows, with the fields that `only` tests, and keeps others from changing them. */
  lock(keys: readonly KeyParts[]): Promise<Flat[]>
  /** Reads rows that are locked or new. */
  read(keys: readonly KeyParts[]): Promise<Flat[]>
  insert(values: Flat): Promise<KeyParts>
  update(keys: readonly KeyParts[], values: Flat): Promise<void>
  remove(keys: readonly KeyParts[]): Promise<void>
}

/** A query that is ready to run, with other paging if need be, and inside a transaction if one is given. */
export type Listing<TTools> = (paging?: Partial<QueryPageOptions>, tools?: TTools) => Promise<Listed>

/** Where rows are kept. What may be done with them is decided above it, in one way for all stores. */
export interface Store<TTools> {
  /** What the sources of these same rows have in common. */
  topic?: unknown
  /** Whether the store has no way to write a field. */
  isComputed(name: string): boolean
  /** Whether a number came back from the store with fewer digits than it went in with. */
  isRounded?(name: string, written: unknown, read: unknown): boolean
  prepare(query: QueryPageOptions, labels: LabelUse[], context: SourceContext): Promise<Listing<TTools>>
  get(keys: readonly KeyParts[]): Promise<Flat[]>
  /** `work` may be run again, after a deadlock. */
  transaction<T>(work: (writer: Writer<TTools>) => Promise<T>, context: SourceContext): Promise<T>
}
