import { type Kysely, sql } from 'kysely'
import { createInvoices } from './migrations/001-invoices.ts'
import { createProducts } from './migrations/002-products.ts'
import type { Database, Dialect, Tables } from './schema.ts'

export type Migration = (db: Kysely<Tables>, dialect: Dialect) => Promise<void>

/** Each runs once, in this order. Add to the end, and never change one that has run. */
const MIGRATIONS: Record<string, Migration> = {
  '001-invoices': createInvoices,
  '002-products': createProducts,
}

const POSTGRES_LOCK = 7_301_100

/**
 * Runs the missing migrations, and `fill` if the database is new. It is all one transaction, which Kysely's own
 * migrator does not give SQLite, so a start that is interrupted leaves nothing half made.
 */
export async function migrate(
  { db, dialect }: Database,
  fill: (db: Kysely<Tables>) => Promise<void>,
): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    if (dialect === 'postgres') await sql`select pg_advisory_xact_lock(${POSTGRES_LOCK})`.execute(transaction)
    await sql`create table if not exists migrations (name text primary key)`.execute(transaction)
    const { rows: done } = await sql<{ name: string }>`select name from migrations`.execute(transaction)
    for (const [name, migration] of Object.entries(MIGRATIONS)) {
      if (done.some((row) => row.name === name)) continue
      await migration(transaction, dialect)
      await sql`insert into migrations values (${name})`.execute(transaction)
    }
    if (done.length) return
    await fill(transaction)
    await sql`analyze`.execute(transaction)
  })
}
