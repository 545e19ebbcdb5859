import { Kysely, MysqlDialect, ParseJSONResultsPlugin, sql } from 'kysely'
import { createPool } from 'mysql2'
import { expect, onTestFinished, test } from 'vitest'
import { MYSQL, MYSQL_COLLATION } from '../../../../tests/testing/database-servers.ts'
import { describeDatabases, USUAL_DATABASES } from '../../../../tests/testing/databases.ts'
import { createQuery } from '../index.ts'
import { executeQuery } from './index.ts'
import { walk } from './testing/walk.ts'

// A field's type, the column's, its blank that is not null, and two values in order.
const BLANKS = {
  postgres: ['real', 'double precision', 'numeric'].map((column) => ['number', column, 'NaN', [1.5, 2]]),
  mariadb: ['date', 'datetime', 'timestamp null'].map((column) => [
    'date',
    column,
    '0000-00-00',
    ['2025-01-30', '2025-01-31'],
  ]),
  sqlite: [],
}

describeDatabases(USUAL_DATABASES, (database) => {
  const { dialect } = database
  let tables = 0
  async function runOver(column, values, field = {}, more = {}) {
    const name = `odd${++tables}`
    const rows = values.map((value, id) => `(${id}, 1, ${value === null ? null : `'${value}'`})`)
    await database.run(
      `create table ${name} (id integer, same integer, v ${column})`,
      `insert into ${name} values ${rows}`,
    )
    return (parts, aggregate) =>
      executeQuery(database.db, database.db.selectFrom(name).selectAll(), createQuery(parts), {
        dialect,
        key: 'id',
        fields: [
          { field: 'v', aggregate, ...field },
          { field: 'same', type: 'integer' },
        ],
        normalize: true,
        version: 2,
        timeZone: 'Asia/Tokyo',
        ...more,
      })
  }
  const ids = (items) => items.map(({ id }) => id)
  const valuesOf = async (run) => (await run({})).items.map(({ v }) => v)
  const found = async (run, action, value) =>
    ids((await run({ filter: { field: 'v', action, value } })).items)

  /** By offset and by cursor, as the first level of the sort and as the second. */
  async function expectOrder(run, order, expected) {
    for (const before of [[], [{ field: 'same', order: 'asc' }]]) {
      const sort = [...before, { field: 'v', order }]
      expect(ids((await run({ sort })).items)).toEqual(expected)
      expect(ids(await walk(run, { sort, pageItems: 1 }))).toEqual(expected)
    }
  }

  test('a bound of text may have characters that cannot be stored', async () => {
    const run = await runOver('varchar(9)', ['a', 'ab', 'aＡ', '', null])
    expect(await found(run, 'greaterThan', 'a\0z')).toEqual([1, 2])
    expect(await found(run, 'lessThanOrEqual', 'a\0z')).toEqual([0])
    expect(await found(run, 'greaterThanOrEqual', 'a\ud800')).toEqual([2])
    expect(await found(run, 'lessThan', 'a\ud800')).toEqual([0, 1])
  })

  test('JSON that is no list is not blank, and has no elements', async () => {
    const stored = ['["a"]', '"a"', '{"k":"a"}', '[ ]', 'null', null]
    const run = await runOver(dialect === 'postgres' ? 'jsonb' : 'text', stored, { type: 'list' })
    expect(await found(run, 'isEmpty')).toEqual([3, 4, 5])
    expect(await found(run, 'isNotEmpty')).toEqual([0, 1, 2])
    expect(await found(run, 'contains', 'a')).toEqual([0])
  })

  test('empty text in a date field is blank', async () => {
    const run = await runOver('varchar(10)', ['', '2025-01-31', '2025-01-30', null], { type: 'date' })
    expect(await found(run, 'isEmpty')).toEqual([0, 3])
    expect(await found(run, 'lessThan', '2025-01-31')).toEqual([2])
    await expectOrder(run, 'asc', [2, 1, 0, 3])
  })

  test('a comment in raw SQL swallows nothing, and a raw union is refused', async () => {
    await database.run(
      'create table noted (id integer, v integer)',
      'insert into noted values (1, 3), (2, 5), (3, 4)',
    )
    const noted = database.db.selectFrom('noted').select(['id', 'v'])
    const options = {
      dialect,
      key: 'id',
      fields: [{ field: 'v', type: 'integer' }],
      normalize: true,
      version: 2,
    }
    const over = (select) => (parts) => executeQuery(database.db, select, createQuery(parts), options)
    const query = {
      sort: [{ field: 'v', order: 'desc' }],
      filter: { field: 'v', action: 'notEqual', value: 3 },
    }
    for (const select of [noted, noted.distinct()]) {
      for (const commented of [select.where(sql`v > ${0} -- why`), select.modifyEnd(sql`-- tag`)]) {
        expect((await over(commented)(query)).total).toBe(2)
        expect(ids(await walk(over(commented), { ...query, pageItems: 1 }))).toEqual([2, 3])
      }
    }
    await expect(over(noted.modifyEnd(sql`union select 4, 4`))({})).rejects.toThrow('"union" in `modifyEnd`')
  })

  if (dialect !== 'sqlite') {
    test('numbers that are kept as text are read as numbers', async () => {
      const run = await runOver('varchar(9)', ['10', '9', '', '1.50', 'n/a', null], { type: 'number' })
      expect(await valuesOf(run)).toEqual([10, 9, '', 1.5, 'n/a', null])
      expect(await found(run, 'equal', 1.5)).toEqual([3])
      expect(await found(run, 'lessThan', 10)).toEqual([1, 3])
      await expectOrder(run, 'asc', [3, 1, 0, 2, 4, 5])
      expect((await run({}, 'max')).aggregates).toEqual({ v: 10 })
      expect((await run({}, 'sum')).aggregates).toEqual({ v: 20.5 })
    })

    test('a decimal is compared with more digits than its column has', async () => {
      const run = await runOver('decimal(40, 30)', ['0.1', '0.2'], { type: 'number' })
      const value = `0.1${'0'.repeat(90)}1`
      expect(await found(run, 'equal', value)).toEqual([])
      expect(await found(run, 'lessThan', value)).toEqual([0])
    })
  }

  if (dialect === 'postgres') {
    test('an oid is an integer', async () => {
      const run = await runOver('oid', [1, 4_000_000_000], { type: 'integer' })
      expect((await run({}, 'sum')).aggregates).toEqual({ v: 4_000_000_001 })
    })
  }

  if (dialect === 'mariadb') {
    test('groups and their figures tell apart the hour that the session shows twice', async () => {
      const [first, second] = ['2025-11-02T05:30:00.000Z', '2025-11-02T06:10:00.000Z']
      await database.db.connection().execute(async (db) => {
        await sql`create table twice (id integer, kind integer, v timestamp null)`.execute(db)
        await sql`set time_zone = '+00:00'`.execute(db)
        await sql`insert into twice values (1, 1, '2025-11-02 06:10:00'), (2, 1, '2025-11-02 05:30:00'), (3, 1, null)`.execute(
          db,
        )
        await sql`set time_zone = default`.execute(db)
      })
      const fields = [
        { field: 'kind', type: 'integer' },
        { field: 'v', type: 'datetime' },
      ]
      const aggregates = ['min', 'max'].map((name) => ({ name, field: 'v', aggregate: name }))
      const options = { dialect, key: 'id', fields, normalize: true, version: 2, timeZone: 'UTC' }
      const groupsBy = async (field) => {
        const query = createQuery({ groupBy: [{ field }], aggregates })
        return (await executeQuery(database.db, database.db.selectFrom('twice').selectAll(), query, options))
          .groups
      }
      expect((await groupsBy('kind'))[0].aggregates).toEqual({ min: first, max: second })
      expect((await groupsBy('v')).map(({ keys }) => keys[0])).toEqual([first, second, null])
    })

    test('a sum of floats is a number', async () => {
      const run = await runOver('float', [3e38, 1], { type: 'number' })
      expect((await run({}, 'sum')).aggregates.v).toBe(Math.fround(3e38))
    })

    test('text and numbers are not left as bytes by a driver that converts nothing', async () => {
      await database.run(
        'create table uncast (id integer, v varchar(9))',
        `insert into uncast values (7, 'é')`,
      )
      const db = new Kysely({
        dialect: new MysqlDialect({ pool: createPool({ ...database.connection, typeCast: false }) }),
      })
      onTestFinished(() => db.destroy())
      const fields = [{ field: 'id', type: 'integer' }, { field: 'v' }]
      const { items } = await executeQuery(db, db.selectFrom('uncast').selectAll(), createQuery(), {
        dialect,
        key: 'id',
        fields,
        normalize: true,
      })
      expect(items).toEqual([{ id: 7, v: 'é' }])
    })

    test('a set is a list', async () => {
      const run = await runOver(`set('b', 'a', 'c"')`, ['b,a', 'c"', '', null], { type: 'list' })
      expect(await valuesOf(run)).toEqual([['b', 'a'], ['c"'], [], null])
      expect(await found(run, 'contains', 'a')).toEqual([0])
      expect(await found(run, 'isEmpty')).toEqual([2, 3])
    })

    test.each([
      ['varbinary(9)', ['E', 'a', 'é']],
      ['json', MYSQL ? ['[1]', '[2]', '{"a": 1}'] : ['"a"', '"b"', '{"a":1}']],
    ])('the text of %s finds its row, and a cursor passes it', async (column, stored) => {
      const run = await runOver(column, stored, { type: 'text' }, { collation: MYSQL_COLLATION })
      expect(await valuesOf(run)).toEqual(stored)
      for (const [id, value] of stored.entries()) expect(await found(run, 'equal', value)).toEqual([id])
      await expectOrder(run, 'asc', [0, 1, 2])
    })
  }

  const keyColumns = ['integer', dialect === 'mariadb' ? 'varchar(700)' : 'text']
  test.each(keyColumns)('a cursor passes a null in a key of %s', async (column) => {
    const cases = [
      ['v', [1, 2, null, 3, 4]],
      [
        ['same', 'v'],
        [1, 2, null, 3, 4],
      ],
      [
        ['v', 'id'],
        [1, null, 1, null, 2, null],
      ],
    ]
    for (const [key, values] of cases) {
      const run = await runOver(column, values, {}, { key })
      for (const sort of [[], [{ field: 'same', order: 'asc' }], [{ field: 'same', order: 'desc' }]]) {
        const all = ids((await run({ sort })).items)
        expect(all.toSorted()).toEqual([...values.keys()])
        for (const pageItems of [1, 2, 3, 4]) expect(ids(await walk(run, { sort, pageItems }))).toEqual(all)
      }
    }
  })

  for (const [type, column, blank, [low, high]] of BLANKS[dialect]) {
    test(`${blank} in ${column} is blank`, async () => {
      const run = await runOver(column, [blank, high, null, low, blank], { type })
      expect(await valuesOf(run)).toEqual([null, high, null, low, null])
      expect(await found(run, 'isEmpty')).toEqual([0, 2, 4])
      expect(await found(run, 'isNotEmpty')).toEqual([1, 3])
      expect(await found(run, 'greaterThan', low)).toEqual([1])
      expect(await found(run, 'lessThan', high)).toEqual([3])
      await expectOrder(run, 'asc', [3, 1, 0, 2, 4])
      await expectOrder(run, 'desc', [1, 3, 0, 2, 4])
      const figures = { min: low, max: high, count: 2, ...(type === 'number' && { sum: 3.5, average: 1.75 }) }
      for (const [aggregate, v] of Object.entries(figures))
        expect((await run({}, aggregate)).aggregates).toEqual({ v })
    })
  }

  test('a cursor passes every one of texts that differ only near their end', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((end) => 'x'.repeat(600) + end)
    const run = await runOver('varchar(700)', [b, c, a, 'y', null, b, ''])
    await expectOrder(run, 'asc', [2, 0, 5, 1, 3, 4, 6])
    await expectOrder(run, 'desc', [3, 1, 0, 5, 2, 4, 6])
  })

  for (const column of dialect === 'mariadb' ? ['varchar(20)', 'varchar(255)', 'varchar(700)', 'text'] : []) {
    test.each([
      ...(MYSQL
        ? []
        : [
            ['nopad_as_cs', [3, 1, 0, 4, 2], [2, 0, 4, 1, 3]],
            ['ai_cs', [0, 3, 4, 1, 2], [2, 1, 0, 3, 4]],
          ]),
      ['as_cs', [3, 1, 0, 4, 2], [2, 0, 4, 1, 3]],
      ['as_ci', [1, 3, 0, 4, 2], [2, 0, 4, 1, 3]],
    ])(`a ${column} is sorted by accent and case as %s says`, async (levels, ascending, descending) => {
      const collation = `utf8mb4_${MYSQL ? '0900' : 'uca1400'}_${levels}`
      const values = ['áb', 'Ab', 'c', 'ab', levels === 'as_cs' && !MYSQL ? 'áb ' : 'áb']
      for (const run of [
        await runOver(column, values, {}, { collation }),
        await runOver(`${column} collate ${collation}`, values),
      ]) {
        await expectOrder(run, 'asc', ascending)
        await expectOrder(run, 'desc', descending)
      }
    })
  }

  test('a cursor that would skip a row with the same key is refused', async () => {
    const run = await runOver('integer', [1, 2, 2, 3], { type: 'integer' }, { key: 'v' })
    await expect(walk(run, { pageItems: 2 })).rejects.toThrow('two rows have the same `key`')
  })

  const caseless = { postgres: 'text collate caseless', mariadb: 'varchar(9)', sqlite: 'text collate nocase' }
  test('so is one that would skip a key which only the database takes for the same', async () => {
    if (dialect === 'postgres')
      await database.run(
        "create collation caseless (provider = icu, locale = '@colStrength=secondary', deterministic = false)",
      )
    const cases = [[caseless[dialect], ['a', 'b', 'B', 'c']]]
    if (dialect === 'postgres') cases.push(['numeric', ['0.5', '1.0', '1.00', '2']])
    for (const [column, values] of cases) {
      const run = await runOver(column, values, {}, { key: 'v' })
      for (const sort of [[], [{ field: 'same', order: 'desc' }]]) {
        await expect(walk(run, { sort, pageItems: 2 })).rejects.toThrow('two rows have the same `key`')
        expect(await walk(run, { sort, pageItems: 3 })).toHaveLength(4)
      }
    }
  })

  test.each([
    [
      ['9223372036854775807', '9223372036854775807', null, '1'],
      '18446744073709551615',
      '6148914691236517205',
    ],
    [['-9223372036854775808', '-9223372036854775808'], '-18446744073709551616', '-9223372036854775808'],
    [['9223372036854775807', '5', '-9223372036854775806'], 6, 2],
    [['5000000000', '-2'], 4999999998, 2499999999],
  ])('the sum of %j has every digit', async (values, sum, average) => {
    const run = await runOver('bigint', values, { type: 'integer' })
    expect((await run({}, 'sum')).aggregates).toEqual({ v: sum })
    expect((await run({}, 'average')).aggregates).toEqual({ v: average })
  })

  test('large integers and fractions add up together', async () => {
    const run = await runOver('decimal(20, 2)', ['5000000000', '0.25'], { type: 'number' })
    expect((await run({}, 'sum')).aggregates).toEqual({ v: 5000000000.25 })
  })

  test('half a surrogate pair is in no text', async () => {
    const run = await runOver('varchar(9)', ['é😀', '\uFFFD'])
    expect(await found(run, 'contains', '\uD83D')).toEqual([])
    expect(await found(run, 'notContains', '\uD83D')).toEqual([0, 1])
    expect(await found(run, 'contains', '😀')).toEqual([0])
  })

  test('a list that is null in JSON comes out as null', async () => {
    const column = { postgres: 'jsonb', mariadb: 'json', sqlite: 'text' }[dialect]
    expect(await valuesOf(await runOver(column, ['null', '["a"]'], { type: 'list' }))).toEqual([null, ['a']])
  })

  test('cursors are right beside plugins that parse text', async () => {
    const stamp = '2025-01-31T15:30:00.000Z'
    const texts = ['[1, 2]', '[1, 3]', '[1, 3]', '{"a": 1}', stamp, stamp, '~', null]
    const rows = texts.map((text, id) => `(${id}, ${text && `'${text}'`})`)
    await database.run('create table parsed (id integer, v varchar(30))', `insert into parsed values ${rows}`)
    const parse = (row) => Object.entries(row).map(([name, v]) => [name, v === stamp ? new Date(v) : v])
    const dates = {
      transformQuery: ({ node }) => node,
      transformResult: async ({ result }) => ({ rows: result.rows.map(parse).map(Object.fromEntries) }),
    }
    const plain = database.db.selectFrom('parsed').selectAll()
    const select = plain.withPlugin(new ParseJSONResultsPlugin()).withPlugin(dates)
    const options = { dialect, key: 'id', fields: [{ field: 'v' }], version: 2 }
    const over = (select) => (parts) => executeQuery(database.db, select, createQuery(parts), options)
    for (const order of ['asc', 'desc']) {
      const sort = [{ field: 'v', order }]
      const { items } = await over(plain)({ sort })
      const walked = await walk(over(select), { sort, pageItems: 1 })
      expect(walked.map(({ id }) => id)).toEqual(items.map(({ id }) => id))
      expect(walked.find(({ id }) => id === 0).v).toEqual([1, 2])
    }
  })

  const jsonColumn = { postgres: 'jsonb', mariadb: 'json', sqlite: 'text' }[dialect]

  test('the long numbers of a list keep their digits and find their rows', async () => {
    // MySQL itself stores a fraction in JSON as a double.
    const numbers = [
      '9007199254740993',
      '9007199254740992',
      ...(MYSQL && dialect === 'mariadb' ? [] : ['1234567890123456789.25']),
    ]
    const run = await runOver(
      jsonColumn,
      numbers.map((digits) => `[${digits}]`),
      { type: 'list' },
    )
    expect(await valuesOf(run)).toEqual(numbers.map((digits) => [digits]))
    for (const [id, digits] of numbers.entries()) expect(await found(run, 'contains', digits)).toEqual([id])
  })

  test('text in a list is found however its JSON is escaped', async () => {
    const lists = ['["é/%😀"]', String.raw`["a", "\u00e9\/%\ud83d\ude00"]`, String.raw`["\u00E9/%😀"]`]
    const others = ['["É/%😀"]', '["é/x😀"]', '["é/%😀 "]', '[{"a": "é/%😀"}]']
    const literals = [...lists, ...others].map((json) =>
      dialect === 'mariadb' ? json.replaceAll('\\', '\\\\') : json,
    )
    const run = await runOver(jsonColumn, literals, { type: 'list' })
    expect(await found(run, 'contains', 'é/%😀')).toEqual([0, 1, 2])
    expect(await found(run, 'notContains', 'é/%😀')).toEqual([3, 4, 5, 6])
  })

  test.each(['a', 'é', 1, 0, true, false, '["a"]'])(
    'a list has %j only as an element of its own',
    async (value) => {
      const others = ['a', 'é', 1, 0, true, false, '1', 'true', null].filter((other) => other !== value)
      const nested = [[value], { a: value }, [[value], 2], []]
      const lists = [[value], [...nested, value], [value, ...nested], nested, [[value]], [...others, ['a']]]
      const literals = lists.map((list) =>
        JSON.stringify(list).replaceAll('\\', dialect === 'mariadb' ? '\\\\' : '\\'),
      )
      const run = await runOver(jsonColumn, literals, { type: 'list' })
      expect(await found(run, 'contains', value)).toEqual([0, 1, 2])
      expect(await found(run, 'in', [value, 'z'])).toEqual([0, 1, 2])
      expect(await found(run, 'notContains', value)).toEqual([3, 4, 5])
    },
  )

  if (dialect === 'sqlite') {
    test('a space is not blank under RTRIM', async () => {
      const run = await runOver('text collate rtrim', ['', ' ', 'a', null])
      expect(await found(run, 'isEmpty')).toEqual([0, 3])
      expect(await found(run, 'isNotEmpty')).toEqual([1, 2])
      await expectOrder(run, 'asc', [1, 2, 0, 3])
    })
  }

  if (dialect === 'mariadb' && !MYSQL) {
    test('null stays null in Oracle mode', () =>
      database.db.connection().execute(async (db) => {
        await database.run(
          'create table oracle (id int, v bigint)',
          'insert into oracle values (1, null), (2, 5), (3, null)',
        )
        await sql`set @mode = @@sql_mode, sql_mode = 'ORACLE'`.execute(db)
        const options = {
          dialect,
          key: 'id',
          fields: [{ field: 'v', type: 'integer' }],
          normalize: true,
          version: 2,
        }
        const run = (parts) =>
          executeQuery(db, db.selectFrom('oracle').selectAll(), createQuery(parts), options)
        try {
          const items = await walk(run, { sort: [{ field: 'v', order: 'asc' }], pageItems: 1 })
          expect(items.map(({ v }) => v)).toEqual([5, null, null])
        } finally {
          await sql`set sql_mode = @mode`.execute(db)
        }
      }))

    test('a number of two digits is no short form of a year', async () => {
      const run = await runOver('year', [1999, 2025], { type: 'integer' })
      expect(await found(run, 'equal', 25)).toEqual([])
      expect(await found(run, 'greaterThan', 25)).toEqual([0, 1])
      expect(await found(run, 'equal', 2025)).toEqual([1])
    })
  }

  if (dialect === 'postgres') {
    test('a domain over an enum can be filtered, and be the key', async () => {
      await database.run("create type grade as enum ('z', 'a')", 'create domain mark as grade')
      const run = await runOver('mark', ['a', 'z'], {}, { key: 'v' })
      expect(await found(run, 'equal', 'z')).toEqual([1])
      expect(await found(run, 'in', ['a', 'unknown'])).toEqual([0])
      expect(ids(await walk(run, { pageItems: 1 }))).toEqual([1, 0])
    })

    test('a list of instants is in UTC', async () => {
      const stored = ['{2025-01-31T10:00Z,2025-01-31T10:00:00.000001Z,NULL,infinity}', '{}', null]
      const run = await runOver('timestamptz[]', stored, { type: 'list' })
      const first = ['2025-01-31T10:00:00.000Z', '2025-01-31T10:00:00.000001Z', null, 'infinity']
      expect(await valuesOf(run)).toEqual([first, [], null])
      expect(await found(run, 'contains', first[0])).toEqual([0])
    })

    test('citext sorts by case too in a given collation', async ({ skip }) => {
      const { rows } = await sql`select 1 from pg_available_extensions where name = 'citext'`.execute(
        database.db,
      )
      skip(!rows.length, 'this PostgreSQL has no citext')
      await database.run('create extension if not exists citext')
      const run = await runOver('citext', ['A', 'a', 'b', 'A'], {}, { collation: 'und-x-icu' })
      await expectOrder(run, 'asc', [1, 0, 3, 2])
    })

    test.each([
      ['inet', ['10.0.0.1', '9.0.0.0/8', null], ['10.0.0.1', '9.0.0.0/8', null]],
      ['jsonb', ['"a"', '"b"', 'null'], ['a', 'b', null]],
    ])('the text of %s finds its row', async (column, stored, shown) => {
      const run = await runOver(column, stored, { type: 'text' })
      expect(await valuesOf(run)).toEqual(shown)
      for (const [id, value] of shown.entries()) expect(await found(run, 'equal', value)).toEqual([id])
      await expectOrder(run, 'desc', [1, 0, 2])
    })
  }
})
