import { SqliteDialect } from 'kysely'
import { registerSqliteFunctions, type SqliteFunctionHost } from './dialects/sqlite-functions.ts'

/** A `DatabaseSync` of `node:sqlite`, as far as it is used. */
export interface NodeSqliteDatabase extends SqliteFunctionHost {
  readonly isTransaction?: boolean
  close(): void
  prepare(sql: string): {
    columns(): unknown[]
    setReadBigInts?(enabled: boolean): void
    all(...parameters: never[]): unknown[]
    run(...parameters: never[]): { changes: number | bigint; lastInsertRowid: number | bigint }
    iterate(...parameters: never[]): IterableIterator<unknown>
  }
}

/** A Kysely dialect for Node's built-in SQLite, with `registerSqliteFunctions` already applied. */
export function nodeSqliteDialect(database: NodeSqliteDatabase): SqliteDialect {
  registerSqliteFunctions(database)
  const [probe] = database.prepare('select 1 as one').all() as { one: unknown }[]
  const wantsBigints = typeof probe?.one === 'bigint'

  // Its rows have no prototype, which trips up serialisers and equality checks.
  function plain(row: unknown) {
    const copy: Record<string, unknown> = { ...(row as object) }
    for (const name in copy) {
      const value = copy[name]
      if (typeof value === 'bigint' && !wantsBigints && Number.isSafeInteger(Number(value)))
        copy[name] = Number(value)
    }
    return copy
  }

  return new SqliteDialect({
    database: {
      close: () => database.close(),
      // Tells Kysely not to roll back what SQLite already has, which would hide the first error.
      get inTransaction() {
        return database.isTransaction
      },
      prepare(text) {
        const statement = database.prepare(text)
        const reader = statement.columns().length > 0
        // Otherwise one integer beyond 2^53 makes the whole statement throw.
        if (reader) statement.setReadBigInts?.(true)
        return {
          reader,
          all: (parameters) => statement.all(...(parameters as never[])).map(plain),
          run: (parameters) => statement.run(...(parameters as never[])),
          *iterate(parameters) {
            for (const row of statement.iterate(...(parameters as never[]))) yield plain(row)
          },
        }
      },
    },
  })
}
