import { SqliteDialect } from 'kysely'
import { registerSqliteFunctions, type SqliteFunctionHost } from './sqlite.ts'

/** A `DatabaseSync` of `node:sqlite`, as far as it is used. */
export interface NodeSqliteDatabase extends SqliteFunctionHost {
  readonly isTransaction?: boolean
  close(): void
  prepare(sql: string): {
    columns(): unknown[]
    all(...parameters: never[]): unknown[]
    run(...parameters: never[]): { changes: number | bigint; lastInsertRowid: number | bigint }
    iterate(...parameters: never[]): IterableIterator<unknown>
  }
}

/** A Kysely dialect for Node's built-in SQLite, with `registerSqliteFunctions` already applied. */
export function nodeSqliteDialect(database: NodeSqliteDatabase): SqliteDialect {
  registerSqliteFunctions(database)
  const plain = (row: unknown) => ({ ...(row as object) })
  return new SqliteDialect({
    database: {
      close: () => database.close(),
      // Tells Kysely not to roll back what SQLite already has, which would hide the first error.
      get inTransaction() {
        return database.isTransaction
      },
      prepare(text) {
        const statement = database.prepare(text)
        return {
          reader: statement.columns().length > 0,
          // Its rows have no prototype, which trips up serialisers and equality checks.
          all: (parameters) => statement.all(...(parameters as never[])).map(plain),
          run: (parameters) => statement.run(...(parameters as never[])),
          iterate: (parameters) => statement.iterate(...(parameters as never[])),
        }
      },
    },
  })
}
