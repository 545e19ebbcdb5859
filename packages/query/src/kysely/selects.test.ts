import { CamelCasePlugin, DefaultQueryExecutor, sql } from 'kysely'
import { beforeAll, expect, test } from 'vitest'
import { describeDatabases, USUAL_DATABASES } from '../../../../tests/testing/databases.ts'
import { applyQuery, createQuery } from '../index.ts'
import { buildQuery, executeQuery, SQL_DIALECTS } from './index.ts'
import { walk } from './testing/walk.ts'

const is = (field, value, action = 'equal') => ({ field, action, value })
const fields = [{ field: 'city' }, { field: 'size', type: 'integer', aggregate: 'sum' }]
const shops = (db) => db.selectFrom('shops')
const depots = (db) => db.selectFrom('depots').select(['id', 'city', 'size'])
const joined = (db) => shops(db).leftJoin('depots', 'depots.city', 'shops.city')

// Each gives `id`, `city` and `size`.
const SELECTS = {
  'a star': (db) => shops(db).selectAll(),
  'an order and a limit of its own': (db) => depots(db).orderBy('size').limit(1).offset(1),
  'raw SQL with an or': (db) =>
    shops(db)
      .selectAll()
      .where(sql`size = 1 or size = 3`),
  'a union': (db) => shops(db).select(['id', 'city', 'size']).unionAll(depots(db)),
  'a union of stars': (db) => db.selectFrom('depots').selectAll().union(depots(db)),
  'an except': (db) => shops(db).select(['id', 'city', 'size']).except(depots(db)),
  distinct: (db) => joined(db).select(['shops.id', 'shops.city', 'shops.size']).distinct(),
  'a join and a star': (db) => joined(db).selectAll('shops').where('shops.city', '<>', 'Oslo'),
  'a join, distinct and a star': (db) => joined(db).selectAll('shops').distinct(),
  aliases: (db) => shops(db).select(['id', 'owner_name as city', sql`size * 2`.as('size')]),
  'aliases that change places': (db) =>
    shops(db).select(['id', 'owner_name as city', 'city as owner_name', 'size']),
  'an alias inside raw SQL': (db) => shops(db).select(['id', 'size', sql`owner_name as city`]),
  'a constant': (db) => shops(db).select(['id', 'city', sql.lit(3).as('size')]),
  'the nulls of an outer join': (db) =>
    joined(db).select(['shops.id', 'depots.city', 'depots.size']).where('shops.city', '<>', 'Oslo'),
  'a subquery': (db) =>
    shops(db).select((eb) => [
      'id',
      'city',
      eb
        .selectFrom('depots')
        .select(eb.fn.countAll().as('n'))
        .whereRef('depots.city', '=', 'shops.city')
        .as('size'),
    ]),
  groups: (db) =>
    shops(db)
      .select((eb) => [eb.fn.min('id').as('id'), 'city', sql`sum(size)`.as('size')])
      .groupBy('city')
      .having(sql`count(*)`, '>', 0),
  'one total': (db) =>
    shops(db).select([sql`min(id)`.as('id'), sql`max(city)`.as('city'), sql`count(*)`.as('size')]),
  'a window': (db) => shops(db).select(['id', 'city', sql`row_number() over (order by id desc)`.as('size')]),
  'a window beside a star': (db) =>
    db
      .selectFrom(shops(db).select(['id', 'city']).as('s'))
      .selectAll()
      .select((eb) =>
        eb.fn
          .countAll()
          .over((over) => over.partitionBy('city'))
          .as('size'),
      ),
  'a common table expression': (db) =>
    db
      .with('big', (db) => shops(db).selectAll().where('size', '>', 1))
      .selectFrom('big')
      .select(['id', 'city', 'size'])
      .unionAll(depots(db)),
}
const QUERIES = [
  { filter: is('city', 'Oslo') },
  { filter: is('size', 2, 'greaterThan'), sort: [{ field: 'city', order: 'desc' }] },
  {
    filter: { logic: 'or', filters: [is('size', 3), is('city', 'l', 'contains')] },
    sort: [{ field: 'size', order: 'desc' }],
  },
  { sort: [{ field: 'city', order: 'asc' }], pageItems: 2, pageIndex: 2 },
]

describeDatabases(USUAL_DATABASES, (database) => {
  const options = { dialect: database.dialect, fields, key: 'id', normalize: true, version: 2 }
  const run = (select, parts, more) =>
    executeQuery(database.db, select, createQuery(parts), { ...options, ...more })
  const ids = ({ items }) => items.map(({ id }) => id)
  const withOwner = { fields: [...fields, { field: 'owner' }], columns: { owner: 'shops.owner_name' } }

  beforeAll(() =>
    database.run(
      'create table shops (id integer primary key, city varchar(20), size integer, owner_name varchar(20))',
      'create table depots (id integer primary key, city varchar(20) not null, size integer not null)',
      `insert into shops values (1, 'Oslo', 1, 'Zoe'), (2, 'Lima', 2, 'Ann'), (3, 'Oslo', 3, 'Ann'), (4, 'Rome', 3, 'Oslo'), (5, null, null, 'Bill')`,
      `insert into depots values (11, 'Oslo', 5), (12, 'Oslo', 1), (13, 'Rome', 2)`,
    ),
  )

  test.each(Object.keys(SELECTS))('a query sees the whole result of a select with %s', async (name) => {
    const select = SELECTS[name](database.db)
    const rows = (await select.clearLimit().clearOffset().execute())
      .map((row) => ({ ...row, size: row.size && Number(row.size) }))
      .sort((left, right) => left.id - right.id)
    for (const parts of QUERIES) {
      const expected = applyQuery(rows, createQuery(parts), { fields })
      expect(await run(select, parts)).toEqual(expected)
      // It cannot ask which table's column a star selects.
      const columns = name.startsWith('a join')
        ? { id: 'shops.id', city: 'shops.city', size: 'shops.size' }
        : {}
      const built = await buildQuery(select, createQuery(parts), { ...options, columns }).page.execute()
      expect(built.map((row) => [row.id, Object.keys(row)])).toEqual(
        expected.items.map((row) => [row.id, Object.keys(row)]),
      )
    }
    const { sort } = QUERIES[2]
    expect(await walk((parts) => run(select, parts), { sort, pageItems: 2 })).toEqual(
      applyQuery(rows, createQuery({ sort }), { fields }).items,
    )
  })

  test('a column that is not selected can be filtered', async () => {
    const found = async (name, filter = is('owner', 'Ann')) =>
      (await run(SELECTS[name](database.db), { filter }, withOwner)).items
    expect(await found('distinct')).toEqual([
      { id: 2, city: 'Lima', size: 2 },
      { id: 3, city: 'Oslo', size: 3 },
    ])
    expect(await found('a window')).toEqual([
      { id: 2, city: 'Lima', size: 4 },
      { id: 3, city: 'Oslo', size: 3 },
    ])
    const both = { logic: 'and', filters: [is('owner', 'Ann'), is('size', 3)] }
    expect(await found('groups', both)).toEqual([{ id: 3, city: 'Oslo', size: 3 }])
    expect(ids(await run(SELECTS.distinct(database.db), { searchText: 'oslo' }, withOwner))).toEqual([
      1, 3, 4,
    ])
  })

  test('refuses by name what cannot be done', async () => {
    const attempt = (name, parts) => run(SELECTS[name](database.db), parts, withOwner)
    await expect(attempt('a union', { filter: is('owner', 'Ann') })).rejects.toThrow(
      /^Strapvue: "owner" is not in the result of a union/,
    )
    await expect(attempt('distinct', { sort: [{ field: 'owner', order: 'asc' }] })).rejects.toThrow(
      /"owner" is not in the result of a select with distinct/,
    )
    const either = { logic: 'or', filters: [is('owner', 'Ann'), is('size', 3)] }
    await expect(attempt('groups', { filter: either })).rejects.toThrow(
      /"owner" is tested before rows are merged and "size" after/,
    )
    await expect(run(depots(database.db), {}, { dialect: 'mssql' })).rejects.toThrow(/not "mssql"/)
    await expect(run(depots(database.db), {}, { dialect: {} })).rejects.toThrow(/It lacks isBlank/)
  })

  test.runIf(database.dialect === 'postgres')('distinct on keeps the order that picks its rows', async () => {
    const select = shops(database.db)
      .select(['id', 'city', 'size'])
      .distinctOn('city')
      .orderBy('city')
      .orderBy('size', 'desc')
    expect(ids(await run(select, { filter: is('city', 'Oslo') }))).toEqual([3])
    expect(ids(await run(select, { filter: is('size', 1) }))).toEqual([])
  })

  test('maps fields to expressions, and keeps the conditions of the select', async () => {
    const mapped = {
      fields: [{ field: 'a.double', type: 'integer' }],
      columns: { 'a.double': sql`id + id`, id: undefined },
    }
    const select = shops(database.db).select('id').where('id', '<', 4)
    expect(await run(select, { filter: is('a.double', [4, 8], 'in') }, mapped)).toEqual({
      items: [{ id: 2 }],
      total: 1,
    })
  })

  test('what is added to the statements of buildQuery holds', async () => {
    const { matching } = buildQuery(
      SELECTS['a union'](database.db),
      createQuery({ filter: is('city', 'Oslo') }),
      options,
    )
    expect(await matching.where('size', '=', 1).clearSelect().select('id').orderBy('id').execute()).toEqual([
      { id: 1 },
      { id: 12 },
    ])
  })

  test('works through plugins, and inside the select’s transaction', async () => {
    const more = { fields: [{ field: 'ownerName', aggregate: 'max' }] }
    const transaction = await database.db.withPlugin(new CamelCasePlugin()).startTransaction().execute()
    try {
      await transaction.insertInto('shops').values({ id: 6, ownerName: 'Anna' }).execute()
      const plain = shops(transaction).select(['id', 'ownerName'])
      for (const select of [plain, plain.distinct(), plain.union(plain)]) {
        const query = createQuery({
          searchText: 'ann',
          sort: [{ field: 'ownerName', order: 'desc' }],
          pageItems: 1,
          after: '',
        })
        expect(await executeQuery(transaction, select, query, { ...options, ...more })).toEqual({
          items: [{ id: 6, ownerName: 'Anna' }],
          total: 3,
          aggregates: { ownerName: 'Anna' },
          next: expect.any(String),
        })
      }
    } finally {
      await transaction.rollback().execute()
    }
  })

  test('reads in the transaction that it is given, through the select’s own plugins', async () => {
    const more = { fields: [{ field: 'ownerName', aggregate: 'max' }] }
    const plain = shops(database.db).select(['id', 'ownerName']).withPlugin(new CamelCasePlugin())
    const query = createQuery({
      searchText: 'ann',
      sort: [{ field: 'ownerName', order: 'desc' }],
      pageItems: 1,
    })
    async function check(transaction) {
      await transaction.insertInto('shops').values({ id: 6, owner_name: 'Anna' }).execute()
      for (const select of [plain, plain.distinct()]) {
        expect(await executeQuery(transaction, select, query, { ...options, ...more })).toEqual({
          items: [{ id: 6, ownerName: 'Anna' }],
          total: 3,
          aggregates: { ownerName: 'Anna' },
        })
      }
      await transaction.deleteFrom('shops').where('id', '=', 6).execute()
    }
    const methods = () => Object.getOwnPropertyDescriptors(DefaultQueryExecutor.prototype)
    const before = methods()
    await database.db.transaction().execute(check)
    expect(methods()).toEqual(before)
    expect(methods()).not.toHaveProperty('transformQuery')
    const controlled = await database.db.startTransaction().execute()
    await check(controlled).finally(() => controlled.rollback().execute())
    expect(plain.compile().sql).toContain('owner_name')
  })

  test('reads on the single connection that it is given', async () => {
    const select = database.db.selectFrom('drafts').selectAll()
    await database.db.connection().execute(async (connection) => {
      // No other connection can see this table.
      await sql`create temporary table drafts (id integer, city varchar(9))`.execute(connection)
      try {
        await connection.insertInto('drafts').values({ id: 1, city: 'Ulm' }).execute()
        const more = { fields: [{ field: 'city' }] }
        expect(await executeQuery(connection, select, createQuery(), { ...options, ...more })).toEqual({
          items: [{ id: 1, city: 'Ulm' }],
          total: 1,
        })
      } finally {
        await sql`drop table drafts`.execute(connection)
      }
    })
  })

  test('a key of two columns, and a field that is no column, do not get in the way', async () => {
    const more = {
      key: ['size', 'depots.id'],
      fields: [{ field: 'city' }, { field: 'actions', searchable: false }],
    }
    const select = database.db.selectFrom('depots').selectAll()
    const items = await walk((parts) => run(select, parts, more), { pageItems: 1 })
    expect(ids({ items })).toEqual([12, 13, 11])
    const nullable = run(
      shops(database.db).selectAll().where('id', 'in', [4, 5]),
      { after: '', pageItems: 1 },
      { key: 'id2', columns: { id2: sql`nullif(id, id)` } },
    )
    await expect(nullable).rejects.toThrow(/same `key`/)
  })

  test('an app can supply a dialect', async () => {
    const base = SQL_DIALECTS[database.dialect]
    const dialect = {
      ...base,
      sortKey: (column) => (column.type === 'text' ? sql`substr(${column.sql}, 2)` : base.sortKey(column)),
    }
    const sort = [{ field: 'city', order: 'asc' }]
    expect(ids(await run(shops(database.db).selectAll(), { sort }, { dialect }))).toEqual([2, 4, 1, 3, 5])
  })
})
