import { Kysely, sql } from 'kysely'
import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { nodeSqliteDialect } from './node-sqlite.ts'

test('a transaction that SQLite has rolled back by itself fails with its own error', async () => {
  const db = new Kysely({ dialect: nodeSqliteDialect(new DatabaseSync(':memory:')) })
  await sql`create table tags (name text unique on conflict rollback)`.execute(db)
  const insertTwice = db.transaction().execute((db) => sql`insert into tags values ('a'), ('a')`.execute(db))
  await expect(insertTwice).rejects.toThrow('UNIQUE constraint failed')
})
