// Times `executeQuery` beside hand-written SQL that gives the same rows, on the same connection.
import assert from 'node:assert/strict'
import { DatabaseSync } from 'node:sqlite'
import { CompiledQuery, Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { createQuery, type QueryPageOptions } from '../packages/query/src/index.ts'
import { executeQuery, indexStatements, nodeSqliteDialect } from '../packages/query/src/kysely/index.ts'
import { hasMariadb, hasPostgres, startMariadb, startPostgres } from '../tests/testing/database-servers.ts'
import {
  type Dialect,
  FIELDS,
  HAND_WRITTEN_INDEXES,
  type Scenario,
  scenariosFor,
  tableStatements,
} from '../tests/testing/sql-scenarios.ts'
import type { Samples } from './results.ts'

type Rows = { id: number }[]
type Database = Kysely<{ orders: { id: number } }>

const EXPORTED = 200_000
const WARM_UP_MS = 500
const ROUND_MS = 100

export const DATABASES = [
  {
    name: 'PostgreSQL',
    dialect: 'postgres',
    rows: 2_000_000,
    isInstalled: hasPostgres,
    async open() {
      const { connection, stop } = await startPostgres(
        'shared_buffers=1GB',
        'maintenance_work_mem=512MB',
        'max_wal_size=4GB',
        'autovacuum=off',
      )
      return { driver: new PostgresDialect({ pool: new pg.Pool(connection).on('error', () => {}) }), stop }
    },
  },
  {
    name: 'MariaDB',
    dialect: 'mariadb',
    rows: 500_000,
    isInstalled: hasMariadb,
    async open() {
      const { connection, stop } = await startMariadb('--innodb-buffer-pool-size=1G')
      return { driver: new MysqlDialect({ pool: createPool(connection) }), stop }
    },
  },
  {
    name: 'SQLite',
    dialect: 'sqlite',
    rows: 500_000,
    isInstalled: () => true,
    open: async () => ({ driver: nodeSqliteDialect(new DatabaseSync(':memory:')), stop: async () => {} }),
  },
] as const

/** Runs both in turn, so that a busy machine slows them alike. A round gives the median of its calls. */
async function race(
  runs: number,
  strapvue: () => Promise<Rows>,
  byHand: () => Promise<Rows>,
): Promise<Samples[string]> {
  const ids = (rows: Rows) => rows.map(({ id }) => id)
  assert.deepEqual(ids(await strapvue()), ids(await byHand()))

  async function round(duration: number) {
    const times: [number[], number[]] = [[], []]
    for (const end = performance.now() + duration; performance.now() < end;) {
      for (const [index, call] of [strapvue, byHand].entries()) {
        const start = performance.now()
        await call()
        times[index]!.push(performance.now() - start)
      }
    }
    const [ours, theirs] = times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]!)
    return { strapvue: ours!, byHand: theirs!, ratio: ours! / theirs! }
  }

  await round(WARM_UP_MS)
  const rounds = []
  while (rounds.length < runs) rounds.push(await round(ROUND_MS))
  return rounds
}

async function measureDatabase(db: Database, dialect: Dialect, rows: number, runs: number): Promise<Samples> {
  const samples: Samples = {}
  const raw = async (text: string) => (await db.executeQuery<Rows[number]>(CompiledQuery.raw(text))).rows
  const options = {
    dialect,
    fields: FIELDS,
    key: 'id',
    version: 2,
    normalize: true,
    timeZone: 'UTC',
  } as const
  const ask = (parts: Partial<QueryPageOptions>, collation?: string) =>
    executeQuery(db, db.selectFrom('orders').selectAll(), createQuery(parts), { ...options, collation })

  async function measure({ name, query, byHand, counted, collation }: Scenario) {
    samples[name] = await race(
      runs,
      async () => (await ask({ ...query, summary: counted ? undefined : false }, collation)).items,
      async () =>
        (
          await Promise.all([
            raw(`select * from orders ${byHand} limit 20`),
            counted && raw(`select count(*) from orders where ${counted}`),
          ])
        )[0],
    )
  }

  const newest = { sort: [{ field: 'placed', order: 'desc' as const }], summary: false as const }
  async function exportRows() {
    const all: Rows = []
    for (let after = ''; all.length < EXPORTED;) {
      const page = await ask({ ...newest, pageItems: 1000, after })
      all.push(...page.items)
      after = page.next!
    }
    return all
  }

  for (const statement of tableStatements(dialect, rows)) await raw(statement)
  const scenarios = scenariosFor(dialect)
  for (const scenario of scenarios) if (!scenario.isSpecial) await measure(scenario)

  const month = {
    postgres: `date_trunc('month', due)`,
    mariadb: 'extract(year_month from due)',
    sqlite: 'substr(due, 1, 7)',
  }[dialect]
  const sums = [{ name: 'sales', field: 'amount', aggregate: 'sum' as const }]
  // Both give each group's count as its `id`, so that they can be compared.
  samples['Group by status and month, with a sum'] = await race(
    Math.min(runs, 3),
    async () => {
      const groupBy = [{ field: 'status' }, { field: 'due', bucket: 'month' as const }]
      const { groups } = await ask({ groupBy, aggregates: sums, pageItems: 1000 })
      return groups!.map(({ count }) => ({ id: count }))
    },
    async () =>
      (
        await raw(
          `select status, ${month}, count(*) as id, sum(amount) from orders group by 1, 2 order by 1, 2`,
        )
      ).map(({ id }) => ({ id: Number(id) })),
  )

  samples['Export of 200,000 rows'] = await race(Math.min(runs, 3), exportRows, () =>
    raw(`select * from orders order by placed desc limit ${EXPORTED}`),
  )

  // A cursor does not depend on the select's own conditions, so the one before the last page can be had at once.
  const last = await raw('select * from orders order by placed limit 21')
  const { placed } = last.at(-1) as unknown as { placed: unknown }
  const end = db
    .selectFrom('orders')
    .selectAll()
    .where(
      'id',
      'in',
      last.map(({ id }) => id),
    )
  const { next: after } = await executeQuery(
    db,
    end,
    createQuery({ ...newest, pageItems: 1, after: '' }),
    options,
  )
  const lastByHand = CompiledQuery.raw(
    `select * from orders where placed < ${dialect === 'postgres' ? '$1' : '?'} order by placed desc limit 21`,
    [placed],
  )
  samples['Last page by cursor'] = await race(
    runs,
    async () => (await ask({ ...newest, after })).items,
    async () => (await db.executeQuery<Rows[number]>(lastByHand)).rows,
  )

  if (dialect !== 'postgres') return samples
  const indexes = await indexStatements(db, { ...options, table: 'orders', fields: FIELDS.slice(0, 1) })
  for (const statement of [
    ...indexes.filter((text) => !text.includes('_plain')),
    ...HAND_WRITTEN_INDEXES,
    'analyze orders',
  ])
    await raw(statement)
  for (const scenario of scenarios) if (scenario.isSpecial) await measure(scenario)
  return samples
}

/** The samples are named `database: question`. */
export async function measureSql(runs: number, only: RegExp): Promise<Samples> {
  const samples: Samples = {}
  for (const { name, dialect, rows, isInstalled, open } of DATABASES.filter(({ name }) => only.test(name))) {
    if (!isInstalled()) {
      console.warn(`Left out: ${name}, which is not installed.`)
      continue
    }
    const { driver, stop } = await open()
    const db: Database = new Kysely({ dialect: driver })
    try {
      for (const [question, rounds] of Object.entries(await measureDatabase(db, dialect, rows, runs)))
        samples[`${name}: ${question}`] = rounds
    } finally {
      await db.destroy()
      await stop()
    }
  }
  return samples
}
