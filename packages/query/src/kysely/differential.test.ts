import fc from 'fast-check'
import { sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { MYSQL, MYSQL_COLLATION } from '../../../../tests/testing/database-servers.ts'
import { describeDatabases } from '../../../../tests/testing/databases.ts'
import { actionsFor, applyQuery, createQuery, QueryError } from '../index.ts'
import { buildQuery, executeQuery } from './index.ts'
import { walk } from './testing/walk.ts'

const days = ['2025-01-30', '2025-01-31', '2025-02-01', '2025-10-26', '9999-12-31']
const clocks = [
  '2025-01-31T00:00:00',
  '2025-01-31T15:30:00',
  '2025-01-31T23:59:59',
  '2025-02-01T00:00:00',
  '2025-10-26T22:30:00',
  '2025-03-30T02:30:00.250',
]
const instants = clocks.map((clock) => new Date(`${clock}Z`))
// Microseconds, and the hour that the servers' clocks show twice.
const stamps = [
  ...instants.map((instant) => instant.toISOString()),
  '2025-01-31T15:30:00.000001Z',
  '2025-01-31T15:30:00.999999Z',
  '2025-11-02T05:30:00.000Z',
  '2025-11-02T06:15:00.000Z',
  '2025-11-02T06:30:00.000Z',
]
const uuids = [
  '00000000-0000-4000-8000-0000000000ff',
  'a0000000-0000-4000-8000-000000000001',
  '1f000000-0000-1000-8000-00000000000a',
]
const word = fc.string({ unit: fc.constantFrom(..."abABéÉzЖж %_!\\'"), maxLength: 3 })

const columns = {
  name: {
    type: 'text',
    aggregate: 'min',
    postgres: 'text',
    mariadb: 'varchar(20)',
    sqlite: 'text',
    stored: fc.string({ unit: fc.constantFrom(...'abABéÉzЖж 1'), maxLength: 3 }),
    asked: word,
  },
  // Databases disagree on where punctuation sorts, so it is filtered but not sorted.
  note: {
    type: 'text',
    sortable: false,
    postgres: 'varchar(20)',
    mariadb: 'text',
    sqlite: 'text',
    stored: fc.oneof(word, fc.constantFrom('Straße', 'Łódź', 'ΟΔΌΣ', 'e\u0301', '😀')),
    asked: fc.oneof(word, fc.constantFrom('ss', 'lodz', 'ος', '😁')),
  },
  count: {
    type: 'integer',
    aggregate: 'sum',
    searchable: true,
    postgres: 'integer',
    mariadb: 'integer',
    sqlite: 'integer',
    stored: fc.integer({ min: -3, max: 3 }),
    asked: fc.constantFrom(0, 1, -2, 1.5, '2', 2n ** 70n, 1e30),
  },
  price: {
    type: 'number',
    aggregate: 'max',
    postgres: 'numeric',
    mariadb: 'decimal(10, 2)',
    sqlite: 'real',
    stored: fc.constantFrom(0, 0.1, 9.5, -2.25, 10),
  },
  done: {
    type: 'boolean',
    aggregate: 'count',
    postgres: 'boolean',
    mariadb: 'boolean',
    sqlite: 'integer',
    stored: fc.boolean(),
  },
  day: {
    type: 'date',
    aggregate: 'min',
    postgres: 'date',
    mariadb: 'date',
    sqlite: 'text',
    stored: fc.constantFrom(...days),
    asked: fc.constantFrom(...days, ...clocks, ...instants),
  },
  local: {
    type: 'datetime',
    postgres: 'timestamp',
    mariadb: 'datetime(6)',
    sqlite: 'text',
    stored: fc.constantFrom(...clocks),
    asked: fc.constantFrom(...days, ...clocks, ...instants, '0001-01-01'),
  },
  instant: {
    type: 'datetime',
    postgres: 'timestamptz',
    mariadb: 'timestamp(6) null',
    sqlite: 'text',
    aggregate: 'max',
    stored: fc.constantFrom(...stamps),
    asked: fc.constantFrom(...days, ...clocks, ...instants, ...stamps),
  },
  opens: {
    type: 'time',
    postgres: 'time',
    mariadb: 'time(6)',
    sqlite: 'text',
    stored: fc.constantFrom('08:00:00', '12:30:00', '12:30:00.25', '23:59:00'),
    asked: fc.constantFrom('08:00:00', '12:30', '12:30:00.250', '13:00'),
  },
  ratio: {
    type: 'number',
    postgres: 'real',
    mariadb: 'float',
    sqlite: 'real',
    stored: fc.constantFrom(0.1, 1.2345678, -3, 1e-7),
  },
  score: {
    type: 'integer',
    aggregate: 'average',
    postgres: 'bigint',
    mariadb: 'bigint',
    sqlite: 'integer',
    stored: fc.constantFrom(1, 2, 10),
  },
  serial: {
    type: 'integer',
    postgres: 'bigint',
    mariadb: 'bigint',
    sqlite: 'integer',
    stored: fc.constantFrom(1, '9007199254740992', '9007199254740993'),
  },
  token: {
    type: 'text',
    aggregate: 'max',
    postgres: 'uuid',
    mariadb: MYSQL ? 'char(36)' : 'uuid',
    sqlite: 'text',
    stored: fc.constantFrom(...uuids),
    asked: fc.constantFrom(...uuids, uuids[1].toUpperCase(), 'a0', 'é'),
  },
  mood: {
    type: 'text',
    aggregate: 'min',
    postgres: 'mood',
    mariadb: "enum('sad', 'fine', 'glad')",
    sqlite: 'text collate nocase',
    stored: fc.constantFrom('sad', 'fine', 'glad'),
    asked: fc.constantFrom('sad', 'fine', 'Glad', 'ad', '1'),
  },
  value: {
    type: 'list',
    postgres: 'text[]',
    mariadb: 'json',
    sqlite: 'text',
    stored: fc.subarray(['a', 'b', 'ab']),
    asked: fc.constantFrom('a', 'b', 'c'),
  },
}
const fields = Object.entries(columns).map(([field, column]) => ({ field, ...column }))
const rows = fc
  .sample(fc.record(Object.fromEntries(fields.map(({ field, stored }) => [field, fc.option(stored)]))), {
    seed: 5,
    numRuns: 80,
  })
  .map((row, id) => ({ id, ...row }))

const condition = fc.constantFrom(...fields).chain(({ field, type, stored, asked = stored }) =>
  fc.constantFrom(...actionsFor(type)).chain((action) => {
    const value = fc.option(asked, { freq: 12 })
    return fc.record({
      field: fc.constant(field),
      action: fc.constant(action),
      value: action === 'in' ? fc.array(value, { maxLength: 3 }) : value,
      matchCase: /ontains|With/.test(action) ? fc.boolean() : fc.constant(undefined),
    })
  }),
)
const groupOf = (part) =>
  fc.record({ logic: fc.constantFrom('and', 'or'), filters: fc.array(part, { maxLength: 3 }) })
const sortable = fields
  .filter(({ type, sortable }) => type !== 'list' && sortable !== false)
  .map(({ field }) => field)
const anyQuery = fc.record({
  pageIndex: fc.constantFrom(1, 1, 2),
  pageItems: fc.constantFrom(7, 100),
  sort: fc.array(fc.record({ field: fc.constantFrom(...sortable), order: fc.constantFrom('asc', 'desc') }), {
    maxLength: 3,
  }),
  searchText: fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 4 },
    { arbitrary: fc.oneof(word, fc.constant('1')), weight: 1 },
  ),
  filter: fc.oneof(condition, groupOf(fc.oneof(condition, groupOf(condition)))),
})

const STORE = {
  postgres: (value) => value,
  // Text sorts rightly only if all of it has one form.
  sqlite: (value) =>
    stamps.includes(value)
      ? `${value.slice(0, -1).padEnd(26, '0')}Z`
      : typeof value === 'boolean'
        ? Number(value)
        : Array.isArray(value)
          ? JSON.stringify(value)
          : value,
  mariadb: (value) => (stamps.includes(value) ? value.slice(0, -1) : STORE.sqlite(value)),
}
const COLLATIONS = { postgres: 'und-x-icu', mariadb: MYSQL_COLLATION }

describeDatabases(['SQLite', 'PGlite', 'PostgreSQL', 'MariaDB'], (database) => {
  const { dialect } = database
  const options = {
    dialect,
    collation: COLLATIONS[dialect],
    fields,
    key: 'id',
    timeZone: 'UTC',
    version: 2,
    normalize: true,
  }
  const select = () => database.db.selectFrom('things').select('id')
  const run = (parts, from = select()) => executeQuery(database.db, from, createQuery(parts), options)
  const expected = (query) => {
    const result = applyQuery(rows, createQuery(query), { fields, timeZone: 'UTC' })
    return { ...result, items: result.items.map(({ id }) => ({ id })) }
  }

  beforeAll(async () => {
    if (dialect === 'postgres') await database.run(`create type mood as enum ('sad', 'fine', 'glad')`)
    await database.run(
      `create table things (id integer primary key, ${fields.map((field) => `${field.field} ${field[dialect]}`)})`,
    )
    for (const field of ['name', 'count', 'instant', 'token', 'mood'])
      await database.run(`create index by_${field} on things (${field})`)
    const stored = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, sql.val(STORE[dialect](value))])),
    )
    const insert = database.db.insertInto('things').values(stored.toReversed())
    await database.db.connection().execute(async (db) => {
      if (dialect === 'mariadb') await sql`set time_zone = '+00:00'`.execute(db)
      await db.executeQuery(insert.compile())
      if (dialect === 'mariadb') await sql`set time_zone = default`.execute(db)
    })
  })

  const zones = fc.constantFrom('UTC', 'Asia/Tokyo', 'America/Los_Angeles')
  const zonedQuery = fc.tuple(anyQuery, zones).map(([query, timeZone]) => ({ ...query, timeZone }))

  test('gives the rows and figures of applyQuery, in the same order', async () => {
    await fc.assert(
      fc.asyncProperty(zonedQuery, async (query) => {
        expect(await run(query)).toEqual(expected(query))
      }),
      { seed: 6, numRuns: database.name === 'PGlite' ? 150 : 400 },
    )
  })

  test('gives them as the same values', async () => {
    const { items } = await run({ pageItems: 100 }, database.db.selectFrom('things').selectAll())
    expect(JSON.parse(JSON.stringify(items))).toEqual(rows)
  })

  test('gives them by cursor, and by offset into the blanks', async () => {
    const parts = fc.record({
      sort: anyQuery.map(({ sort }) => sort),
      pageItems: fc.constantFrom(5, 13),
      startIndex: fc.nat(85),
    })
    await fc.assert(
      fc.asyncProperty(parts, async (query) => {
        expect(await walk(run, query)).toEqual(expected({ sort: query.sort, pageItems: 100 }).items)
        expect(await run({ ...query, summary: false })).toStrictEqual(expected({ ...query, summary: false }))
      }),
      { seed: 7, numRuns: 60 },
    )
  })

  test('buildQuery gives them too, where it needs no column’s type', async () => {
    const needsType = { sqlite: /^$/, postgres: /ratio/, mariadb: /ratio|instant/ }[dialect]
    const names = (query) => fc.stringify([query.sort, query.filter])
    await fc.assert(
      fc.asyncProperty(
        zonedQuery.filter((query) => !needsType.test(names(query))),
        async (query) => {
          expect(await buildQuery(select(), query, options).page.execute()).toEqual(expected(query).items)
          const { next: after } = await run({ ...query, after: '', summary: false })
          if (!after) return
          const second = await buildQuery(select(), { ...query, after }, options).page.execute()
          expect(second).toEqual(expected({ ...query, pageIndex: 2 }).items)
        },
      ),
      { seed: 8, numRuns: 150 },
    )
  })

  test('every value that was sent out finds its rows again', async () => {
    for (const { field, type } of fields) {
      for (const value of type === 'list' ? [] : new Set(rows.map((row) => row[field] || null))) {
        const { items } = await run({
          filter: { field, action: 'equal', value },
          pageItems: 100,
          summary: false,
        })
        const same = rows.filter((row) => (row[field] === '' ? null : row[field]) === value)
        expect(items, `${field} ${value}`).toEqual(same.map(({ id }) => ({ id })))
      }
    }
  })

  test('refuses a damaged cursor, and one from another query', async () => {
    const query = { sort: [{ field: 'day', order: 'desc' }], after: '' }
    const { next: after } = await run(query)
    for (const change of [
      { after: after.slice(1) },
      { after: 'x' },
      { sort: [] },
      { searchText: 'a' },
      { timeZone: 'Asia/Tokyo' },
    ])
      await expect(run({ ...query, after, ...change })).rejects.toThrow(QueryError)
    await expect(
      executeQuery(database.db, select(), createQuery(query), { ...options, version: undefined }),
    ).rejects.toThrow(/version: 2/)
  })

  test('a day takes in the afternoon of that day', async () => {
    const afternoon = { id: rows.find((row) => row.local === '2025-01-31T15:30:00').id }
    const on = (action, value) => ({ field: 'local', action, value })
    const january = {
      logic: 'and',
      filters: [on('greaterThanOrEqual', '2025-01-01'), on('lessThanOrEqual', '2025-01-31')],
    }
    for (const filter of [on('equal', '2025-01-31'), january]) {
      expect((await run({ filter, pageItems: 100 })).items).toContainEqual(afternoon)
    }
  })

  test('binds what the user typed', async () => {
    const query = createQuery({
      searchText: "x'; drop table things; --",
      filter: { field: 'count', action: 'equal', value: 4711 },
    })
    expect(buildQuery(select(), query, options).page.compile().sql).not.toMatch(/drop|4711/)
    expect((await run(query)).total).toBe(0)
    expect((await run({ searchText: '\0' })).total).toBe(0)
  })

  test('runs the longest list that the limits allow', async () => {
    const value = Array.from({ length: 1000 }, (_, day) =>
      new Date(Date.UTC(2024, 0, day)).toISOString().slice(0, 10),
    )
    const query = { filter: { field: 'local', action: 'in', value } }
    expect(await run(query)).toEqual(expected(query))
  })

  test('refuses a field that is not listed', async () => {
    await expect(run({ sort: [{ field: 'id', order: 'asc' }] })).rejects.toThrow(/"id" is not a field/)
  })
})
