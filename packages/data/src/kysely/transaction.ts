import { sql } from 'kysely'
import { randomId } from '../keys.ts'
import { type Db, familyOf, type Options } from './options.ts'
import { isContention } from './violations.ts'

const MAX_ATTEMPTS = 10

/** Inside the app's own transaction, a failed call must still leave nothing behind. */
async function inSavepoint<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T> {
  const name = sql.raw(`sv${randomId()}`)
  await sql`savepoint ${name}`.execute(db)
  try {
    const result = await work(db)
    await sql`release savepoint ${name}`.execute(db)
    return result
  } catch (error) {
    // After a deadlock there is no savepoint left, and the first error is the one to tell.
    await sql`rollback to savepoint ${name}`.execute(db).catch(() => {})
    throw error
  }
}

/** Runs `work` so that a row read after its lock is the newest there is. */
export async function inTransaction<T>(db: Db, options: Options, work: (db: Db) => Promise<T>): Promise<T> {
  const isSqlite = familyOf(options) === 'sqlite'
  async function locked(transaction: Db) {
    // SQLite has one lock, which a transaction gets with its first write.
    if (isSqlite)
      await transaction
        .deleteFrom(options.table)
        .where(sql<boolean>`1 = 0`)
        .execute()
    return work(transaction)
  }
  if (db.isTransaction) return inSavepoint(db, locked)
  const builder = isSqlite ? db.transaction() : db.transaction().setIsolationLevel('read committed')
  for (let attempt = 1; ; attempt++) {
    try {
      return await builder.execute(locked)
    } catch (error) {
      if (!isContention(error) || attempt === MAX_ATTEMPTS) throw error
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 5 * 2 ** attempt))
    }
  }
}
