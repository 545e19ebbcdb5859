import type { Expression, Kysely, SelectQueryBuilder } from 'kysely'
import type { Row, SourceField, SourceOptions } from '../source.ts'

/** A field that is stored in another form, or in other tables. */
export interface ColumnMapping {
  /** Gives the field's value. */
  read: Expression<unknown>
  /** Turns what `read` gave, unless that is null, into the value: `JSON.parse` for an object kept as text. */
  parse?: (read: never) => unknown
  /** Gives the columns to store for a value. With none, storing it is left to `afterWrite`. */
  write: (value: never) => Row
}

/** The options of `sqlSource`. */
export interface SqlSourceOptions<
  DB,
  TRow = Row,
  Table extends keyof DB & string = keyof DB & string,
> extends SourceOptions<TRow, { db: Kysely<DB> }> {
  /** The database. SQLite needs `registerSqliteFunctions`. */
  dialect: 'sqlite' | 'postgres' | 'mysql' | 'mariadb'
  /** The table. */
  table: Table
  /** The allow-list. Nothing but these and the key is read, written or asked about. */
  fields: readonly SourceField[]
  /** Where a field is that is not the column of its name. An expression, or a joined table's column, is read-only. */
  columns?: Readonly<Record<string, string | Expression<unknown> | ColumnMapping>>
  /** Joins the tables that `columns` reads. Each row must stay one row. */
  join?: (select: SelectQueryBuilder<DB, Table, object>) => { toOperationNode(): unknown }
  /** The collation that sorts text, such as `de-x-icu` in PostgreSQL or `nocase` in SQLite. */
  collation?: string
}

export type Tables = Record<string, Row>
export type Db = Kysely<Tables>
export type Options = SqlSourceOptions<Tables>

export const familyOf = ({ dialect }: Pick<Options, 'dialect'>) => (dialect === 'mariadb' ? 'mysql' : dialect)
