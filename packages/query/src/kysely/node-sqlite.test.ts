import { Kysely, sql } from 'kysely'
import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { createQuery } from '../query.ts'
import { executeQuery } from './index.ts'
import { nodeSqliteDialect } from './node-sqlite.ts'

test('a transaction that SQLite has rolled back by itself fails with its own error', async () => {
  const db = new Kysely({ dialect: nodeSqliteDialect(new DatabaseSync(':memory:')) })
  await sql`create table tags (name text unique on conflict rollback)`.execute(db)
  const insertTwice = db.transaction().execute((db) => sql`insert into tags values ('a'), ('a')`.execute(db))
  await expect(insertTwice).rejects.toThrow('UNIQUE constraint failed')
})

test('a span of days is refused on a time field, which SQL would compare as a time of day', async () => {
  const db = new Kysely({ dialect: nodeSqliteDialect(new DatabaseSync(':memory:')) })
  await sql`create table jobs (id integer primary key, took text)`.execute(db)
  const query = createQuery({ filter: { field: 'took', action: 'lessThan', value: '2.00:00:00' } })
  const options = { dialect: 'sqlite', key: 'id', fields: [{ field: 'took', type: 'time' }] }
  await expect(executeQuery(db, db.selectFrom('jobs').selectAll(), query, options)).rejects.toThrow(
    'times of day',
  )
})
