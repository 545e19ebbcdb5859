import type { Expression, Kysely, SelectQueryBuilder } from 'kysely'
import type { FieldType } from '../field-type.ts'
import type { Moment } from '../moments.ts'
import type { Operator, TextPosition } from '../predicate.ts'
import type { Bucket } from '../query.ts'
import type { Scalar } from '../values.ts'

export type Sql = Expression<unknown>
export type SqlRow = Record<string, unknown>
/** A select whose tables are not known to the compiler. */
export type AnySelect = SelectQueryBuilder<Record<string, SqlRow>, string, SqlRow>

/** What the database says that a column holds. */
export interface StoredType {
  /** `wall` is a timestamp without a zone, and `instant` one with. `real` has four bytes and `double` eight. */
  kind:
    | 'text'
    | 'uuid'
    | 'enum'
    | 'integer'
    | 'decimal'
    | 'real'
    | 'double'
    | 'boolean'
    | 'day'
    | 'wall'
    | 'instant'
    | 'time'
    | 'bytes'
    | 'other'
  /** The type's name in SQL. */
  name: string
  /** The collation of text. */
  collation?: string
  /** Whether `=` is true only of the very same text. */
  exact?: boolean
  /** Whether the text is in the order of its code points. */
  binary?: boolean
  /** Whether the text may be too long to index or to sort whole. */
  long?: boolean
  /** How many characters the text can have, where that is declared. */
  length?: number
  /** Whether a number or a date can be blank without being null, as NaN and 0000-00-00 are. */
  hasBlankValue?: boolean
  /** The values of an enum. */
  labels?: string[]
}

/** A column or an expression, with all that is known of it. */
export interface SqlColumn {
  /** Its SQL, safe to use as an operand. */
  sql: Sql
  /** The type of its field. A key has none. */
  type?: FieldType
  /** What `describe` said of it. `buildQuery` cannot ask. */
  stored?: StoredType
  /** The `collation` option. */
  collation?: string
}

/** What a dialect needs to ask for the types of some expressions. */
export interface SqlProbe {
  /** The connection, without plugins. */
  db: Kysely<object>
  /** A select of the expressions, named `sv0`, `sv1` and so on. */
  select: AnySelect
  /** How many there are. */
  count: number
}

/** One index that serves a field. */
export interface SqlIndex {
  /** The end of the index's name. */
  purpose: string
  /** What follows `create index name on table`. */
  definition: Sql
  /** A statement that must run before. */
  needs?: Sql
}

/** The pieces of SQL that group rows. */
export interface SqlGrouping {
  /** What to group a column by. `exact` tells apart values that the database holds for equal. */
  keyOf: (column: SqlColumn) => { value: SqlColumn; exact?: Sql }
  /** If a column may hold instants: their seconds since 1970, and aggregates for about the least and the most of those. */
  instantsOf: (column: SqlColumn) => { seconds: Sql; bounds: Sql[] } | undefined
  /** A value's day. For instants, `offset` gives the seconds by which the zone is ahead. */
  dayOf: (column: SqlColumn, offset?: Sql) => Sql
  /** The first day of a day's bucket. */
  startOf: (day: Sql, bucket: Bucket) => Sql
}

/** The pieces of SQL that differ between databases. A test may be null where it is not true. */
export interface SqlDialect {
  /** Asks for the types of columns. The answers are kept. */
  describe?: (probe: SqlProbe) => Promise<(StoredType | undefined)[]>
  /** True of null, empty text, an empty list, NaN and a zero date. */
  isBlank: (column: SqlColumn) => Sql
  /** True of all else. */
  isFilled: (column: SqlColumn) => Sql
  /** True if the column is exactly one of the values, or as a list has one. A long decimal comes as text. */
  oneOf: (column: SqlColumn, values: Scalar[]) => Sql
  /** Compares a number, a time, or text by code point. */
  compare: (column: SqlColumn, operator: Operator, value: Scalar) => Sql
  /** Compares a day or a timestamp: by `moment.instant` if it has a zone, and else by `moment.wall`. */
  compareMoment: (column: SqlColumn, operator: Operator, moment: Moment) => Sql
  /** Looks for text. With `folded`, `text` has been through `foldText` and the column must be read likewise. */
  findText: (column: SqlColumn, wanted: { position: TextPosition; text: string; folded: boolean }) => Sql
  /** What to order by: the bare column where that will do, so that its index is used. */
  sortKey: (column: SqlColumn) => Sql
  /** The column in a form that keeps its meaning inside an expression, for `sortKey` and `exactText` alone. */
  detach?: (column: SqlColumn) => SqlColumn
  /** What else to order by, where a sort without an index reads only the start of `sortKey`. */
  sortRest?: (column: SqlColumn) => Sql[]
  /** Terms of `order by` that put null last. */
  nullsLast: (value: Sql, order: 'asc' | 'desc') => Sql
  /** Set where a plain ascending sort has null last, and not first. */
  sortsNullLast?: boolean
  /** The value as text that loses nothing, for a cursor. */
  cursorText: (column: SqlColumn) => Sql
  /** Compares `sortKey` with that of a value from `cursorText`. */
  compareToCursor: (column: SqlColumn, operator: Operator, text: string) => Sql
  /** For `normalize`: digits, a JSON list, or ISO 8601, for an `instant` in UTC. Where it is missing or null, the driver's value is read. */
  exactText: (column: SqlColumn) => Sql | undefined
  /** Joins two texts, if not by `||`. Null if either is. */
  concat?: (left: Sql, right: Sql) => Sql
  /** Reads a column of text, or an enum, as a decimal, for a number field. Null where the text is no number. */
  numberOfText?: (text: Sql) => Sql
  /** What `sum` adds up, if not the column. */
  summand?: (column: SqlColumn) => Sql
  /** Where a sum of integers can overflow: parts to add up apart, such that the summand is `high` × 2³² + `low`. */
  splitSummand?: (summand: Sql) => Record<'low' | 'high', Sql>
  /** Without it, a query with `groupBy` is refused. */
  grouping?: SqlGrouping
  /** Takes a range of rows, if not by `limit` and `offset`. */
  range?: (select: AnySelect, limit: number, offset: number) => AnySelect
  /** Set where an index serves only a sort that it covers whole. The page's last value is then looked up first. */
  needsSortBound?: boolean
  /** Set where selected expressions are computed for all rows before a sort. They then go in an outer select. */
  selectsBeforeSort?: boolean
  /** The indexes for what may be done with a field. */
  indexes?: (
    column: SqlColumn,
    uses: Record<'sorted' | 'filtered' | 'searched', boolean>,
    keys: Sql[],
  ) => SqlIndex[]
  /** The statement that gathers a table's statistics. */
  analyze?: (table: Sql) => Sql
}
