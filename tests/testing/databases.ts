import { DatabaseSync } from 'node:sqlite'
import { Kysely, MysqlDialect, PGliteDialect, PostgresDialect, sql } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { nodeSqliteDialect } from 'strapvue/kysely'
import { afterAll, beforeAll, describe, test, vi } from 'vitest'
import { hasMariadb, hasPostgres, startMariadb, startPostgres } from './database-servers.ts'

// Every driver has its default settings, as in an app that follows the manual.
const DATABASES = {
  SQLite: {
    dialect: 'sqlite',
    open: async () => ({ driver: nodeSqliteDialect(new DatabaseSync(':memory:')) }),
  },
  PGlite: {
    dialect: 'postgres',
    async open() {
      const { PGlite } = await import('@electric-sql/pglite')
      return { driver: new PGliteDialect({ pglite: new PGlite() }) }
    },
  },
  PostgreSQL: {
    dialect: 'postgres',
    isInstalled: hasPostgres,
    async open() {
      const server = await startPostgres()
      // A connection that is still closing hears the server stop.
      const pool = new pg.Pool(server.connection).on('error', () => {})
      return { ...server, driver: new PostgresDialect({ pool }) }
    },
  },
  MariaDB: {
    dialect: 'mariadb',
    isInstalled: hasMariadb,
    async open() {
      const server = await startMariadb()
      return { ...server, driver: new MysqlDialect({ pool: createPool(server.connection) }) }
    },
  },
}

/** PGlite stands in where PostgreSQL is not installed. */
export const USUAL_DATABASES = ['SQLite', 'PostgreSQL', ...(hasPostgres() ? [] : ['PGlite']), 'MariaDB']

/** Runs a suite on each database, with this process in Berlin. `database.db` is there from `beforeAll` on. */
export function describeDatabases(names, suite) {
  for (const name of names) {
    const { dialect, open, isInstalled = () => true } = DATABASES[name]
    describe(name, () => {
      if (!isInstalled()) {
        if (process.env.STRAPVUE_DATABASES === 'all') throw new Error(`${name} is not installed.`)
        process.stderr.write(`Left out: the tests on ${name}, which is not installed.\n`)
        return test.skip('is not installed', () => {})
      }
      let server
      const database = {
        name,
        dialect,
        /** Every statement that has run. */
        log: [],
        async run(...statements) {
          for (const statement of statements) await sql.raw(statement).execute(database.db)
        },
      }
      beforeAll(async () => {
        vi.stubEnv('TZ', 'Europe/Berlin')
        server = await open()
        database.connection = server.connection
        database.db = new Kysely({
          dialect: server.driver,
          log: ({ query }) => void database.log.push(query),
        })
        if (dialect === 'mariadb') await database.run('alter database test character set utf8mb4')
      }, 180_000)
      afterAll(async () => {
        await database.db?.destroy()
        await server?.stop?.()
        vi.unstubAllEnvs()
      })
      suite(database)
    })
  }
}
