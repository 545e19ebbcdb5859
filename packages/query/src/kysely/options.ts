import type { Expression } from 'kysely'
import type { QueryField } from '../fields.ts'
import type { ParseQueryOptions } from '../formats/limits.ts'
import type { SqlDialect } from './dialect.ts'

/** How a query becomes SQL. */
export interface SqlQueryOptions extends ParseQueryOptions {
  /** The allow-list: the table's columns. Nothing else can be sorted, searched or filtered. */
  fields: readonly QueryField[]
  /** The database, or a dialect of your own. SQLite needs `registerSqliteFunctions`. */
  dialect: 'sqlite' | 'postgres' | 'mysql' | 'mariadb' | SqlDialect
  /** The unique column, or columns, that order rows that tie, so that no row is on two pages. Never null. */
  key: string | readonly string[]
  /** The column or expression for each field that is named neither as a column nor as an alias in the select. */
  columns?: Record<string, string | Expression<unknown>>
  /** IANA zone in which days begin and end, unless the query has one. The default is the machine's. */
  timeZone?: string
  /** IANA zone in which a `date` field over instants has its day, whatever zone the query has. */
  dateZone?: string
  /** The collation that sorts text, such as `de-x-icu` in PostgreSQL or `nocase` in SQLite. */
  collation?: string
  /** Gives items and aggregates in the forms that the fields describe, whatever the driver, and fit for JSON. */
  normalize?: boolean
}

export function keysOf({ key }: Pick<SqlQueryOptions, 'key'>): string[] {
  const keys: string[] = Array.isArray(key) ? [...key] : [key]
  if (!keys[0]) throw new TypeError('Strapvue: give `key`, the unique column that keeps the order stable.')
  return keys
}

/** The names under which items may hold the fields and the key. */
export const itemNamesOf = (options: SqlQueryOptions): string[] => [
  ...new Set([
    ...options.fields.map(({ field }) => field),
    ...keysOf(options).map((key) => key.split('.').at(-1)!),
  ]),
]
