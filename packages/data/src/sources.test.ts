import { createQuery } from '@strapvue/query'
import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { custom, RefusalError, sourceConformance } from './index.ts'
import { describeStores, overHttp } from './testing/stores.ts'

const by = (field, order = 'asc') => createQuery({ sort: [{ field, order }] })
const ids = ({ items }) => items.map(({ id }) => id)
const errorsOf = (call) =>
  call.then(
    () => 'stored',
    (error) => error.errors ?? error.name,
  )

describeStores((store) => {
  describe.each([
    ['directly', (source) => source],
    ['through HTTP', overHttp],
  ])('%s', (_, reach) => {
    const cases = sourceConformance(async ({ rows, fields }) => {
      const columns =
        'id KEY, name varchar(100) not null, stock integer, price decimal(10, 2), active boolean, since date, secret text'
      await store.fill(
        'goods',
        columns,
        rows.map((row) => ({ ...row, secret: 's' })),
      )
      return reach(store.open('goods', { fields }))
    })
    test.each(cases)('$name', async ({ run }) => expect(await run()).toBe(true))
  })

  describe('with tenants and references', () => {
    const fields = [
      { field: 'name' },
      { field: 'stock', type: 'integer', aggregate: 'sum', readonly: (row) => row.name === 'Frozen' },
      { field: 'country' },
      { field: 'supplierId', type: 'integer', reference: { source: 'suppliers', label: 'name' } },
    ]
    const supplierFields = [{ field: 'name' }, { field: 'country' }]
    const open = (tenant, more) => {
      const suppliers = store.open('suppliers', { fields: supplierFields, scope: { tenant } })
      return store.open('products', { fields, scope: { tenant }, references: { suppliers }, ...more })
    }
    const product = (id, tenant, name, supplierId) => ({
      id,
      tenant,
      name,
      supplierId,
      stock: id,
      country: 'DE',
      locked: id === 2,
    })
    async function fill() {
      await store.fill('suppliers', 'id KEY, tenant varchar(9), name varchar(40), country varchar(2)', [
        { id: 1, tenant: 'a', name: 'Zinc', country: 'DE' },
        { id: 2, tenant: 'a', name: 'Émail', country: 'FR' },
        { id: 3, tenant: 'A', name: 'Hidden', country: 'DE' },
        { id: 4, tenant: 'a', name: 'Alu', country: 'DE' },
      ])
      await store.fill(
        'products',
        'id KEY, tenant varchar(9), name varchar(40), stock integer, country varchar(2), locked boolean, "supplierId" integer',
        [
          product(1, 'a', 'Nail', 1),
          product(2, 'a', 'Pot', 4),
          product(3, 'a', 'Frozen', 3),
          product(4, 'A', 'Theirs', 3),
          product(5, 'b', 'Other', null),
        ],
      )
    }
    beforeEach(fill)

    test('checks the references inside a list’s rows', async () => {
      const filter = ({ country }) => ({ field: 'country', action: 'equal', value: country })
      const reference = { source: 'suppliers', label: 'name' }
      const memberReferences = { supplierId: { ...reference, filter }, 'parts.makerId': reference }
      const list = { field: 'items', type: 'list' }
      const line = (supplierId, country = 'DE') => ({ supplierId, country })
      const stored = [line(99), line(1)]
      await store.fill('orders', 'id KEY, tenant varchar(9), items json', [
        { id: 1, tenant: 'a', items: store.isSql ? JSON.stringify(stored) : stored },
      ])
      const suppliers = store.open('suppliers', { fields: supplierFields, scope: { tenant: 'a' } })
      const openWith = (...own) =>
        store.open('orders', { fields: own, scope: { tenant: 'a' }, references: { suppliers } })
      const orders = overHttp(openWith({ ...list, memberReferences }))
      const write = (...items) => errorsOf(orders.update([{ key: 1, values: { items } }]))
      const gone = 'The chosen record does not exist.'
      expect(await write(line(1), line(3))).toEqual({ 'items.1.supplierId': gone })
      expect(await write({ parts: [{}, { makerId: 3 }] })).toEqual({ 'items.0.parts.1.makerId': gone })
      expect(await write(line(1, 'FR'))).toEqual({
        'items.0.supplierId': 'The chosen record is not among the choices.',
      })
      for (const misshapen of ['{"supplierId":3}', line({ id: 3 })])
        expect(Object.keys(await write(misshapen))).toEqual(['items'])
      expect(await errorsOf(orders.create([{ items: [line(3)] }]))).toEqual({ 'items.0.supplierId': gone })
      expect(await errorsOf(orders.updateMatching(createQuery(), { items: [line(3)] }))).toEqual({
        'items.0.supplierId': gone,
      })
      expect(await write(line(2, 'FR'), line(null), line(99))).toBe('stored')
      expect(() => openWith(list, { field: 'items.supplierId', reference })).toThrow('memberReferences')
    })

    test('sorts and searches by the label, and sees none outside the scope', async () => {
      const source = overHttp(open('a'))
      expect(ids(await source.list(by('supplierId')))).toEqual([2, 1, 3])
      expect(ids(await source.list(by('supplierId', 'desc')))).toEqual([1, 2, 3])
      expect(await source.list(createQuery({ searchText: 'zin' }))).toEqual({
        items: [{ id: 1, name: 'Nail', stock: 1, country: 'DE', supplierId: 1 }],
        total: 1,
        aggregates: { stock: 1 },
      })
      expect((await source.list(createQuery({ searchText: 'hidden' }))).total).toBe(0)
      const first = await source.list({ ...by('supplierId'), pageItems: 1, after: '' })
      expect(ids(await source.list({ ...by('supplierId'), after: first.next }))).toEqual([1, 3])
    })

    test('groups a reference by its key, in the order of its labels, within the scope', async () => {
      const source = overHttp(open('a'))
      const query = createQuery({ groupBy: [{ field: 'supplierId' }] })
      const group = (key, stock) => ({ keys: [key], count: 1, aggregates: { stock } })
      expect(await source.list(query)).toEqual({
        items: [],
        groups: [group(4, 2), group(1, 1), group(3, 3)],
        total: 3,
        aggregates: { stock: 6 },
      })
      expect(
        (await source.list({ ...query, ...by('supplierId', 'desc') })).groups.map(({ keys }) => keys[0]),
      ).toEqual([1, 4, 3])
      await expect(source.list(createQuery({ groupBy: [{ field: 'tenant' }] }))).rejects.toThrow(
        'can be grouped',
      )
    })

    test('a write points only at a record in scope, and a key that was there stays', async () => {
      const source = open('a')
      const missing = { supplierId: 'The chosen record does not exist.' }
      expect(await errorsOf(source.create([{ name: 'x', supplierId: 3 }]))).toEqual(missing)
      expect(await errorsOf(source.updateMatching(createQuery(), { supplierId: 99 }))).toEqual(missing)
      expect(await errorsOf(source.update([{ key: 3, values: { name: 'y', supplierId: 3 } }]))).toBe('stored')
      const unaware = store.open('products', { fields, scope: { tenant: 'a' } })
      await expect(unaware.create([{ supplierId: 3 }])).rejects.toThrow('Give that source in `references`')
    })

    test('no write moves a row out of its scope, even where that is a listed field', async () => {
      const source = open('a', { fields: [...fields, { field: 'tenant' }] })
      const before = await store.dump('products')
      for (const write of [
        () => source.update([{ key: 1, values: { tenant: 'b' } }]),
        () => source.updateMatching(createQuery(), { tenant: 'b' }),
        () => source.create([{ name: 'x', tenant: 'b' }]),
      ])
        expect(await errorsOf(write())).toEqual({ tenant: expect.any(String) })
      expect(await store.dump('products')).toEqual(before)
    })

    test('choices that another field narrows hold when either changes', async () => {
      const filter = ({ country }) => ({ field: 'country', action: 'equal', value: country })
      const narrowed = fields.with(3, { ...fields[3], reference: { ...fields[3].reference, filter } })
      const change = (values) => errorsOf(open('a', { fields: narrowed }).update([{ key: 1, values }]))
      const refused = { supplierId: 'The chosen record is not among the choices.' }
      expect([await change({ supplierId: 2 }), await change({ country: 'FR' })]).toEqual([refused, refused])
      expect(await change({ country: 'FR', supplierId: 2 })).toBe('stored')
    })

    test('`only` and `readonly` go by the stored row, in bulk too', async () => {
      const unlocked = { field: 'locked', action: 'notEqual', value: true }
      const source = overHttp(open('a', { only: { update: unlocked, remove: unlocked } }))
      const guarded = { '': 'This record is protected.' }
      expect(await errorsOf(source.remove([1, 2]))).toEqual(guarded)
      expect(await errorsOf(source.update([{ key: 2, values: { name: 'x' } }]))).toEqual(guarded)
      const readonly = { stock: 'This field cannot be changed.' }
      expect(await errorsOf(source.update([{ key: 3, values: { name: 'Thawed', stock: 0 } }]))).toEqual(
        readonly,
      )
      expect(await errorsOf(source.updateMatching(createQuery(), { stock: 0 }))).toEqual(readonly)
      expect(await source.updateMatching(createQuery(), { country: 'NO' }, { expected: 3 })).toBe(2)
      expect(await source.removeMatching(createQuery())).toBe(2)
      expect((await source.list(createQuery())).items).toEqual([
        { id: 2, name: 'Pot', stock: 2, country: 'DE', supplierId: 4 },
      ])
    })

    test('hooks add columns, see the rows, and undo everything when they throw', async () => {
      const seen = []
      const source = open('a', {
        beforeWrite: ({ action }) => (action === 'create' ? { country: 'XX', tenant: 'b' } : undefined),
        afterWrite({ action, previous, row }) {
          seen.push([action, previous?.name, row?.name])
          if (row?.name === 'Bad') throw new RefusalError({ name: 'No.' })
        },
      })
      const before = await store.dump('products')
      const batch = { remove: [1], update: [{ key: 2, values: { name: 'Pan' } }], create: [{ name: 'Bad' }] }
      await expect(source.apply(batch)).rejects.toMatchObject({
        problems: [{ action: 'create', index: 0, errors: { name: 'No.' } }],
      })
      expect(await store.dump('products')).toEqual(before)
      expect(seen).toEqual([
        ['remove', 'Nail', undefined],
        ['update', 'Pot', 'Pan'],
        ['create', undefined, 'Bad'],
      ])
      await source.create([{ name: 'Good' }])
      expect((await store.dump('products')).at(-1)).toMatchObject({ tenant: 'a', country: 'XX' })
    })

    test('no sequence of calls reads or changes anything outside the scope or the fields', async () => {
      const key = fc.oneof(
        fc.integer({ min: 1, max: 6 }),
        fc.constantFrom('4', '4 ', '04', '4.0', '', '1 or 1=1'),
      )
      const values = fc
        .record(
          {
            name: fc.constantFrom('n', 'm'),
            supplierId: fc.integer({ min: 1, max: 4 }),
            tenant: fc.constant('b'),
            locked: fc.constant(true),
            id: key,
          },
          { requiredKeys: [] },
        )
        .chain((all) =>
          fc
            .subarray(Object.entries(all), { maxLength: Math.min(2, Object.keys(all).length) })
            .map(Object.fromEntries),
        )
      const query = fc
        .record(
          {
            searchText: fc.constantFrom('hidden', 'theirs', 'n'),
            sort: fc.constantFrom('supplierId', 'tenant', 'id').map((field) => [{ field, order: 'desc' }]),
            filter: fc.constantFrom(
              {
                logic: 'or',
                filters: [
                  { field: 'id', action: 'equal', value: 4 },
                  { field: 'name', action: 'isNotEmpty' },
                ],
              },
              { field: 'tenant', action: 'equal', value: 'b' },
            ),
            after: fc.constant(''),
            groupBy: fc.constantFrom('name', 'supplierId', 'tenant').map((field) => [{ field }]),
          },
          { requiredKeys: [] },
        )
        .map(createQuery)
      const change = fc.record({ key, values, previous: values })
      const call = fc.oneof(
        fc.tuple(fc.constantFrom('list', 'removeMatching'), query),
        fc.tuple(fc.constantFrom('get', 'remove'), fc.array(key, { maxLength: 3 })),
        fc.tuple(fc.constant('create'), fc.array(values, { maxLength: 2 })),
        fc.tuple(fc.constant('update'), fc.array(change, { maxLength: 2 })),
        fc.tuple(fc.constant('updateMatching'), query, values),
      )
      const foreign = async () => (await store.dump('products')).filter(({ tenant }) => tenant !== 'a')
      await fc.assert(
        fc.asyncProperty(fc.array(call, { minLength: 6, maxLength: 12 }), async (calls) => {
          await fill()
          const before = await foreign()
          const source = overHttp(
            open('a'),
            { onError: (error) => expect.unreachable(String(error)) },
            async (send) => {
              const response = await send()
              leaked.push(
                ...((await response.clone().text()).match(
                  /Theirs|Other|Hidden|"tenant":"b"|"locked":(true|false|\d)/g,
                ) ?? []),
              )
              statuses.push(response.status)
              return response
            },
          )
          const [leaked, statuses] = [[], []]
          for (const [name, ...parts] of calls) await source[name](...parts).catch(() => {})
          expect([leaked, statuses.filter((status) => status >= 500)]).toEqual([[], []])
          expect(await foreign()).toEqual(before)
          const own = (await store.dump('products')).filter(({ tenant, id }) => tenant === 'a' && id !== 3)
          expect(own.filter(({ supplierId }) => supplierId === 3)).toEqual([])
          expect((await source.list(createQuery())).total).toBe((await store.dump('products')).length - 2)
        }),
        { seed: 20, numRuns: 15 },
      )
    })
  })

  test('of 20 clients changing the same rows, each change is stored or told as a conflict', async () => {
    await store.fill(
      'counters',
      'id KEY, a integer, b integer',
      [1, 2].map((id) => ({ id, a: 0, b: 0 })),
    )
    const fields = ['a', 'b'].map((field) => ({ field, type: 'integer' }))
    const stored = { a: 0, b: 0 }
    let conflicts = 0
    async function client(index) {
      const source = overHttp(store.open('counters', { fields }))
      const name = index % 2 ? 'a' : 'b'
      for (let round = 0; round < 5; round++) {
        const rows = await source.get(index % 3 ? [1, 2] : [2, 1])
        try {
          await source.update(
            rows.map((row) => ({
              key: row.id,
              values: { [name]: row[name] + 1 },
              previous: { [name]: row[name] },
            })),
          )
          stored[name]++
        } catch (error) {
          expect(error.name).toBe('ConflictError')
          conflicts++
        }
      }
    }
    await Promise.all(Array.from({ length: 20 }, (_, index) => client(index)))
    expect(await store.dump('counters')).toEqual([1, 2].map((id) => ({ id, ...stored })))
    expect([stored.a > 0, conflicts > 0, stored.a + stored.b + conflicts]).toEqual([true, true, 100])
  })

  test('a rule over two fields holds when two clients change one each', async () => {
    await store.fill('periods', 'id KEY, low integer, high integer', [{ id: 1, low: 1, high: 9 }])
    const rules = [custom((high, { get }) => high > get('low'))]
    const fields = [
      { field: 'low', type: 'integer' },
      { field: 'high', type: 'integer', rules },
    ]
    const source = overHttp(store.open('periods', { fields }))
    const outcomes = await Promise.all(
      [{ low: 6 }, { high: 4 }].map((values) => errorsOf(source.update([{ key: 1, values }]))),
    )
    expect(outcomes).toEqual(expect.arrayContaining(['stored', { high: 'This value is not valid.' }]))
  })

  test('a composite key travels as one string', async () => {
    await store.fill('prices', 'item integer, land varchar(9), cents integer, primary key (item, land)', [
      { item: 1, land: 'a,"b', cents: 5 },
    ])
    const fields = [
      { field: 'item', type: 'integer' },
      { field: 'land' },
      { field: 'cents', type: 'integer' },
    ]
    const source = overHttp(store.open('prices', { fields, key: ['item', 'land'] }))
    await source.create([{ item: 1, land: 'DE', cents: 6 }])
    await source.update([{ key: '["1","a,\\"b"]', values: { cents: 7 }, previous: { cents: 5 } }])
    await source.remove(['[1,"DE"]', '[1]', 'x'])
    expect(await store.dump('prices')).toEqual([{ item: 1, land: 'a,"b', cents: 7 }])
  })
})
