import { type Kysely, sql } from 'kysely'
import { checksum } from '../cursor.ts'
import { isFilterable, isFreeText, isSearchable, isSortable, typeOf } from '../fields.ts'
import { describeColumns } from './column-types.ts'
import type { AnySelect, Sql, SqlColumn } from './dialect.ts'
import { dialectOf } from './dialects/index.ts'
import { keysOf, type SqlQueryOptions } from './options.ts'

/** Which indexes to write. Give the same `collation` as to `executeQuery`. */
export interface IndexOptions extends Pick<
  SqlQueryOptions,
  'dialect' | 'fields' | 'key' | 'columns' | 'collation'
> {
  /** The table, which must exist. Fields that `columns` puts in another table, or computes, are passed over. */
  table: string
}

/** PostgreSQL cuts a name at 63 bytes, which could make two the same. */
const MAX_NAME_BYTES = 60

function indexName(...parts: string[]): string {
  const name = parts
    .join('_')
    .replace(/\B[A-Z]/g, '_$&')
    .toLowerCase()
  const fits = /^\w+$/.test(name) && name.length <= MAX_NAME_BYTES
  return fits ? name : `${name.replace(/\W/g, '_').slice(0, 40)}_${checksum(name)}`
}

/** Writes, without running them, the statements that index a table for all that its fields allow. */
export async function indexStatements<Schema>(
  database: Kysely<Schema>,
  options: IndexOptions,
): Promise<string[]> {
  const db = database as unknown as Kysely<object>
  const { table, fields, columns = {}, collation } = options
  const dialect = dialectOf(options)
  if (!dialect.indexes) throw new TypeError('Strapvue: the dialect has no `indexes`.')
  const bareTable = table.split('.').at(-1)!

  function ownColumn(name: string): string | undefined {
    const mapped = (Object.hasOwn(columns, name) ? columns[name] : undefined) ?? name
    const path = typeof mapped === 'string' ? mapped.split('.') : []
    return path.length === 1 || path.at(-2) === bareTable ? path.at(-1) : undefined
  }

  const keys = keysOf(options).flatMap((key) => ownColumn(key) ?? [])
  const indexed = fields.flatMap((field) => {
    const name = ownColumn(field.field)
    const uses = {
      sorted: isSortable(field),
      filtered: isFilterable(field),
      searched: isFreeText(field) && (isSearchable(field) || isFilterable(field)),
    }
    if (!name || !Object.values(uses).includes(true)) return []
    const column: SqlColumn = { sql: sql.ref(name), type: typeOf(field), collation }
    return [{ name, uses, column }]
  })
  const select = db.selectFrom(table as never) as unknown as AnySelect
  await describeColumns(
    db,
    dialect,
    select,
    indexed.map(({ column }) => column),
  )

  // As the select has it, which is with the schema of `withSchema`.
  const target = sql`${{ toOperationNode: () => select.toOperationNode().from!.froms[0]! }}`
  const statements = indexed.flatMap(({ name, uses, column }) =>
    dialect.indexes!(
      column,
      uses,
      keys.filter((key) => key !== name).map((key) => sql.ref(key)),
    )
      .filter(({ purpose }) => purpose !== 'plain' || name !== keys[0])
      .flatMap(({ purpose, definition, needs }) => [
        needs,
        sql`create index ${sql.id(indexName(bareTable, name, purpose))} on ${target} ${definition}`,
      ]),
  )
  const all = [...statements, dialect.analyze?.(target)].filter((statement): statement is Sql => !!statement)
  return [...new Set(all.map((statement) => sql`${statement}`.compile(db).sql))]
}
