import fc from 'fast-check'
import { CamelCasePlugin, sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { MYSQL_COLLATION } from '../../../../../tests/testing/database-servers.ts'
import { describeDatabases, USUAL_DATABASES } from '../../../../../tests/testing/databases.ts'
import { addDecimals, decimalValue, toDecimal } from '../../decimal.ts'
import {
  applyQuery,
  createQuery,
  fromSearchParams,
  GROUP_COUNT,
  groupFilter,
  parseQuery,
  serializeQuery,
  toSearchParams,
} from '../../index.ts'
import { executeQuery } from '../index.ts'

const fields = [
  { field: 'name' },
  { field: 'units', type: 'integer' },
  { field: 'price', type: 'number', aggregate: 'sum' },
  { field: 'paid', type: 'boolean' },
  { field: 'day', type: 'date' },
  { field: 'wall', type: 'datetime' },
  { field: 'instant', type: 'datetime' },
]
// Around midnights at which clocks changed in São Paulo, St John's, Berlin and Apia, and the turns of years.
const MOMENTS = [
  '2018-11-04T03:00',
  '2018-02-18T02:00',
  '2006-10-29T02:31',
  '2025-03-30T22:00',
  '2011-12-30T10:00',
  '2024-12-31T23:00',
]
const ZONES = [
  'UTC',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Europe/Berlin',
  'Pacific/Apia',
  'Asia/Kathmandu',
]

const orNull = (values) => fc.option(values, { freq: 6 })
const instant = fc
  .tuple(fc.constantFrom(...MOMENTS), fc.constantFrom(-3600, -61, -1, 0, 1, 1800, 3600, 86_400 * 45))
  .map(([text, seconds]) => new Date(Date.parse(`${text}Z`) + seconds * 1000).toISOString())
const rows = fc
  .sample(
    fc.record({
      name: orNull(fc.constantFrom('a', 'A', 'b', 'b ', 'é', 'Z', '', '10')),
      units: orNull(fc.integer({ min: -1, max: 3 })),
      price: orNull(fc.constantFrom(0.1, 0.2, 0.3, 19.99, -5.25, 0)),
      paid: orNull(fc.boolean()),
      day: orNull(
        fc.oneof(
          instant.map((text) => text.slice(0, 10)),
          fc.constantFrom('0001-01-01', '9999-12-31'),
        ),
      ),
      wall: orNull(instant.map((text) => text.slice(0, 19))),
      instant: orNull(instant),
    }),
    { seed: 3, numRuns: 150 },
  )
  .map((row, index) => ({ id: index + 1, ...row }))

const bucket = fc.constantFrom(undefined, 'day', 'week', 'month', 'quarter', 'year')
const level = fc.oneof(
  fc.constantFrom('name', 'units', 'price', 'paid').map((field) => ({ field })),
  fc
    .tuple(fc.constantFrom('day', 'wall', 'instant'), bucket)
    .map(([field, bucket]) => ({ field, ...(bucket && { bucket }) })),
)
const FIGURES = [
  ['price', 'sum'],
  ['price', 'average'],
  ['units', 'sum'],
  ['units', 'max'],
  ['name', 'min'],
  ['name', 'count'],
  ['paid', 'max'],
  ['day', 'min'],
  ['instant', 'max'],
].map(([field, aggregate]) => ({ name: `${aggregate} of ${field}`, field, aggregate }))
const queries = fc
  .record({
    groupBy: fc.array(level, { minLength: 1, maxLength: 3 }),
    aggregates: fc.option(fc.subarray(FIGURES, { maxLength: 3 }), { nil: undefined }),
    timeZone: fc.constantFrom(...ZONES),
    filter: fc.constantFrom(
      undefined,
      undefined,
      { field: 'units', action: 'greaterThan', value: 0 },
      { field: 'name', action: 'equal', value: 'none' },
    ),
    pageItems: fc.constantFrom(3, 200),
    pageIndex: fc.constantFrom(1, 1, 2),
  })
  .chain((parts) => {
    const names = [
      GROUP_COUNT,
      'price',
      'name',
      'instant',
      ...(parts.aggregates ?? []).map(({ name }) => name),
    ]
    const item = fc.record(
      { field: fc.constantFrom(...names), order: fc.constantFrom('asc', 'desc') },
      { noNullPrototype: true },
    )
    return fc.array(item, { maxLength: 2 }).map((sort) => createQuery({ ...parts, sort }))
  })

const rowsOf = (query, keys) =>
  createQuery({
    timeZone: query.timeZone,
    filter: {
      logic: 'and',
      filters: [groupFilter(query.groupBy, keys), ...(query.filter ? [query.filter] : [])],
    },
  })
const sumOf = (values) =>
  decimalValue(values.map((value) => toDecimal(value ?? 0)).reduce(addDecimals, [0n, 0]))

test('each group’s filter gives exactly its rows, and subtotals add up to the total', () =>
  fc.assert(
    fc.property(queries, (asked) => {
      const query = { ...asked, aggregates: undefined, pageIndex: 1, pageItems: 200 }
      const { groups, total, aggregates, items } = applyQuery(rows, query, { fields })
      for (const { keys, count, aggregates } of groups)
        expect(applyQuery(rows, rowsOf(query, keys), { fields })).toMatchObject({ total: count, aggregates })
      expect([items, total, sumOf(groups.map(({ count }) => count))]).toEqual([
        [],
        groups.length,
        applyQuery(rows, rowsOf(query, []), { fields }).total,
      ])
      expect(sumOf(groups.map(({ aggregates }) => aggregates.price))).toBe(aggregates.price ?? 0)
    }),
    { seed: 1, numRuns: 60 },
  ))

test('a grouping survives JSON and a URL, and only a reader of version 2 takes it', () =>
  fc.assert(
    fc.property(queries, (query) => {
      expect(parseQuery(serializeQuery(query), { fields, version: 2 })).toEqual(query)
      expect(fromSearchParams(String(toSearchParams(query)), { fields, version: 2 })).toEqual(query)
      expect(() => parseQuery(serializeQuery({ ...query, timeZone: undefined }), { fields })).toThrow(
        'version: 2',
      )
    }),
    { seed: 1, numRuns: 100 },
  ))

test('the allow-list holds for groups and aggregates', () => {
  const listed = [
    ...fields,
    { field: 'secret', type: 'number', filterable: false },
    { field: 'note', groupable: false },
    { field: 'tags', type: 'list' },
  ]
  const read = (parts) => () => parseQuery({ version: 2, ...parts }, { fields: listed, version: 2 })
  for (const field of ['secret', 'note', 'tags', 'other']) {
    expect(read({ groupBy: [{ field }] })).toThrow('not a field that can be grouped')
    expect(read({ aggregates: [{ name: 'x', field, aggregate: 'max' }] })).toThrow(
      'not a field that can be aggregated',
    )
  }
  expect(read({ groupBy: [{ field: 'name', bucket: 'month' }] })).toThrow('does not apply to the text field')
  expect(read({ aggregates: [{ name: 'x', field: 'name', aggregate: 'sum' }] })).toThrow(
    'does not apply to the text field',
  )
  expect(read({ aggregates: [FIGURES[0], FIGURES[0]] })).toThrow('named twice')
  expect(read({ groupBy: Array(9).fill({ field: 'name' }) })).toThrow('limit of 8')
  expect(read({ sort: [{ field: GROUP_COUNT, order: 'asc' }] })).toThrow('can be sorted')
  expect(fromSearchParams('group=name&agg=x', { version: 2 })).toEqual(createQuery())
})

describeDatabases(USUAL_DATABASES, (database) => {
  const { dialect } = database
  const collation = { postgres: 'und-x-icu', mariadb: MYSQL_COLLATION }[dialect]
  const options = { dialect, fields, key: 'id', version: 2, normalize: true, collation }
  const ask = (query, select = database.db.selectFrom('sales').selectAll(), more = {}) =>
    executeQuery(database.db, select, query, { ...options, ...more })

  beforeAll(async () => {
    const [wall, zoned] = {
      sqlite: ['text', 'text'],
      postgres: ['timestamp', 'timestamptz'],
      mariadb: ['datetime', 'timestamp null'],
    }[dialect]
    await database.run(
      `create table sales (id integer primary key, name varchar(20), units integer, price decimal(9, 2), paid boolean, day date, wall ${wall}, instant ${zoned})`,
    )
    const stored = rows.map((row) => ({
      ...row,
      paid: dialect === 'sqlite' && row.paid !== null ? Number(row.paid) : row.paid,
      instant:
        dialect === 'mariadb' && row.instant
          ? sql`from_unixtime(${Date.parse(row.instant) / 1000})`
          : row.instant,
    }))
    await database.db.insertInto('sales').values(stored).execute()
  })

  test('gives the groups that applyQuery does, and each filter its rows', () =>
    fc.assert(
      fc.asyncProperty(queries, async (query) => {
        const answer = await ask(query)
        expect(answer).toEqual(applyQuery(rows, query, { fields }))
        for (const { keys, count } of answer.groups.slice(0, 3))
          expect((await ask(rowsOf(query, keys))).total).toBe(count)
      }),
      { seed: Number(process.env.STRAPVUE_SEED ?? 1), numRuns: 250, endOnFailure: true },
    ))

  test('pages groups by cursor, and gives a query’s own aggregates without groups', async () => {
    const query = createQuery({ groupBy: [{ field: 'units' }], pageItems: 4, summary: false, after: '' })
    const first = await ask(query)
    const second = await ask({ ...query, after: first.next })
    expect([
      [...first.groups, ...second.groups].map(({ keys }) => keys[0]),
      second.next,
      second.total,
    ]).toEqual([[-1, 0, 1, 2, 3, null], undefined, undefined])
    const plain = createQuery({ aggregates: FIGURES, pageItems: 1 })
    expect((await ask(plain)).aggregates).toEqual(applyQuery(rows, plain, { fields }).aggregates)
  })

  test('groups a join, a union and an expression with a parameter, through a plugin', async () => {
    const db = database.db.withPlugin(new CamelCasePlugin())
    const query = createQuery({ groupBy: [{ field: 'bigSale' }], aggregates: [] })
    const more = { fields: [{ field: 'bigSale', type: 'integer' }] }
    const half = () =>
      db.selectFrom('sales').select(['sales.id', sql`case when units > ${1} then 1 else 0 end`.as('bigSale')])
    const big = rows.filter(({ units }) => units > 1).length
    const counts = async (select) => (await ask(query, select, more)).groups.map(({ count }) => count)
    expect(await counts(half().unionAll(half()))).toEqual([2 * (150 - big), 2 * big])
    expect(
      await counts(
        half()
          .innerJoin(db.selectFrom('sales').select('id as saleId').as('other'), 'other.saleId', 'sales.id')
          .where('units', '>', 1),
      ),
    ).toEqual([big])
  })

  test('sums keep every digit, and far years their days', async () => {
    await database.run(
      `create table large (id integer primary key, units bigint, instant ${dialect === 'postgres' ? 'timestamptz' : 'text'})`,
      "insert into large values (1, 9000000000000000001, '9999-07-01T22:30:00Z'), (2, 9000000000000000001, '9999-07-01T22:00:00Z'), (3, 1, '2025-01-01T22:30:00Z')",
    )
    const groupBy = dialect === 'mariadb' ? [{ field: 'secret' }] : [{ field: 'instant', bucket: 'day' }]
    const more = {
      fields: [...fields, { field: 'secret', type: 'integer' }],
      columns: { secret: sql`case when id < 3 then 2 else 1 end` },
    }
    const query = createQuery({ groupBy, aggregates: [FIGURES[2]], timeZone: 'Europe/Berlin' })
    const { groups } = await ask(query, database.db.selectFrom('large').selectAll(), more)
    expect(groups.map(({ aggregates }) => aggregates['sum of units'])).toEqual([1, '18000000000000000002'])
    if (dialect !== 'mariadb') expect(groups.map(({ keys }) => keys[0])).toEqual(['2025-01-01', '9999-07-02'])
  })
})
