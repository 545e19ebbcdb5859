import { DatabaseSync } from 'node:sqlite'
import { PGlite } from '@electric-sql/pglite'
import fc from 'fast-check'
import { Kysely, PGliteDialect, sql } from 'kysely'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { actionsFor, applyQuery, createQuery } from '../index.ts'
import { buildQuery, executeQuery, nodeSqliteDialect } from './index.ts'

const days = ['2025-01-30', '2025-01-31', '2025-02-01', '2025-10-26', '9999-12-31']
const clocks = [
  '2025-01-31T00:00:00',
  '2025-01-31T15:30:00',
  '2025-01-31T23:59:59',
  '2025-02-01T00:00:00',
  '2025-10-26T22:30:00',
]
const instants = clocks.map((clock) => new Date(`${clock}Z`))
const word = fc.string({ unit: fc.constantFrom(..."abABéÉzЖж %_!\\'"), maxLength: 3 })

const columns = {
  name: {
    type: 'text',
    postgres: 'text',
    sqlite: 'text',
    stored: fc.string({ unit: fc.constantFrom(...'abABéÉzЖж 1'), maxLength: 3 }),
    asked: word,
  },
  // Databases disagree on where punctuation sorts, so it is filtered but not sorted.
  note: {
    type: 'text',
    sortable: false,
    postgres: 'varchar(20)',
    sqlite: 'text',
    stored: fc.oneof(word, fc.constantFrom('Straße', 'Łódź', 'ΟΔΌΣ')),
    asked: fc.oneof(word, fc.constantFrom('ss', 'lodz', 'ος')),
  },
  count: {
    type: 'integer',
    aggregate: 'sum',
    searchable: true,
    postgres: 'integer',
    sqlite: 'integer',
    stored: fc.integer({ min: -3, max: 3 }),
    asked: fc.constantFrom(0, 1, -2, 1.5, '2', 2n ** 70n, 1e30),
  },
  price: {
    type: 'number',
    aggregate: 'max',
    postgres: 'numeric',
    sqlite: 'real',
    stored: fc.constantFrom(0, 0.1, 9.5, -2.25, 10),
  },
  done: { type: 'boolean', aggregate: 'count', postgres: 'boolean', sqlite: 'integer', stored: fc.boolean() },
  day: {
    type: 'date',
    postgres: 'date',
    sqlite: 'text',
    stored: fc.constantFrom(...days),
    asked: fc.constantFrom(...days, ...clocks, ...instants),
  },
  local: {
    type: 'datetime',
    postgres: 'timestamp',
    sqlite: 'text',
    stored: fc.constantFrom(...clocks),
    asked: fc.constantFrom(...days, ...clocks, ...instants, '0001-01-01'),
  },
  instant: {
    type: 'datetime',
    postgres: 'timestamptz',
    sqlite: 'text',
    stored: fc.constantFrom(...instants),
    asked: fc.constantFrom(...days, ...clocks, ...instants),
  },
  opens: {
    type: 'time',
    postgres: 'time',
    sqlite: 'text',
    stored: fc.constantFrom('08:00', '12:30', '23:59'),
    asked: fc.constantFrom('08:00:00', '12:30', '13:00'),
  },
  value: {
    type: 'list',
    postgres: 'text[]',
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

const forSqlite = (value) =>
  typeof value === 'boolean'
    ? Number(value)
    : value instanceof Date
      ? value.toISOString()
      : Array.isArray(value)
        ? JSON.stringify(value)
        : value

describe.each([
  { dialect: 'sqlite', connect: () => nodeSqliteDialect(new DatabaseSync(':memory:')), store: forSqlite },
  {
    dialect: 'postgres',
    connect: () => new PGliteDialect({ pglite: new PGlite() }),
    store: (value) => value,
    collation: 'und-x-icu',
  },
])('$dialect', ({ dialect, connect, store, collation }) => {
  const db = new Kysely({ dialect: connect() })
  const options = { dialect, collation, fields, key: 'id', timeZone: 'UTC' }
  const select = () => db.selectFrom('things').select('id')
  const run = (parts, more) => executeQuery(db, select(), createQuery(parts), { ...options, ...more })
  const expected = (query, timeZone = 'UTC') => {
    const result = applyQuery(rows, createQuery(query), { fields, timeZone })
    return { ...result, items: result.items.map(({ id }) => ({ id })) }
  }

  beforeAll(async () => {
    await sql
      .raw(`create table things (id integer, ${fields.map((field) => `"${field.field}" ${field[dialect]}`)})`)
      .execute(db)
    const stored = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, sql.val(store(value))])),
    )
    await db.insertInto('things').values(stored.toReversed()).execute()
  })
  afterAll(() => db.destroy())

  test('gives the rows of applyQuery, in the same order', async () => {
    const zones = fc.constantFrom('UTC', 'Europe/Berlin', 'America/Los_Angeles')
    await fc.assert(
      fc.asyncProperty(anyQuery, zones, async (query, timeZone) => {
        expect(await run(query, { timeZone })).toEqual(expected(query, timeZone))
      }),
      { seed: 6, numRuns: 600 },
    )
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

  test('keeps the conditions of the select, and maps fields to expressions', async () => {
    const filter = {
      logic: 'or',
      filters: [
        { field: 'a.double', action: 'equal', value: 4 },
        { field: 'a.double', action: 'equal', value: 40 },
      ],
    }
    const mapped = {
      ...options,
      fields: [{ field: 'a.double', type: 'integer' }],
      columns: { 'a.double': sql`id + id` },
    }
    expect(await executeQuery(db, select().where('id', '<', 10), createQuery({ filter }), mapped)).toEqual({
      items: [{ id: 2 }],
      total: 1,
    })
  })

  test('counts the groups of a grouped select', async () => {
    const grouped = db.selectFrom('things').select('done').groupBy('done')
    expect((await executeQuery(db, grouped, createQuery(), { dialect, fields: [], key: 'done' })).total).toBe(
      3,
    )
  })
})
