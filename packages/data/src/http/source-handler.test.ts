import { createQuery } from '@strapvue/query'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import * as z from 'zod'
import {
  arraySource,
  asyncRule,
  httpSource,
  minLength,
  RefusalError,
  sourceConformance,
  sourceHandler,
} from '../index.ts'
import { ADDRESS, overHttp } from '../testing/stores.ts'
import { readWire, writeWire } from './wire.ts'

const fields = [{ field: 'name' }, { field: 'stock', type: 'integer' }]
const open = (rows = [{ id: 1, name: 'Nail', stock: 1 }]) =>
  Object.assign(arraySource(rows, { fields }), { rows })
const errorsOf = (call) =>
  call.then(
    () => 'stored',
    (error) => error.errors ?? error.status,
  )
const post = (handle, body, headers = { 'content-type': 'application/json' }) =>
  handle(
    new Request(ADDRESS, {
      method: 'POST',
      headers,
      body: typeof body === 'string' ? body : JSON.stringify({ version: 1, ...body }),
    }),
  )

const CALLS = {
  list: [['read'], createQuery()],
  get: [['read'], [1]],
  create: [['create'], [{ name: 'x' }]],
  update: [['update'], [{ key: 1, values: { name: 'x' } }]],
  remove: [['remove'], [1]],
  apply: [['create', 'remove'], { create: [{ name: 'x' }], update: [], remove: [1] }],
  updateMatching: [['read', 'update'], createQuery(), { name: 'x' }],
  removeMatching: [['read', 'remove'], createQuery()],
}

test('a call runs exactly when `allow` grants all that it does, and shows records only to a reader', () =>
  fc.assert(
    fc.asyncProperty(
      fc.subarray(['read', 'create', 'update', 'remove']),
      fc.constantFrom(...Object.keys(CALLS)),
      async (granted, name) => {
        const source = open()
        const remote = overHttp(source, { allow: async (action) => granted.includes(action) })
        const [needs, ...parts] = CALLS[name]
        const outcome = await remote[name](...parts).catch((error) => error)
        const isAllowed = needs.every((action) => granted.includes(action))
        expect(outcome?.status).toBe(isAllowed ? undefined : 403)
        if (!isAllowed) expect(source.rows).toEqual(open().rows)
        if (!granted.includes('read')) expect(JSON.stringify([outcome])).not.toMatch(/"stock"|"x"/)
        expect(await remote.can()).toEqual(granted.filter((action) => action !== 'read'))
      },
    ),
    { seed: 1, numRuns: 200 },
  ))

test('`allow` is required, and only `true` is a yes', async () => {
  expect(() => sourceHandler(open(), {})).toThrow('needs `allow`')
  const onError = vi.fn()
  expect(
    await errorsOf(overHttp(open(), { allow: () => new Response('', { status: 401 }), onError }).get([1])),
  ).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('true or false')
  const signIn = () => Promise.reject(Object.assign(new Error('secret'), { statusCode: 401 }))
  expect(await errorsOf(overHttp(open(), { allow: signIn }).get([1]))).toBe(401)
})

test('a scope without a value is refused', () => {
  expect(() => arraySource([], { scope: { tenant: undefined } })).toThrow('"tenant" has no usable value')
})

test('no content type that a form can send is taken', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('text/plain', 'multipart/form-data', 'application/x-www-form-urlencoded'),
      fc.constantFrom('', '; application/json', ';a=application/json', ', application/json'),
      async (type, rest) => {
        const source = open()
        const response = await post(
          sourceHandler(source, { allow: () => true }),
          { call: 'remove', keys: [1] },
          { 'content-type': type + rest },
        )
        expect([response.status, source.rows.length]).toEqual([415, 1])
      },
    ),
    { seed: 1, numRuns: 40 },
  ))

test('each limit takes a call up to it, and refuses one beyond', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 8 }), async (count) => {
      const remote = overHttp(open(), { limits: { maxKeys: 4, maxBatch: 3, maxBytes: undefined } })
      const list = Array.from({ length: count }, (_, at) => at + 5)
      expect(await errorsOf(remote.remove(list))).toBe(count > 4 ? 413 : 'stored')
      expect(await errorsOf(remote.create(list.map((stock) => ({ stock }))))).toBe(count > 3 ? 413 : 'stored')
      const small = overHttp(open(), { limits: { maxBytes: 1000 } })
      expect(await errorsOf(small.create([{ name: 'é'.repeat(count * 100) }]))).toBe(
        count > 4 ? 413 : 'stored',
      )
    }),
    { seed: 1, numRuns: 20 },
  ))

test('any JSON gets an answer that is no fault', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(CALLS)),
      fc.dictionary(
        fc.constantFrom(
          'query',
          'keys',
          'rows',
          'changes',
          'values',
          'update',
          'remove',
          'except',
          'expected',
          'timeZone',
        ),
        fc.oneof(
          fc.jsonValue({ maxDepth: 2 }),
          fc.array(fc.jsonValue({ maxDepth: 1 })),
          fc.constant({ version: 1 }),
        ),
        { maxKeys: 2 },
      ),
      async (call, parts) => {
        const response = await post(sourceHandler(open(), { allow: () => true }), { call, ...parts })
        expect(response.status).toBeLessThan(500)
      },
    ),
    { seed: 1, numRuns: 1500 },
  ))

test('deep nesting and a prototype’s name are refused', async () => {
  const handle = sourceHandler(open(), { allow: () => true })
  const create = (row) => post(handle, `{"version":1,"call":"create","rows":[${row}]}`)
  expect((await create(`{"name":${'['.repeat(9999)}${']'.repeat(9999)}}`)).status).toBe(400)
  expect((await create('{"__proto__":{"a":1}}')).status).toBe(422)
})

test('a handler with fewer fields than its source shows, searches and writes no others', async () => {
  const remote = overHttp(open(), { fields: [fields[1]] })
  expect(await remote.get([1])).toEqual([{ id: 1, stock: 1 }])
  expect((await remote.list(createQuery({ searchText: 'nail' }))).total).toBe(
    (await remote.list(createQuery({ searchText: 'zzz' }))).total,
  )
  expect(await errorsOf(remote.update([{ key: 1, values: {}, previous: { name: 'Nail' } }]))).toEqual({
    name: 'There is no such field.',
  })
  const stale = remote.update([{ key: 1, values: { stock: 2 }, previous: { stock: 0 } }])
  expect((await stale.catch((error) => error)).conflicts).toEqual([{ key: 1, current: { id: 1, stock: 1 } }])
})

test('rules and the schema run again, and what was wrong before does not block another field', async () => {
  const isFree = asyncRule(async (name) => (name === 'Taken' ? 'In use.' : undefined))
  const ruled = [
    { field: 'name', required: true, rules: [minLength(3), isFree] },
    { ...fields[1], min: 0 },
    { field: 'kind', lookup: ['a'] },
  ]
  const source = arraySource([{ id: 1, name: 'x', stock: null, kind: 'old' }], { fields: ruled })
  const remote = overHttp(source, {
    schema: z.object({ name: z.string().trim(), stock: z.number().max(9, 'Nine.').optional() }),
  })
  expect(await errorsOf(remote.create([{ stock: -1, kind: 'b' }]))).toEqual({
    name: 'This field is required.',
    stock: 'Enter 0 or more.',
    kind: 'Choose one of the options.',
  })
  expect(await errorsOf(remote.create([{ name: 'Taken', stock: 10 }]))).toEqual({
    name: 'In use.',
    stock: 'Nine.',
  })
  expect(await errorsOf(remote.updateMatching(createQuery(), { name: 'Taken' }))).toEqual({ name: 'In use.' })
  expect(await errorsOf(remote.update([{ key: 1, values: { stock: 2 } }]))).toBe('stored')
  expect(await remote.create([{ name: ' Pot ', stock: null }])).toEqual([{ id: 2, name: 'Pot', stock: null }])
})

test('a schema that would change its own output again is a named fault', async () => {
  const onError = vi.fn()
  const remote = overHttp(open(), {
    schema: z.object({ stock: z.number().transform((stock) => stock * 100) }),
    onError,
  })
  expect(await errorsOf(remote.create([{ stock: 1 }]))).toBe(500)
  expect(onError.mock.calls[0][0].message).toContain('changes "stock" each time')
})

test('a write that is repeated after a lost answer is stored once, and one that is meant twice, twice', async () => {
  const source = open([])
  let loses = true
  const remote = overHttp(source, {}, async (send) => {
    const response = await send()
    return loses ? new Response('<html>', { status: 504 }) : response
  })
  await expect(remote.create([{ name: 'a' }])).rejects.toMatchObject({ status: 504 })
  loses = false
  expect(await remote.create([{ name: 'a' }])).toEqual([{ id: 1, name: 'a' }])
  await Promise.all([1, 2].map(() => remote.create([{ name: 'b' }], { requestId: 'same' })))
  await remote.create([{ name: 'a' }])
  expect(source.rows.map(({ name }) => name)).toEqual(['a', 'b', 'a'])
})

test('a change is no repeat once its record has been written again', async () => {
  const source = open([1, 2].map((id) => ({ id, name: 'a', stock: 0 })))
  let loses = false
  const remote = overHttp(source, {}, async (send) => {
    const response = await send()
    return loses ? new Response('', { status: 504 }) : response
  })
  async function lose(write) {
    loses = true
    await expect(write()).rejects.toMatchObject({ status: 504 })
    loses = false
  }
  const stock = (key, stock, previous) => remote.update([{ key, values: { stock }, previous }])
  for (const write of [() => stock(1, 11), () => remote.updateMatching(createQuery(), { stock: 11 })]) {
    await lose(write)
    await stock('1', 12)
    await write()
    expect(source.rows[0].stock).toBe(11)
  }
  await lose(() => stock(1, 5, { stock: 11 }))
  await stock(2, 6)
  expect(await stock(1, 5, { stock: 11 })).toMatchObject([{ stock: 5 }])

  await lose(() => remote.remove([2]))
  await remote.create([{ id: 2, name: 'again' }])
  await remote.remove([2])
  expect(source.rows).toHaveLength(1)

  await lose(() => remote.create([{ name: 'b' }]))
  await remote.remove([source.rows[1].id])
  await expect(remote.create([{ name: 'b' }])).rejects.toThrow('deleted meanwhile')
  expect(await remote.create([{ name: 'b' }])).toMatchObject([{ name: 'b' }])
})

test('two processes that share a store recognise each other’s writes, within one scope', async () => {
  const notes = new Map()
  const retries = {
    add: (id, value) => !notes.has(id) && !!notes.set(id, value),
    get: (id) => notes.get(id),
    set: (id, value) => notes.set(id, value),
    delete: (id) => notes.delete(id),
  }
  const rows = []
  for (const tenant of [1, 1, 2])
    await overHttp(arraySource(rows, { fields, scope: { tenant } }), { retries }).create([{ name: 'a' }], {
      requestId: 'r',
    })
  expect([rows.map(({ tenant }) => tenant), notes.size]).toEqual([[1, 2], 2])
})

test.each([
  ['add', 'after'],
  ['delete', 'before'],
  ['delete', 'after'],
  ['set', 'before'],
])('a write is stored once when its retry store fails at %s, %s acting', async (method, when) => {
  const notes = new Map()
  const store = {
    add: (id, value) => !notes.has(id) && !!notes.set(id, value),
    get: (id) => notes.get(id),
    set: (id, value) => notes.set(id, value),
    delete: (id) => notes.delete(id),
  }
  const retries = {
    ...store,
    [method](...parts) {
      retries[method] = store[method]
      if (when === 'after') store[method](...parts)
      throw new Error('down')
    },
  }
  const [rows, faults] = [[], []]
  let refuses = method === 'delete'
  const beforeWrite = () => (refuses ? Promise.reject(new RefusalError('Not now.')) : undefined)
  const remote = overHttp(arraySource(rows, { fields, beforeWrite }), {
    retries,
    onError: ({ message }) => faults.push(message),
  })
  const create = () => remote.create([{ name: 'a' }], { requestId: 'r' })
  const first = await create().catch(({ name }) => name)
  refuses = false
  expect(await create()).toEqual([{ id: 1, name: 'a' }])
  expect([first, rows.length, faults]).toEqual([
    { add: 'SourceError', delete: 'RefusalError', set: [{ id: 1, name: 'a' }] }[method],
    1,
    ['down'],
  ])
})

test('an index in a field’s name leaves its list a list', async () => {
  const rows = [{ id: 1, phones: ['1', '2'] }]
  const source = arraySource(rows, { fields: [{ field: 'phones', type: 'list' }, { field: 'phones.0' }] })
  expect(await overHttp(source).get([1])).toEqual([{ id: 1, phones: ['1', '2'] }])
})

test('a sign-in page with status 200 is no success', async () => {
  const remote = httpSource(ADDRESS, { fetch: async () => new Response('<html>Sign in') })
  await expect(remote.remove([1])).rejects.toThrow('sign in again')
})

test('the wire keeps every value and every digit', () => {
  const value = {
    big: 2n ** 70n,
    when: new Date(5),
    odd: [NaN, { $date: 'x' }],
    text: '12345678901234567890 "9',
    dust: 0.1 + 0.2,
  }
  expect(readWire(writeWire(value))).toEqual(value)
  expect(
    readWire('[9007199254740993, 0.12345678901234567891, 1234567890123456, 1.50000000000000000]'),
  ).toEqual(['9007199254740993', '0.12345678901234567891', 1234567890123456, 1.5])
  fc.assert(
    fc.property(
      fc.double({ noNaN: true }).filter(Boolean),
      (number) => readWire(writeWire([number]))[0] === number,
    ),
    { seed: 1, numRuns: 3000, examples: [[1e20], [2 ** 63]] },
  )
})

test('the conformance suite fails a source that ignores `previous`', async () => {
  const careless = ({ rows, fields }) => {
    const source = arraySource(rows, { fields })
    return {
      ...source,
      update: (changes) => source.update(changes.map(({ key, values }) => ({ key, values }))),
    }
  }
  const outcomes = await Promise.allSettled(sourceConformance(careless).map(({ run }) => run()))
  expect(outcomes.filter(({ status }) => status === 'rejected')).toHaveLength(2)
})

test('a client with another key than the source’s reaches no record by it', async () => {
  const rows = [
    { code: 1, id: 2 },
    { code: 2, id: 1 },
  ]
  const handle = sourceHandler(arraySource(rows, { key: 'code', fields: [{ field: 'id' }] }), {
    allow: () => true,
  })
  const remote = httpSource(ADDRESS, { fetch: (url, init) => handle(new Request(url, init)) })
  expect((await remote.list(createQuery())).total).toBe(2)
  for (const [name, [, ...parts]] of Object.entries(CALLS))
    if (name !== 'list' && name !== 'create')
      await expect(remote[name](...parts)).rejects.toThrow('key is ["code"]')
  expect(rows).toHaveLength(2)
})

test.each([
  ['directly', (source) => source],
  [
    'through HTTP',
    (source) => overHttp(source, { schema: z.object({ home: z.looseObject({ zip: z.string() }) }) }),
  ],
])('a change to some members of an object keeps the others, %s', async (name, reach) => {
  const rows = [{ id: 1, home: { city: 'A', zip: '1', note: 'x', geo: { lat: 1, lon: 2 } } }]
  const source = reach(arraySource(rows, { fields: [{ field: 'home' }] }))
  const change = (home, previous) =>
    source.update([{ key: 1, values: { home }, previous: { home: previous } }])
  await change({ city: 'B', geo: { lat: 3 } }, { city: 'A', note: 'x', geo: { lat: 1 } })
  expect(rows[0].home).toEqual({ city: 'B', zip: '1', geo: { lat: 3, lon: 2 } })
  await expect(change({ city: 'C' }, { city: 'A' })).rejects.toThrow('changed')
  await source.updateMatching(createQuery(), { home: { zip: '2' } })
  expect(rows[0].home).toEqual({ city: 'B', zip: '2', geo: { lat: 3, lon: 2 } })
})
