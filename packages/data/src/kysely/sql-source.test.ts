import { createQuery } from '@strapvue/query'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { describeDatabases, USUAL_DATABASES } from '../../../../tests/testing/databases.ts'
import { overHttp, sqlStore } from '../testing/stores.ts'

const errorsOf = (call) =>
  call.then(
    () => 'stored',
    (error) => error.errors ?? error.message,
  )

describeDatabases(USUAL_DATABASES, (database) => {
  const store = sqlStore(database)
  const { dialect } = database
  const pick = (sqlite, postgres, mariadb) => ({ sqlite, postgres, mariadb })[dialect]

  test('every value comes back as it was written, and does not conflict with itself', async () => {
    await store.fill(
      'kinds',
      `id bigint primary key, big bigint, exact ${pick('text', 'numeric(30, 9)', 'decimal(30, 9)')}, ratio ${pick('real', 'real', 'float')},
      wall ${pick('text', 'timestamp', 'datetime(6)')}, instant ${pick('text', 'timestamptz', 'timestamp(6) null')}, clock ${pick('text', 'time', 'time(6)')},
      tags ${pick('text', 'text[]', 'json')}, marks ${pick('text', 'jsonb', 'json')}, code varchar(9)`,
    )
    const types = {
      big: 'integer',
      exact: 'number',
      ratio: 'number',
      wall: 'datetime',
      instant: 'datetime',
      clock: 'time',
      tags: 'list',
      marks: 'list',
      code: undefined,
    }
    const source = overHttp(
      store.open('kinds', { fields: Object.entries(types).map(([field, type]) => ({ field, type })) }),
    )
    const values = {
      big: '9007199254740993',
      exact: '12345678901234567.123456789',
      ratio: 0.1,
      wall: '2025-03-30T02:30:00.123456',
      instant: '2025-01-31T23:30:00.000001Z',
      clock: '23:59:59.5',
      tags: ['a"b', 'c,d'],
      marks: [1, 2.5],
      code: '007',
    }
    const id = '9007199254740995'
    expect(await source.create([{ id, ...values }])).toEqual([{ id, ...values }])
    const blanks = Object.fromEntries(Object.keys(values).map((name) => [name, null]))
    for (const [name, near] of [
      ['big', '9007199254740992'],
      ['instant', '2025-01-31T23:30:00.000Z'],
    ])
      await expect(source.update([{ key: id, values: blanks, previous: { [name]: near } }])).rejects.toThrow(
        'changed',
      )
    expect(await source.update([{ key: id, values: blanks, previous: values }])).toEqual([{ id, ...blanks }])
    expect(await source.get(['9007199254740996'])).toEqual([])
    expect(await source.update([{ key: id, values: { code: true } }])).toMatchObject([{ code: 'true' }])
    if (dialect === 'sqlite') return
    const ratio = (ratio) => errorsOf(source.update([{ key: id, values: { ratio } }]))
    expect([await ratio(1 / 3), await ratio(16_777_216), await ratio(16_777_217)]).toEqual([
      'stored',
      'stored',
      { ratio: 'This number has too many digits to be stored exactly.' },
    ])
    const [{ instant }] = await source.update([{ key: id, values: { instant: '2025-01-31T09:00' } }], {
      timeZone: 'Asia/Tokyo',
    })
    expect(instant).toBe('2025-01-31T00:00:00.000Z')
  })

  test('long numbers in JSON keep their digits, and stay numbers when their neighbours change', async () => {
    const json = pick('text', 'jsonb', 'json')
    const long = '12345678901234567890'
    await store.fill('papers', `id KEY, marks ${json}, more ${json}`, [
      { id: 1, marks: `[${long}]`, more: `{"a":${long},"b":"${long}","c":0.12345678901234567891}` },
    ])
    const source = overHttp(
      store.open('papers', { fields: [{ field: 'marks', type: 'list' }, { field: 'more' }] }),
    )
    const textOf = async (column) => {
      const text = sql`select cast(${sql.ref(column)} as ${sql.raw(pick('text', 'text', 'char'))}) as held from papers`
      return (await text.execute(database.db)).rows[0].held.replaceAll(' ', '')
    }
    const [{ marks, more }] = await source.get([1])
    await source.update([{ key: 1, values: { marks: [1, ...marks] }, previous: { marks } }])
    expect(await textOf('marks')).toBe(`[1,${long}]`)
    if (dialect === 'sqlite') return
    expect(more).toEqual({ a: long, b: long, c: '0.12345678901234567891' })
    if (dialect !== 'postgres') return
    await source.update([{ key: 1, values: { more: { ...more, d: 1 } }, previous: { more } }])
    expect(await textOf('more')).toBe(`{"a":${long},"b":"${long}","c":0.12345678901234567891,"d":1}`)
  })

  test('a time or a key that the table would not keep is refused', async () => {
    await store.fill('visits', 'id KEY, seen date')
    const source = store.open('visits', { fields: [{ field: 'seen', type: 'datetime' }] })
    const refusal = 'This value cannot be stored.'
    expect(await errorsOf(source.create([{ id: 0 }]))).toEqual(pick('stored', 'stored', { id: refusal }))
    expect(await errorsOf(source.create([{ seen: '2025-01-31T00:00:00' }]))).toBe('stored')
    if (dialect !== 'sqlite')
      expect(await errorsOf(source.create([{ seen: '2025-01-31T15:30:00' }]))).toEqual({ seen: refusal })
  })

  test('a day over instants is the same by every route, and a skipped time is refused', async () => {
    const instant = pick('text', 'timestamptz', 'timestamp(6) null')
    await store.fill('dues', `id KEY, due ${instant}, seen ${instant}`)
    const open = (type) =>
      store.open('dues', {
        fields: [
          { field: 'due', type, aggregate: 'max' },
          { field: 'seen', type: 'datetime' },
        ],
        timeZone: 'Asia/Tokyo',
      })
    const [{ id }] = await open('datetime').create([
      { due: '2025-03-09T02:30:00Z', seen: '2025-03-09T02:30:00Z' },
    ])
    const source = overHttp(open('date'))
    const zone = { timeZone: 'America/Los_Angeles' }
    const list = (parts) => source.list(createQuery({ ...zone, ...parts }))
    const on = (field, value) => list({ filter: { field, action: 'equal', value } })
    const day = '2025-03-09'
    expect(await on('due', day)).toMatchObject({ items: [{ due: day }], aggregates: { due: day } })
    expect((await on('seen', '2025-03-08')).total).toBe(1)
    expect(JSON.stringify((await list({ groupBy: [{ field: 'due' }] })).groups)).not.toContain('03-08')
    expect(await source.get([id], zone)).toMatchObject([{ due: day }])
    await source.update([{ key: id, values: { due: '2025-03-20' }, previous: { due: day } }], zone)
    expect((await list()).items).toMatchObject([{ due: '2025-03-20' }])
    const seenAt = (seen) => errorsOf(source.update([{ key: id, values: { seen } }], zone))
    expect(await seenAt(`${day}T03:00`)).toBe('stored')
    if (dialect !== 'sqlite')
      expect(await seenAt(`${day}T02:30`)).toEqual({ seen: expect.stringContaining('clocks go forward') })
    const write = (seen) =>
      source.update([{ key: id, values: { seen: `${day}T12:00` } }], { ...zone, fieldZones: { seen } })
    await expect(write('Mars/Base')).rejects.toThrow('not a time zone')
    if (dialect !== 'sqlite')
      expect(await write('Europe/Berlin')).toMatchObject([{ seen: `${day}T11:00:00.000Z` }])
  })

  test('a broken constraint is a plain message at its field, through plugins too', async () => {
    await store.fill(
      'makers',
      'id KEY, tenant_id integer, short_name varchar(5) not null, price decimal(6, 2) check (price >= 0), constraint one_name unique (tenant_id, short_name)',
      [{ id: 1, tenant_id: 1, short_name: 'Taken' }],
    )
    await store.fill('parts', 'id KEY, maker_id integer, foreign key (maker_id) references makers (id)', [
      { id: 1, maker_id: 1 },
    ])
    const db = database.db.withPlugin(new CamelCasePlugin())
    const makers = overHttp(
      store.open(
        'makers',
        { fields: [{ field: 'shortName' }, { field: 'price', type: 'number' }], scope: { tenantId: 1 } },
        db,
      ),
    )
    const parts = overHttp(store.open('parts', { fields: [{ field: 'makerId', type: 'integer' }] }, db))
    expect(await errorsOf(makers.create([{ shortName: 'Taken' }]))).toEqual({
      shortName: 'Another record has this value.',
    })
    expect(await errorsOf(makers.create([{ shortName: null }]))).toEqual({
      shortName: 'This field is required.',
    })
    expect(await errorsOf(makers.create([{}]))).toEqual({ shortName: 'This field is required.' })
    expect(await errorsOf(makers.create([{ shortName: 'a', price: -1 }]))).toEqual({
      '': 'This value cannot be stored.',
    })
    expect(await errorsOf(makers.remove([1]))).toEqual({ '': 'Other records still refer to this one.' })
    expect(await errorsOf(parts.create([{ makerId: 9 }]))).toEqual({
      [dialect === 'sqlite' ? '' : 'makerId']: 'The chosen record does not exist.',
    })
    if (dialect !== 'sqlite') {
      expect(await errorsOf(makers.create([{ shortName: 'Too long' }]))).toEqual({
        [dialect === 'mariadb' ? 'shortName' : '']: 'This text is too long.',
      })
      expect(await errorsOf(makers.create([{ shortName: 'a', price: 1.005 }]))).toEqual({
        price: 'This number has too many digits to be stored exactly.',
      })
    }
    expect((await makers.list(createQuery())).items).toEqual([{ id: 1, shortName: 'Taken', price: null }])
  })

  test('a batch creates a parent with its child, and no child of a row that it lacks', async () => {
    await store.fill('nodes', 'id KEY, name varchar(9), up integer, foreign key (up) references nodes (id)')
    const fields = [
      { field: 'name' },
      { field: 'up', type: 'integer', reference: { source: 'nodes', label: 'name' } },
    ]
    const source = overHttp(store.open('nodes', { fields }))
    expect(await errorsOf(source.create([{ id: 5 }, { id: 6, up: 7 }]))).toEqual({
      up: 'The chosen record does not exist.',
    })
    expect(await source.create([{ id: 5 }, { id: 6, up: 5 }])).toMatchObject([{ up: null }, { up: 5 }])
  })

  test('a fault tells the caller nothing of the database', async () => {
    const faults = []
    const source = overHttp(store.open('no_such_table', { fields: [] }), {
      onError: (error) => faults.push(error.message),
    })
    await expect(source.get([1])).rejects.toMatchObject({
      status: 500,
      message: 'The server could not do this.',
    })
    expect(faults).toEqual([expect.stringContaining('no_such_table')])
  })

  test('renamed, computed, joined and converted fields', async () => {
    await store.fill('towns', 'id KEY, name varchar(9)', [{ id: 1, name: 'Oslo' }])
    await store.fill('shops', 'id KEY, title varchar(9), cents integer, town integer', [
      { id: 1, title: 'A', cents: 150, town: 1 },
    ])
    const source = store.open('shops', {
      fields: [
        { field: 'about.name' },
        { field: 'city' },
        { field: 'rent', type: 'number' },
        { field: 'twice', type: 'integer' },
      ],
      join: (select) => select.leftJoin('towns', 'towns.id', 'shops.town'),
      columns: {
        'about.name': 'title',
        city: 'towns.name',
        twice: sql`cents * 2`,
        rent: { read: sql`cents / 100.0`, write: (rent) => ({ cents: Math.round(rent * 100) }) },
      },
    })
    expect(
      await source.update([
        {
          key: 1,
          values: { about: { name: 'B' }, rent: 2.25 },
          previous: { rent: 1.5, about: { name: 'A' } },
        },
      ]),
    ).toEqual([{ id: 1, about: { name: 'B' }, city: 'Oslo', rent: 2.25, twice: 450 }])
    expect(
      Object.keys(await errorsOf(source.create([{ city: 'x', twice: 1, about: { other: 1 } }]))),
    ).toEqual(['city', 'twice', 'about.other'])
    expect((await source.list(createQuery({ searchText: 'osl' }))).total).toBe(1)
  })

  test('a list of references is checked key by key, and searched by its labels', async () => {
    await store.fill('labels', 'id KEY, name varchar(9)', [
      { id: 1, name: 'Red' },
      { id: 2, name: 'Blue' },
    ])
    await store.fill('notes', `id KEY, marks ${pick('text', 'jsonb', 'json')}`, [{ id: 1, marks: '[1,9]' }])
    const source = store.open('notes', {
      fields: [
        { field: 'marks', type: 'list', searchable: true, reference: { source: 'labels', label: 'name' } },
      ],
      references: { labels: () => store.open('labels', { fields: [{ field: 'name' }] }) },
    })
    const count = async (searchText) => (await source.list(createQuery({ searchText }))).total
    expect([await count('red'), await count('blue')]).toEqual([1, 0])
    expect(await errorsOf(source.update([{ key: 1, values: { marks: [9, 8] } }]))).toEqual({
      marks: 'The chosen record does not exist.',
    })
    expect(await errorsOf(source.update([{ key: 1, values: { marks: [9, 2] } }]))).toBe('stored')
  })

  test('inside the app’s transaction, a refused call leaves that transaction as it was', async () => {
    await store.fill('names', 'id KEY, name varchar(9) unique')
    await database.db.transaction().execute(async (transaction) => {
      const source = store.open('names', { fields: [{ field: 'name' }] }, transaction)
      const [{ id }] = await source.create([{ name: 'a' }])
      await expect(source.create([{ name: 'b' }, { name: 'a' }])).rejects.toMatchObject({
        problems: [{ index: 1 }],
      })
      await source.update([{ key: id, values: { name: 'c' } }])
    })
    expect((await store.dump('names')).map(({ name }) => name)).toEqual(['c'])
  })

  test('a page takes as many statements whatever its length, also when sorted by a reference to its own table', async () => {
    await store.fill(
      'staff',
      'id KEY, name varchar(9), boss integer',
      Array.from({ length: 200 }, (_, at) => ({ id: at + 1, name: `n${999 - at}`, boss: 200 - at })),
    )
    const source = store.open('staff', {
      fields: [
        { field: 'name' },
        { field: 'boss', type: 'integer', reference: { source: 'staff', label: 'name' } },
      ],
    })
    async function statements(pageItems) {
      database.log.length = 0
      const { items } = await source.list(
        createQuery({ pageItems, sort: [{ field: 'boss', order: 'desc' }] }),
      )
      await source.get(items.map(({ boss }) => boss))
      expect(items[0].boss).toBe(1)
      return database.log.length
    }
    await statements(1)
    expect([await statements(5), await statements(150)]).toEqual(dialect === 'mariadb' ? [4, 4] : [3, 3])
  })
})
