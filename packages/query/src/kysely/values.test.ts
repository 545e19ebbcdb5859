import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeDatabases, USUAL_DATABASES } from '../../../../tests/testing/databases.ts'
import { writeCursor } from '../cursor.ts'
import { createQuery, QueryError } from '../index.ts'
import { executeQuery } from './index.ts'
import { walk } from './testing/walk.ts'

const LONG = '12345678901234567.891'

// A field, the column's type by dialect, two values in SQL that are in order, and how they come out.
const CASES = [
  [
    { type: 'date' },
    { postgres: 'date', mariadb: 'date', sqlite: 'text' },
    ["'2025-01-31'", "'2025-02-01'"],
    ['2025-01-31', '2025-02-01'],
  ],
  [{}, { postgres: 'date', mariadb: 'date' }, ["'2025-01-31'", "'2025-02-01'"], ['2025-01-31', '2025-02-01']],
  [{ type: 'date' }, { postgres: 'day' }, ["'2025-01-31'", "'2025-02-01'"], ['2025-01-31', '2025-02-01']],
  [
    { type: 'date' },
    { postgres: 'timestamptz' },
    ["'2025-01-31 14:59Z'", "'2025-01-31 15:00Z'"],
    ['2025-01-31', '2025-02-01'],
  ],
  [
    { type: 'date' },
    { mariadb: 'timestamp null' },
    ["'2025-01-31 09:59'", "'2025-01-31 10:00'"],
    ['2025-01-31', '2025-02-01'],
  ],
  [
    { type: 'datetime' },
    { postgres: 'timestamp', mariadb: 'datetime(6)', sqlite: 'text' },
    ["'2025-03-30 02:30:00.123'", "'2025-03-30 02:30:00.123456'"],
    ['2025-03-30T02:30:00.123', '2025-03-30T02:30:00.123456'],
  ],
  [
    { type: 'datetime' },
    { postgres: 'timestamptz', sqlite: 'text' },
    ["'1850-01-01 00:00:00+01:00'", "'2025-01-31 15:30:00+01:00'"],
    ['1849-12-31T23:00:00.000Z', '2025-01-31T14:30:00.000Z'],
  ],
  [
    { type: 'number' },
    { postgres: 'numeric', mariadb: 'decimal(30, 3)' },
    ['12345678901234567.890', LONG],
    ['12345678901234567.89', LONG],
  ],
  [
    { type: 'number' },
    { postgres: 'double precision', mariadb: 'double', sqlite: 'real' },
    ['0.30000000000000004', '1e30'],
    [0.1 + 0.2, 1e30],
  ],
  [{ type: 'number' }, { postgres: 'money' }, ['1.5', '1000'], [1.5, 1000]],
  [{ type: 'boolean' }, { mariadb: 'bit(1)' }, ['0', '1'], [false, true]],
  [
    { type: 'text' },
    { postgres: 'integer', mariadb: 'integer', sqlite: 'integer' },
    ['10', '9'],
    ['10', '9'],
  ],
  [
    { lookupKey: 'owners' },
    { postgres: 'bigint', mariadb: 'bigint', sqlite: 'integer' },
    ['1', '9007199254740993'],
    [1, '9007199254740993'],
  ],
  [
    {},
    { postgres: 'citext', mariadb: 'varchar(9) character set latin1', sqlite: 'text collate nocase' },
    ["'é'", "'éa'"],
    ['é', 'éa'],
  ],
  [{}, { mariadb: 'varchar(9)', postgres: 'varchar(9)', sqlite: 'text' }, ["' '", "'a '"], [' ', 'a ']],
]

describeDatabases(USUAL_DATABASES, (database) => {
  const { dialect } = database
  let tables = 0
  async function tableOf(type, values, key = 'integer') {
    const name = `t${++tables}`
    await database.run(
      `create table ${name} (id ${key}, v ${type})`,
      `insert into ${name} values ${values.map((value, id) => `(${key === 'integer' ? id : value}, ${value})`)}`,
    )
    return name
  }
  const runOn =
    (table, field, more, db = database.db) =>
    (parts) =>
      executeQuery(db, db.selectFrom(table).selectAll(), createQuery(parts), {
        dialect,
        key: 'id',
        fields: [{ field: 'v', ...field }],
        normalize: true,
        version: 2,
        timeZone: 'Asia/Tokyo',
        ...more,
      })
  const values = (items) => items.map(({ v }) => v)
  const equal = (value) => ({ filter: { field: 'v', action: 'equal', value } })
  const byValue = (order = 'asc') => ({ sort: [{ field: 'v', order }], pageItems: 1 })

  /** A connection that reads values in another way than by default. */
  function otherwiseSet() {
    if (!database.connection) return database.db
    const types = {
      getTypeParser: (type) => ([20, 1700].includes(type) ? Number : pg.types.getTypeParser(type)),
    }
    const db = new Kysely({
      dialect:
        dialect === 'postgres'
          ? new PostgresDialect({
              pool: new pg.Pool({
                ...database.connection,
                types,
                options: '-c DateStyle=German -c TimeZone=Asia/Kathmandu',
              }),
            })
          : new MysqlDialect({
              pool: createPool({
                ...database.connection,
                decimalNumbers: true,
                dateStrings: true,
                supportBigNumbers: true,
                bigNumberStrings: true,
              }),
            }),
    })
    onTestFinished(() => db.destroy())
    return db
  }

  beforeAll(async () => {
    if (dialect !== 'postgres') return
    await database.run('create domain day as date')
    await database.run(database.connection ? 'create extension citext' : 'create domain citext as text')
  })

  const cases = CASES.filter(([, types]) => types[dialect]).map(([field, types, ...rest]) => [
    field,
    types[dialect],
    ...rest,
  ])
  test.each(cases)(
    'a field %j over %s comes out whole, and is found again',
    async (field, type, stored, expected) => {
      const table = await tableOf(type, [...stored, 'null'])
      for (const db of [database.db, otherwiseSet()]) {
        const run = runOn(table, field, {}, db)
        expect(values(await walk(run, byValue()))).toEqual([...expected, null])
        expect(values(await walk(run, byValue('desc')))).toEqual([...expected.toReversed(), null])
        // A field without a type is compared as the text that the session prints.
        if (!field.type && db !== database.db) continue
        for (const value of expected) expect(values((await run(equal(value))).items)).toEqual([value])
        if (!field.type)
          for (const value of ['É', 'a', '😀', '01']) expect((await run(equal(value))).total).toBe(0)
      }
    },
  )

  test('without normalize, items are the driver’s', async () => {
    const table = await tableOf(dialect === 'sqlite' ? 'text' : 'date', ["'2025-01-31'"])
    const { items } = await runOn(table, { type: 'date' }, { normalize: undefined })({ after: '' })
    expect(items).toStrictEqual(await database.db.selectFrom(table).selectAll().execute())
  })

  test('a Date stands for its whole millisecond', async () => {
    const type = { postgres: 'timestamptz', mariadb: 'timestamp(6)', sqlite: 'text' }[dialect]
    const table = await tableOf(type, [
      dialect === 'mariadb' ? "'2025-01-31 10:00:00.123456'" : "'2025-01-31T15:00:00.123456Z'",
    ])
    expect(
      (await runOn(table, { type: 'datetime' })(equal(new Date('2025-01-31T15:00:00.123Z')))).total,
    ).toBe(1)
  })

  test.skipIf(dialect === 'sqlite')('sums and averages keep every digit', async () => {
    const table = await tableOf('decimal(30, 3)', [LONG, '0.1', '0.2', 'null'])
    const figure = async (aggregate, parts, more) =>
      (await runOn(table, { type: 'number', aggregate }, more)(parts)).aggregates.v
    expect(await figure('sum')).toBe('12345678901234568.191')
    expect(await figure('average')).toBe('4115226300411522.730333333')
    expect(await figure('max')).toBe(LONG)
    expect(await figure('sum', { filter: { field: 'v', action: 'lessThan', value: LONG } })).toBe(0.3)
    expect(await figure('sum', equal(7))).toBe(null)
    expect(await figure('sum', {}, { normalize: false })).toBe(12345678901234568)
  })

  test('sums of floating-point columns come without their noise', async () => {
    const table = await tableOf('double precision', ['0.1', '0.2'])
    const figure = async (aggregate) => (await runOn(table, { type: 'number', aggregate })({})).aggregates.v
    expect([await figure('sum'), await figure('average')]).toEqual([0.3, 0.15])
  })

  test.runIf(dialect === 'mariadb')('a zero date is on one page only', async () => {
    const run = runOn(await tableOf('date not null', ["'0000-00-00'", "'2025-01-31'"]), { type: 'date' })
    expect(values(await walk(run, byValue('desc')))).toEqual(['2025-01-31', null])
  })

  test.runIf(dialect === 'postgres')('infinite and ancient moments page whole', async () => {
    const run = runOn(await tableOf('timestamptz', ["'-infinity'", "'0044-03-15 12:00Z BC'", "'infinity'"]), {
      type: 'datetime',
    })
    expect(values(await walk(run, byValue()))).toEqual(['-infinity', '0044-03-15T12:00:00 BC', 'infinity'])
  })

  test('keys that a number would round, or that are not numbers, page whole', async () => {
    const big = ['9007199254740992', '9007199254740993', '9007199254740994']
    const items = await walk(runOn(await tableOf('bigint', big, 'bigint'), { type: 'integer' }), {
      pageItems: 1,
    })
    expect(items).toEqual(big.map((text) => ({ id: text, v: text })))
    const type = { postgres: 'bytea', mariadb: 'binary(1)', sqlite: 'blob' }[dialect]
    const bytes = ['00', '7f', 'ff'].map((hex) => (dialect === 'postgres' ? `'\\x${hex}'` : `x'${hex}'`))
    const rows = await walk(runOn(await tableOf(type, bytes, type), {}, { fields: [] }), { pageItems: 1 })
    expect(rows.map(({ id }) => id[0])).toEqual([0, 127, 255])
  })

  test('a cursor stays short at a long text, and says so if its row goes', async () => {
    const texts = ['a', 'a', 'b', 'c'].map((end) => 'x'.repeat(3000) + end)
    const table = await tableOf(
      'text',
      texts.map((text) => `'${text}'`),
    )
    const run = runOn(table, {})
    expect(values(await walk(run, byValue()))).toEqual(texts)
    const { next } = await run({ ...byValue(), after: '' })
    expect(next.length).toBeLessThan(100)
    await database.run(`delete from ${table} where id = 0`)
    await expect(run({ ...byValue(), after: next })).rejects.toThrow(/has changed or is gone/)
  })

  test('a cursor is refused by another table, and with a value that does not fit', async () => {
    const [first, second] = [await tableOf('integer', [1, 2]), await tableOf('integer', [1, 2])]
    const query = createQuery({ ...byValue(), after: '' })
    const { next } = await runOn(first, { type: 'integer' })(query)
    const rewritten = (value) => ({
      ...query,
      after: writeCursor([value, '0', null, null], query, `${first},id`),
    })
    await expect(runOn(second, { type: 'integer' })({ ...query, after: next })).rejects.toThrow(QueryError)
    expect(values((await runOn(first, { type: 'integer' })(rewritten('1'))).items)).toEqual([2])
    await expect(runOn(first, { type: 'integer' })(rewritten('one'))).rejects.toThrow(QueryError)
  })

  test('asks for the types once, and counts only when asked to', async () => {
    const run = runOn(await tableOf('integer', [1, 2]), { type: 'integer' })
    await run(byValue())
    database.log.length = 0
    await run({ ...byValue(), summary: false })
    expect(database.log).toHaveLength(1)
  })

  test.runIf(dialect === 'postgres')('follows a migration', async () => {
    await database.run(`create type state as enum ('open')`)
    const table = await tableOf('state', ["'open'"])
    const run = runOn(table, {})
    expect((await run(equal('paid'))).total).toBe(0)
    await database.run(`alter type state add value 'paid'`, `insert into ${table} values (1, 'paid')`)
    expect((await run(equal('paid'))).total).toBe(1)
    await database.run(`alter type state rename value 'open' to 'new'`)
    expect([(await run(equal('open'))).total, (await run(equal('new'))).total]).toEqual([0, 1])
  })

  test.runIf(dialect === 'postgres')('reads lists of enums, days and big integers', async () => {
    await database.run(`create type tag as enum ('a', 'b')`)
    for (const [type, stored, list] of [
      ['tag[]', "'{a,b}'", ['a', 'b']],
      ['date[]', "'{2025-01-31}'", ['2025-01-31']],
      ['bigint[]', "'{1,9007199254740993}'", [1, '9007199254740993']],
      ['jsonb', `'["a"]'`, ['a']],
    ]) {
      const filter = { field: 'v', action: 'in', value: [list.at(-1)] }
      expect(
        values((await runOn(await tableOf(type, [stored]), { type: 'list' })({ filter })).items),
      ).toEqual([list])
    }
  })

  test('a computed number is found again', async () => {
    const table = await tableOf('integer', [1, 2])
    const select = database.db.selectFrom(table).select(['id', sql`v / 3.0`.as('v')])
    const run = (parts) =>
      executeQuery(database.db, select, createQuery(parts), {
        dialect,
        key: 'id',
        fields: [{ field: 'v', type: 'number' }],
        normalize: true,
        version: 2,
      })
    const found = values(await walk(run, byValue('desc')))
    expect(found).toHaveLength(2)
    for (const value of found) expect((await run(equal(value))).total).toBe(1)
  })

  test.runIf(dialect === 'mariadb')('a search is as long as the server’s patterns allow', async () => {
    const run = runOn(await tableOf('text', [`'${'Ố'.repeat(200)}'`]), {})
    expect((await run({ searchText: 'o'.repeat(200) })).total).toBe(1)
    await expect(run({ searchText: 'o'.repeat(201) })).rejects.toThrow(/at most 200 characters/)
  })
})
