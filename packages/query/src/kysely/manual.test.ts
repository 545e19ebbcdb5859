import { sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { describeDatabases, USUAL_DATABASES } from '../../../../tests/testing/databases.ts'
import { createQuery, fromSearchParams, toSearchParams } from '../index.ts'
import { executeQuery, indexStatements, SQL_DIALECTS } from './index.ts'

// The examples and claims of the server-tables guide that no other test follows to the letter.
const columns = [
  { field: 'customer' },
  { field: 'status', lookup: ['open', 'paid'] },
  { field: 'placedAt', type: 'datetime' },
  { field: 'total', type: 'number', currency: 'EUR', aggregate: 'sum' },
]

describeDatabases(USUAL_DATABASES, (database) => {
  const { dialect } = database
  const options = {
    dialect,
    fields: columns,
    key: 'id',
    timeZone: 'Europe/Berlin',
    normalize: true,
    version: 2,
  }
  const select = () =>
    database.db
      .selectFrom('orders')
      .innerJoin('customers', 'customers.id', 'orders.customerId')
      .select(['orders.id', 'customers.name as customer', 'status', 'placedAt', 'total'])
      .where('orders.tenantId', '=', 1)
  async function route(parts, more, from = select()) {
    const query = fromSearchParams(String(toSearchParams(createQuery(parts))), { version: 2 })
    return JSON.parse(JSON.stringify(await executeQuery(database.db, from, query, { ...options, ...more })))
  }
  const ids = ({ items }) => items.map(({ id }) => id)
  const by = (field, order = 'asc') => ({ sort: [{ field, order }] })

  beforeAll(async () => {
    const named = (text) => (dialect === 'mariadb' ? text.replaceAll('"', '`') : text)
    const instant = { postgres: 'timestamptz', mariadb: 'timestamp null', sqlite: 'text' }[dialect]
    const at = (text) => (dialect === 'mariadb' ? `from_unixtime(${Date.parse(text) / 1000})` : `'${text}'`)
    await database.run(
      'create table customers (id integer primary key, name varchar(40), email varchar(40))',
      named(
        `create table orders (id integer primary key, "customerId" integer, "tenantId" integer, status varchar(9), "placedAt" ${instant}, total decimal(10, 2))`,
      ),
      `insert into customers values (1, 'São Paulo 100%', 'b@example.com'), (2, 'Жук', 'a@example.com')`,
      `insert into orders values (1, 1, 1, 'open', ${at('2025-01-31T23:30:00.000Z')}, 10.25), (2, 2, 1, 'paid', ${at('2025-01-31T12:00:00.000Z')}, 0.5), (3, 1, 2, 'open', null, 7)`,
    )
  })

  test('the route answers a link', async () => {
    expect(await route({ searchText: 'sao', ...by('customer') })).toEqual({
      items: [
        {
          id: 1,
          customer: 'São Paulo 100%',
          status: 'open',
          placedAt: '2025-01-31T23:30:00.000Z',
          total: 10.25,
        },
      ],
      total: 1,
      aggregates: { total: 10.25 },
    })
    expect(ids(await route({ searchText: '%' }))).toEqual([1])
  })

  test('days are those of the query’s zone, or else the option’s', async () => {
    const filter = { field: 'placedAt', action: 'equal', value: '2025-01-31' }
    expect(ids(await route({ filter }))).toEqual([2])
    expect(ids(await route({ filter, timeZone: 'UTC' }))).toEqual([1, 2])
  })

  test('a cursor from another tenant reaches none of its rows', async () => {
    const { next: after } = await route({ after: '', pageItems: 1 })
    expect(ids(await route({ after }, {}, select().clearWhere().where('orders.tenantId', '=', 2)))).toEqual([
      3,
    ])
  })

  test('a field that is not selected is sorted and aggregated, and is not sent', async () => {
    const more = { fields: [{ field: 'email', aggregate: 'min' }], columns: { email: 'customers.email' } }
    const windowed = select().select(sql`count(*) over ()`.as('n'))
    const grouped = select().clearSelect().select('customers.id').groupBy(['customers.id', 'customers.email'])
    for (const from of [
      select(),
      windowed,
      windowed
        .clearSelect()
        .selectAll('orders')
        .select(sql`count(*) over ()`.as('n')),
      grouped,
    ]) {
      const result = await route(by('email'), more, from)
      expect([ids(result), result.aggregates]).toEqual([[2, 1], { email: 'a@example.com' }])
      expect(JSON.stringify(result.items)).not.toContain('@')
    }
  })

  test.skipIf(dialect === 'sqlite')('a locking select is counted too', async () => {
    expect(await route(by('total'), {}, select().forUpdate())).toMatchObject({
      total: 2,
      items: [{ id: 2 }, { id: 1 }],
    })
  })

  test.skipIf(database.name === 'PGlite')('the statements of indexStatements run', async () => {
    const statements = await indexStatements(database.db, {
      dialect,
      table: 'orders',
      key: 'id',
      fields: columns,
      columns: { customer: 'customers.name' },
    })
    await database.run(...statements)
    expect(statements.map((text) => /orders_\w+/.exec(text)?.[0])).toEqual([
      'orders_status_plain',
      'orders_placed_at_plain',
      'orders_total_plain',
      undefined,
    ])
  })

  test.runIf(dialect === 'postgres')('a dialect of the app’s own takes the range', async () => {
    const range = (select, limit, offset) =>
      select.modifyEnd(sql`offset ${offset} rows fetch first ${limit} rows only`)
    const more = { dialect: { ...SQL_DIALECTS.postgres, range } }
    expect(ids(await route({ ...by('total'), pageIndex: 2, pageItems: 1 }, more))).toEqual([1])
  })

  test.runIf(database.name === 'PostgreSQL')(
    'under C a search knows the case of Latin letters only',
    async () => {
      expect(ids(await route({ searchText: 'SÃO' }))).toEqual([1])
      expect(ids(await route({ searchText: 'жук' }))).toEqual([])
      expect(ids(await route({ searchText: 'жук' }, { collation: 'und-x-icu' }))).toEqual([2])
    },
  )

  test.runIf(dialect === 'postgres')('withSchema reaches every part of a statement', async () => {
    await database.run(
      'create schema other',
      'create table other.orders (id integer, total numeric)',
      'insert into other.orders values (7, 1.5)',
    )
    const db = database.db.withSchema('other')
    const more = { fields: columns.slice(3) }
    for (const from of [
      db.selectFrom('orders').selectAll(),
      db.selectFrom('orders').select(['orders.id', 'orders.total']).distinct(),
    ])
      expect((await route({ ...by('total'), after: '' }, more, from)).items).toEqual([{ id: 7, total: 1.5 }])
    expect((await indexStatements(db, { dialect, table: 'orders', key: 'id', ...more }))[0]).toContain(
      'on "other"."orders"',
    )
  })
})
