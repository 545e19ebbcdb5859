import type { Kysely } from 'kysely'
import type { Dialect, Tables } from './schema.ts'

/** Starts a table whose `id` the database hands out, and never hands out twice. */
export function createTableWithId(db: Kysely<Tables>, dialect: Dialect, name: string) {
  return db.schema
    .createTable(name)
    .addColumn('id', 'integer', (column) =>
      dialect === 'sqlite'
        ? column.primaryKey().autoIncrement()
        : column.primaryKey().generatedByDefaultAsIdentity(),
    )
}
