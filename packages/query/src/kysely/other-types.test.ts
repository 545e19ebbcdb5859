// Fields over columns of another type than their own, and sessions with unusual settings.
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { describeDatabases } from '../../../../tests/testing/databases.ts'
import { createQuery } from '../index.ts'
import { executeQuery } from './index.ts'
import { walk } from './testing/walk.ts'

describeDatabases(['PostgreSQL', 'MariaDB'], (database) => {
  const { dialect } = database
  const isPostgres = dialect === 'postgres'
  let tables = 0
  async function runOver(column, values, type, db = database.db) {
    const name = `other${++tables}`
    const rows = [...values.map((value) => `'${value}'`), null].map((value, id) => `(${id}, ${value})`)
    await database.run(`create table ${name} (id integer, v ${column})`, `insert into ${name} values ${rows}`)
    const fields = [{ field: 'v', type }]
    const options = { dialect, key: 'id', fields, normalize: true, version: 2, timeZone: 'Asia/Tokyo' }
    return (parts) => executeQuery(db, db.selectFrom(name).selectAll(), createQuery(parts), options)
  }
  const ids = (items) => items.map(({ id }) => id)
  const valuesOf = async (run) => (await run({})).items.map(({ v }) => v).slice(0, -1)
  const found = async (run, action, value) =>
    ids((await run({ filter: { field: 'v', action, value } })).items)
  const keysOf = async (run, bucket) =>
    (await run({ groupBy: [{ field: 'v', bucket }] })).groups.map(({ keys }) => keys[0]).slice(0, -1)
  const sumOf = async (run) =>
    (await run({ aggregates: [{ name: 'sum', field: 'v', aggregate: 'sum' }] })).aggregates.sum

  /** The rows must have been stored in ascending order. */
  async function expectValues(run, expected) {
    expect(await valuesOf(run)).toEqual(expected)
    expect(await keysOf(run)).toEqual(expected)
    for (const [id, value] of expected.entries()) expect(await found(run, 'equal', value)).toEqual([id])
    const sort = [{ field: 'v', order: 'desc' }]
    const { next: after } = await run({ sort, after: '', pageItems: 1 })
    expect(ids((await run({ sort, after, pageItems: 1 })).items)).toEqual([expected.length - 2])
    expect(ids(await walk(run, { sort, pageItems: 1 }))).toEqual([
      ...[...expected.keys()].reverse(),
      expected.length,
    ])
  }

  async function enumOf(...labels) {
    const type = `enum (${labels.map((label) => `'${label}'`)})`
    if (isPostgres) await database.run(`create type labels${tables} as ${type}`)
    return isPostgres ? `labels${tables}` : type
  }

  test('a number field over an enum goes by the labels, not their positions', async () => {
    const run = await runOver(await enumOf(10, 1, 3), [1, 3, 10], 'integer')
    await expectValues(run, [1, 3, 10])
    expect(await found(run, 'greaterThan', 2)).toEqual([1, 2])
    expect(await sumOf(run)).toBe(14)
  })

  test.each([
    ['0', '1'],
    ['false', 'true'],
  ])('a boolean field over the labels %s and %s finds its rows', async (...labels) => {
    for (const column of [await enumOf(...labels), 'varchar(5)']) {
      const run = await runOver(column, labels, 'boolean')
      expect(await valuesOf(run)).toEqual([false, true])
      expect([await found(run, 'equal', false), await found(run, 'equal', true)]).toEqual([[0], [1]])
    }
  })

  test.each(['text', undefined])('a timestamp is found as it came out, with the type %s', async (type) => {
    const clocks = ['2025-01-30T10:00:00', '2025-01-31T10:00:00.500', '2025-02-01T10:00:00.000001']
    await expectValues(await runOver(isPostgres ? 'timestamp' : 'datetime(6)', clocks, type), clocks)

    const column = isPostgres ? 'timestamptz' : 'timestamp(6) null'
    const instants = await valuesOf(await runOver(column, clocks, 'datetime'))
    const run = await runOver(column, clocks, type)
    await expectValues(run, instants)
    expect(await found(run, 'endsWith', '.500Z')).toEqual([1])
  })

  test.each([
    ['Z', '2025-01-31T14:30:00Z', '2025-01-31T15:30:00.5Z'],
    ['an offset', '2025-01-31T11:00:00-03:30', '2025-01-31T12:00:00.5-03:30'],
    ['a short offset', '2025-01-31 16:30:00+02', '2025-01-31 17:30:00.5+02'],
    ['no zone', '2025-01-31 23:30:00', '2025-02-01 00:30:00.5'],
  ])('a datetime field over text with %s is read as moments', async (_, ...stored) => {
    const run = await runOver('varchar(40)', stored, 'datetime')
    await expectValues(run, await valuesOf(run))
    expect(await found(run, 'equal', '2025-01-31T14:30:00Z')).toEqual([0])
    expect(await found(run, 'equal', '2025-02-01')).toEqual([1])
    expect(await keysOf(run, 'day')).toEqual(['2025-01-31', '2025-02-01'])
  })

  test('a raw range is refused', async () => {
    const select = database.db.selectFrom('any').select('id')
    const options = { dialect, key: 'id', fields: [] }
    await expect(
      executeQuery(database.db, select.modifyEnd(sql`limit 5`), createQuery(), options),
    ).rejects.toThrow('"limit" in `modifyEnd`')
  })

  if (isPostgres) {
    test.each([
      ['real', [0.1, 12345.67, 16777216], 16789561.77],
      ['double precision', [0.3, 0.30000000000000004, 2], 2.6],
    ])('%s keeps its digits in a session that prints fewer', (column, values, sum) =>
      database.db.transaction().execute(async (db) => {
        await sql`set local extra_float_digits = 0`.execute(db)
        const run = await runOver(column, values, 'number', db)
        await expectValues(run, values)
        expect(await sumOf(run)).toBeCloseTo(sum, 3)
        expect(await valuesOf(await runOver(column, ['NaN', '-Infinity'], 'number', db))).toEqual([
          null,
          '-Infinity',
        ])
      }),
    )
  } else {
    test.each(['json', 'text'])('the key of a group over %s is its text', async (column) => {
      await expectValues(await runOver(column, ['[1]', '[2]'], 'text'), ['[1]', '[2]'])
    })
  }
})
