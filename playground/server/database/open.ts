import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely'
import { nodeSqliteDialect } from 'strapvue/kysely'
import { migrate } from './migrate.ts'
import { addSampleData } from './sample-data.ts'
import type { Database, Tables } from './schema.ts'

export interface DatabaseSettings {
  /** A PostgreSQL address. Without one, the data is in `file`. */
  url?: string
  file: string
  /** How many invoices a new database is filled with. */
  sampleSize: number
}

function sqlite(file: string) {
  mkdirSync(dirname(file), { recursive: true })
  const database = new DatabaseSync(file, { timeout: 5000 })
  database.exec('pragma journal_mode = wal; pragma synchronous = normal')
  return nodeSqliteDialect(database)
}

async function postgres(connectionString: string) {
  if (!/^postgres(ql)?:\/\//.test(connectionString)) {
    throw new Error('DATABASE_URL must start with postgres://. Leave it unset to use SQLite.')
  }
  const { Pool, TypeOverrides, types } = (await import('pg')).default
  // For the statements written by hand, the same values as SQLite gives. The list has `normalize` for that.
  const parsers = new TypeOverrides()
  parsers.setTypeParser(types.builtins.DATE, String)
  parsers.setTypeParser(types.builtins.NUMERIC, Number)
  parsers.setTypeParser(types.builtins.INT8, Number)
  const pool = new Pool({ connectionString, types: parsers })
  // Without a listener, losing an idle connection would end the process.
  pool.on('error', (error) => console.error(error))
  return new PostgresDialect({ pool })
}

/** Connects, brings the tables up to date, and fills a new database with generated invoices. */
export async function openDatabase({ url, file, sampleSize }: DatabaseSettings): Promise<Database> {
  const db = new Kysely<Tables>({
    dialect: url ? await postgres(url) : sqlite(file),
    plugins: [new CamelCasePlugin()],
  })
  const database: Database = { db, dialect: url ? 'postgres' : 'sqlite' }
  try {
    await migrate(database, (transaction) => addSampleData(transaction, sampleSize))
  } catch (error) {
    await db.destroy()
    throw error
  }
  return database
}
