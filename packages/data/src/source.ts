import type { Filter, QueryField, QueryPage, QueryPageOptions, QueryResult } from '@strapvue/query'
import type { Rule } from './rules/types.ts'
import type { Awaitable } from './values/kinds.ts'

export type Row = Record<string, unknown>

/** What tells a record from all others. A composite key is the JSON list of its parts, as text. */
export type RecordKey = string | number | bigint

/** A kind of write. */
export type WriteAction = 'create' | 'update' | 'remove'

/** The last argument of each method of a source. Components fill it in. */
export interface SourceContext {
  /** Cancels the call. A write that has reached a server may still be stored. */
  signal?: AbortSignal
  /** IANA zone of a written time that names none, where its column holds instants. */
  timeZone?: string
  /** The zones that take the place of `timeZone` for single fields, by their names. */
  fieldZones?: Readonly<Record<string, string>>
  /** Names a write, so that a server that gets it twice stores it once. */
  requestId?: string
  /** Finds a referenced source that the source was not given. */
  sources?: (name: string) => AnySource | undefined
  /** During server rendering, calls the app's own routes as the user. */
  fetch?: typeof fetch
  /** From `sourceHandler`: gives the messages, by field, that forbid a change to a row as it is now stored. */
  check?: (values: Row, stored: Row) => Record<string, string> | undefined
}

/** A change to one record. */
export interface RecordChange<TRow = Row, TKey = RecordKey> {
  /** The record. */
  key: TKey
  /** The fields that changed. */
  values: Partial<TRow>
  /** What those fields held when they were read. If one holds something else now, the call is a conflict. */
  previous?: Partial<TRow>
}

/** Writes that are stored together or not at all. */
export interface WriteBatch<TRow = Row, TKey = RecordKey> {
  /** New records. */
  create?: readonly Partial<TRow>[]
  /** Changes to stored records. */
  update?: readonly RecordChange<TRow, TKey>[]
  /** Keys of the records to delete. */
  remove?: readonly TKey[]
}

/** Narrows and guards a write to all rows that match a query. */
export interface MatchingOptions<TKey = RecordKey> extends SourceContext {
  /** Keys of matching rows to leave alone. */
  except?: readonly TKey[]
  /** The count that the user confirmed. If another number of rows match, nothing changes. */
  expected?: number
}

/** Records of one kind, wherever they are kept. Each call is one transaction. */
export interface DataSource<TRow = Row, TKey = RecordKey> {
  /** The field, or fields, that are unique to a record. */
  key: string | readonly string[]
  /** Its fields, if it knows them. */
  fields?: readonly SourceField[]
  /** Which writes this user may make. Without it, those that the source has a method for. */
  can?(context?: SourceContext): Promise<WriteAction[]>
  /** Answers a query. With `summary: false` the total may be left out. */
  list(query: QueryPageOptions, context?: SourceContext): Promise<QueryResult<TRow>>
  /** The records with these keys. Those that are gone or out of scope are left out. */
  get(keys: readonly TKey[], context?: SourceContext): Promise<TRow[]>
  /** Adds records, and gives them as stored. */
  create?(rows: readonly Partial<TRow>[], context?: SourceContext): Promise<TRow[]>
  /** Changes records, and gives them as stored. Throws a `ConflictError` if one has changed or is gone. */
  update?(changes: readonly RecordChange<TRow, TKey>[], context?: SourceContext): Promise<TRow[]>
  /** Deletes records. One that is gone already is no error. */
  remove?(keys: readonly TKey[], context?: SourceContext): Promise<void>
  /** Deletes, changes and adds, in that order. It gives the new records and then the changed ones. */
  apply?(batch: WriteBatch<TRow, TKey>, context?: SourceContext): Promise<TRow[]>
  /** Sets fields on all rows that match, and gives how many it changed. */
  updateMatching?(
    query: QueryPageOptions,
    values: Partial<TRow>,
    options?: MatchingOptions<TKey>,
  ): Promise<number>
  /** Deletes all rows that match, and gives how many it deleted. */
  removeMatching?(query: QueryPageOptions, options?: MatchingOptions<TKey>): Promise<number>
}

/** A source that has every method. */
export type FullSource<TRow = Row, TKey = RecordKey> = Required<Omit<DataSource<TRow, TKey>, 'fields'>> &
  Pick<DataSource<TRow, TKey>, 'fields'>

/** A source of any kind of record. */
export type AnySource = DataSource<object, RecordKey>

/** Makes a field hold the key of another record or, in a `list`, several. */
export interface Reference<TModel = Row> {
  /** The source of those records, or its name. */
  source: string | AnySource
  /** Their field that is shown, searched and sorted by. */
  label: string
  /** Narrows the choices. A function gets the record being edited. */
  filter?: Filter | ((model: TModel) => Filter | undefined)
  /** The fields of the dialog that adds a missing record. By default the source's own, or else the label. */
  fields?: readonly SourceField[]
  /** Whether a missing record can be added, where the source allows it. By default it can. */
  create?: boolean
}

/** A reference inside each row of a list, or inside an object. */
export interface MemberReference<TModel = Row> extends Omit<Reference, 'filter'> {
  /** Narrows the choices. A function gets that row or object, and the whole record. */
  filter?: Filter | ((row: never, model: TModel) => Filter | undefined)
}

/** What a source knows of a field. A form's item or a table's column is one of these. */
export interface SourceField extends QueryField {
  /** Names it in messages. */
  label?: string
  /** Demands a value. */
  required?: boolean
  /** Replaces the message of `required`. */
  requiredMessage?: string
  /** Further checks. */
  rules?: readonly Rule<never>[]
  /** Skips the field's rules. */
  skipValidate?: boolean
  /** Refuses writes to it. A function gets the stored record, or the values of a new one. */
  readonly?: boolean | ((row: never) => boolean)
  /** Refuses writes to it. */
  ignore?: boolean
  /** While it is false, the field's rules are skipped. */
  visible?: boolean | ((row: never) => boolean)
  /** Lowest number, or earliest ISO date or time. */
  min?: number | string
  /** Highest number, or latest ISO date or time. */
  max?: number | string
  /** Props of its editor. With `editable`, a value need not be in the `lookup`. */
  componentProps?: Row
  /** The records that it points at. */
  reference?: Reference<never>
  /** The references inside its rows or its object, by their path there. */
  memberReferences?: Readonly<Record<string, MemberReference<never>>>
}

/** One row's part in a write, as a hook sees it. */
export interface RowWrite<TRow = Row> {
  /** What is being done. */
  action: WriteAction
  /** The fields that are written. It is empty for a delete. */
  values: Partial<TRow>
  /** The record before. A new one has none. */
  previous?: TRow
  /** The record after, in `afterWrite`. A deleted one has none. */
  row?: TRow
}

/** What `arraySource` and `sqlSource` have in common. */
export interface SourceOptions<TRow, TTools> {
  /** The field, or fields, that are unique to a record. By default `id`. */
  key?: string | readonly string[]
  /** The allow-list. Nothing but these and the key is read, written or asked about. */
  fields?: readonly SourceField[]
  /** Values that every row must have to be seen or changed. New rows get them. */
  scope?: Readonly<Record<string, string | number | bigint | boolean | null>>
  /** The source for each name that a field's `reference` uses. A function can name one that is made later. */
  references?: Readonly<Record<string, AnySource | (() => AnySource)>>
  /** Filters that a row must match to be changed or deleted. */
  only?: { update?: Filter; remove?: Filter }
  /** IANA zone in which days begin and end, unless a call has one. In SQL, always that of `date` fields. The default is the machine's. */
  timeZone?: string
  /** Runs for each row inside the transaction. What it returns is written too, and need not be a field. */
  beforeWrite?: (write: RowWrite<TRow>, tools: TTools) => Awaitable<Row | void>
  /** Runs for each row inside the transaction, once all are written. */
  afterWrite?: (write: RowWrite<TRow>, tools: TTools) => unknown
}

export type Listed = QueryPage<Row> & Partial<QueryResult<Row>>
