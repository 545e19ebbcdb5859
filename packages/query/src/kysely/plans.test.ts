import { CamelCasePlugin, CompiledQuery } from 'kysely'
import { beforeAll, describe, expect, test } from 'vitest'
import { MYSQL } from '../../../../tests/testing/database-servers.ts'
import { describeDatabases } from '../../../../tests/testing/databases.ts'
import { FIELDS, scenariosFor, tableStatements } from '../../../../tests/testing/sql-scenarios.ts'
import { createQuery } from '../index.ts'
import { buildQuery, executeQuery, indexStatements } from './index.ts'

const ROWS = 30_000

function* nodesOf(value) {
  if (value === null || typeof value !== 'object') return
  yield value
  for (const part of Object.values(value)) yield* nodesOf(part)
}

// Each gives the plan as text, and how many rows were read. SQLite does not count them, so its plan must show it.
const EXPLAIN = {
  async postgres(run) {
    const [{ 'QUERY PLAN': plan }] = await run('explain (analyze, format json)')
    const scans = [...nodesOf(plan)].filter((node) => node['Relation Name'])
    return [
      JSON.stringify(plan),
      scans.reduce(
        (sum, scan) =>
          sum + (scan['Actual Rows'] + (scan['Rows Removed by Filter'] ?? 0)) * scan['Actual Loops'],
        0,
      ),
    ]
  },
  async mariadb(run) {
    const [{ ANALYZE: text }] = await run('analyze format=json')
    const scans = [...nodesOf(typeof text === 'string' ? JSON.parse(text) : text)].filter(
      (node) => node.table_name,
    )
    return [scans.map(({ key }) => key).join(), scans.reduce((sum, scan) => sum + (scan.r_rows ?? 0), 0)]
  },
  async sqlite(run) {
    const plan = (await run('explain query plan')).map(({ detail }) => detail).join('\n')
    return [plan, /SCAN orders(?! USING)|SCAN orders[^]*B-TREE FOR ORDER BY/.test(plan) ? ROWS : 0]
  },
}

// MySQL words its plans in another way.
describeDatabases(['SQLite', 'PostgreSQL', ...(MYSQL ? [] : ['MariaDB'])], (database) => {
  const { dialect } = database
  const options = { dialect, fields: FIELDS, key: 'id', version: 2, normalize: true }
  const select = () => database.db.selectFrom('orders').selectAll()
  const run = (parts, more) =>
    executeQuery(database.db, select(), createQuery(parts), { ...options, ...more })

  async function explain(statements) {
    const plans = []
    for (const { sql, parameters } of statements) {
      const run = async (prefix) =>
        (await database.db.executeQuery(CompiledQuery.raw(`${prefix} ${sql}`, parameters))).rows
      plans.push(await EXPLAIN[dialect](run))
    }
    return {
      plan: plans.map(([plan]) => plan).join('\n'),
      rowsRead: plans.reduce((sum, [, rows]) => sum + rows, 0),
    }
  }

  async function explainQuery(parts, more) {
    await run(parts, more)
    database.log.length = 0
    const result = await run(parts, more)
    return { ...result, ...(await explain([...database.log])) }
  }

  async function check({ query, byHand, index, counted, collation }) {
    const { items, plan, rowsRead } = await explainQuery(
      { ...query, summary: counted ? undefined : false },
      { collation },
    )
    const statement = CompiledQuery.raw(`select id from orders ${byHand} limit 20`)
    const { rows } = await database.db.executeQuery(statement)
    expect(rows.length).toBeGreaterThan(0)
    expect(items.map(({ id }) => ({ id }))).toEqual(rows)
    expect(plan).toContain(index)
    // PostgreSQL has no statistics for another collation, and may read this page by its key, whoever asks.
    const allowance = index.endsWith('range') ? (await explain([statement])).rowsRead : 0
    expect(rowsRead).toBeLessThan(200 + allowance)
  }

  beforeAll(() => database.run(...tableStatements(dialect, ROWS)), 180_000)

  const scenarios = scenariosFor(dialect)
  test.each(scenarios.filter(({ isSpecial }) => !isSpecial))('$name reads a plain index', check)

  test.each(['placed', 'amount', 'due'])(
    'a late page by cursor on %s reads no more than an early one',
    async (field) => {
      for (const order of ['asc', 'desc']) {
        const query = { sort: [{ field, order }], summary: false }
        const limits = { maxPageItems: ROWS }
        const { next: after } = await run(
          { ...query, after: '', pageItems: ROWS - 1000 },
          { limits, normalize: false },
        )
        const { items, plan, rowsRead } = await explainQuery({ ...query, after })
        expect(items).toHaveLength(20)
        expect(plan).toContain(`by_${field}`)
        expect(rowsRead).toBeLessThan(200)
      }
    },
  )

  test('the last page looks for blanks in the index', async () => {
    const query = { sort: [{ field: 'placed', order: 'desc' }], summary: false }
    const { next: after } = await run(
      { ...query, after: '', pageItems: ROWS - 5 },
      { limits: { maxPageItems: ROWS }, normalize: false },
    )
    const { items, next, rowsRead } = await explainQuery({ ...query, after })
    expect([items.length, next]).toEqual([5, undefined])
    expect(rowsRead).toBeLessThan(200)
  })

  test('a label that the enum lacks costs no more rows', async () => {
    const among = (...value) =>
      explainQuery({ filter: { field: 'status', action: 'in', value }, summary: false, pageItems: 1000 })
    const [known, mixed, unknown] = [await among('void'), await among('void', 'lost'), await among('lost')]
    expect(mixed.items).toEqual(known.items)
    expect(mixed.rowsRead).toBeLessThanOrEqual(known.rowsRead)
    expect(unknown.rowsRead).toBe(0)
  })

  test('a day of a timestamp reads a plain index', async () => {
    const { plan, total } = await explainQuery({
      filter: { field: 'placed', action: 'equal', value: '2022-02-02' },
    })
    expect(total).toBeGreaterThan(0)
    expect(plan).toContain('by_placed')
  })

  test('text equality from buildQuery reads a plain index', async () => {
    const { query } = scenarios.find(({ name }) => name === 'Text equals')
    const { plan, rowsRead } = await explain([
      buildQuery(select(), createQuery(query), options).page.compile(),
    ])
    expect([plan, rowsRead < 5]).toEqual([expect.stringContaining('by_name'), true])
  })

  describe('a second sort level', () => {
    const fields = [{ field: 'part', type: 'integer' }, ...FIELDS]
    const run = (parts) =>
      executeQuery(
        database.db,
        database.db.selectFrom('parts').selectAll(),
        createQuery({ ...parts, summary: false }),
        { ...options, fields },
      )
    beforeAll(
      () =>
        database.run(
          'create table parts as select id, id % 3 as part, amount, placed from orders where amount is not null',
          'create unique index parts_id on parts (id)',
          ...['amount', 'placed'].map((field) => `create index parts_${field} on parts (part, ${field}, id)`),
          dialect === 'mariadb' ? 'analyze table parts' : 'analyze parts',
        ),
      180_000,
    )

    // MariaDB reads an index in one direction only, and the key always ascends.
    const orders = dialect === 'mariadb' ? ['asc'] : ['asc', 'desc']
    test.each(
      orders.flatMap((order) => [
        ['amount', order],
        ['placed', order],
      ]),
    )('%s %s reads a composite index', async (field, order) => {
      const sort = [
        { field: 'part', order },
        { field, order },
      ]
      const { next: after } = await run({ sort, after: '', pageItems: 1000 })
      for (const [parts, offset] of [
        [{}, 0],
        [{ pageIndex: 2 }, 20],
        [{ after }, 1000],
      ]) {
        database.log.length = 0
        const { items } = await run({ sort, ...parts })
        const { plan, rowsRead } = await explain([...database.log])
        const byHand = `select id from parts order by part ${order}, ${field} ${order}, id limit 20 offset ${offset}`
        const { rows } = await database.db.executeQuery(CompiledQuery.raw(byHand))
        expect(items.map(({ id }) => ({ id }))).toEqual(rows)
        expect(plan).toContain(`parts_${field}`)
        expect(plan).not.toMatch(/B-TREE FOR (LAST 2 TERMS OF )?ORDER BY/)
        expect(rowsRead).toBeLessThan(200)
      }
    })
  })

  describe('with indexStatements', () => {
    const collation = { postgres: 'de-x-icu', sqlite: 'nocase' }[dialect]
    beforeAll(async () => {
      await database.run(dialect === 'mariadb' ? 'drop index by_name on orders' : 'drop index by_name')
      await database.run(...(await indexStatements(database.db, { ...options, collation, table: 'orders' })))
    }, 180_000)

    test.each(scenarios.filter(({ isSpecial }) => isSpecial))('$name reads its index', (scenario) =>
      check({ ...scenario, collation }),
    )

    test('a sort in the collation reads its index', async () => {
      const { plan, rowsRead } = await explainQuery(
        { sort: [{ field: 'name', order: 'desc' }], summary: false },
        { collation },
      )
      expect(plan).toContain(collation ? 'orders_name_sort' : 'orders_name_plain')
      expect(rowsRead).toBeLessThan(200)
    })

    test('names columns as plugins do, and passes over those of other tables', async () => {
      await database.run('create table order_notes (id integer primary key, long_note text, is_read boolean)')
      const statements = await indexStatements(database.db.withPlugin(new CamelCasePlugin()), {
        dialect,
        table: 'orderNotes',
        key: 'orderNotes.id',
        fields: [
          { field: 'note' },
          { field: 'customer' },
          { field: 'isRead', type: 'boolean', sortable: false, filterable: false },
        ],
        columns: { note: 'orderNotes.longNote', customer: 'customers.name' },
      })
      await database.run(...statements)
      expect(statements.join()).toContain('order_notes_long_note_plain')
      expect(statements.join()).not.toMatch(/customer|is_read/)
    })
  })
})
