import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  applyQuery,
  createQuery,
  fromSearchParams,
  parseQuery,
  QueryError,
  serializeQuery,
  toBlazorQuery,
  toSearchParams,
} from './index.ts'

describe('formats', () => {
  const newer = [{ after: '' }, { after: 'abc.def' }, { summary: false }, { timeZone: 'Asia/Tokyo' }]

  test.each(newer)('%o travels as version 2, to those who ask for it', (parts) => {
    const query = createQuery(parts)
    const [json, params] = [serializeQuery(query), toSearchParams(query, { prefix: 'a.' })]
    expect([JSON.parse(json).version, params.get('a.qv')]).toEqual([2, '2'])
    expect(parseQuery(json, { version: 2 })).toEqual(query)
    expect(fromSearchParams(params, { prefix: 'a.', version: 2 })).toEqual(query)
    expect(() => parseQuery(json)).toThrow(/needs the option version: 2/)
    expect(() => fromSearchParams(params, { prefix: 'a.' })).toThrow(/needs the option version: 2/)
    expect(() => parseQuery({ version: 1, ...parts }, { version: 2 })).toThrow(/needs format version 2/)
  })

  test('without qv=2 the new parameters are the app’s', () => {
    expect(fromSearchParams('after=lunch&tz=x&summary=long', { version: 2 })).toEqual(createQuery())
    expect(String(toSearchParams(createQuery({ pageIndex: 2, after: undefined })))).toBe('page=2')
  })

  test.each([
    ['qv=2&tz=Mars/Olympus', /timeZone: "Mars\/Olympus" is not a time zone/],
    ['qv=2&summary=no', /summary: expected false/],
    ['qv=3', /expected format version 1 or 2/],
  ])('refuses %s', (search, message) => {
    expect(() => fromSearchParams(search, { version: 2 })).toThrow(message)
  })

  test('BootstrapBlazor is not sent a query whose meaning it would change', () => {
    expect(() => toBlazorQuery(createQuery({ after: '' }))).toThrow(/after: BootstrapBlazor/)
  })

  test('a limit given as undefined keeps its default', () => {
    const limits = { maxPageItems: undefined, maxBytes: undefined }
    expect(fromSearchParams('size=50', { limits }).pageItems).toBe(50)
    expect(() => fromSearchParams('size=5000', { limits })).toThrow(/from 1 to 1000/)
    expect(() => fromSearchParams(`q=${'x'.repeat(70_000)}`, { limits })).toThrow(/65536 bytes/)
  })
})

describe('applyQuery', () => {
  const values = {
    name: ['a', 'A', 'é', 'b', '', null],
    size: [1, 1.5, -Infinity, 2n ** 60n, 2n ** 60n + 1n, '0.10000000000000000001', NaN, null],
    done: [true, false, undefined],
    at: [new Date(0), '2025-01-31T15:30:00.000001Z', '2025-01-31T15:30:00.000002Z', null],
  }
  const fields = Object.entries({ name: 'text', size: 'number', done: 'boolean', at: 'datetime' }).map(
    ([field, type]) => ({ field, type }),
  )
  const row = fc.record(
    Object.fromEntries(Object.entries(values).map(([field, list]) => [field, fc.constantFrom(...list)])),
  )
  const level = fc.record({
    field: fc.constantFrom(...Object.keys(values)),
    order: fc.constantFrom('asc', 'desc'),
  })

  test('cursors walk the rows of the whole sort, once each', () => {
    const walk = (parts, sort, pageItems) => {
      const rows = parts.map((row, id) => ({ id, ...row }))
      const query = createQuery({ sort, filter: { field: 'name', action: 'notEqual', value: 'b' } })
      const seen = []
      for (let after = ''; after !== undefined;) {
        const page = applyQuery(rows, { ...query, pageItems, after, pageIndex: 9 }, { fields })
        expect(page.items.length > 0 || after === '').toBe(true)
        seen.push(...page.items)
        after = page.next
      }
      expect(seen).toEqual(applyQuery(rows, { ...query, pageItems: 100 }, { fields }).items)
    }
    const rows = fc.array(row, { maxLength: 30, size: 'max' })
    fc.assert(fc.property(rows, fc.array(level, { maxLength: 3 }), fc.integer({ min: 1, max: 6 }), walk), {
      seed: 1,
    })
  })

  const rows = [1, 2, 3, 4, 5].map((id) => ({ id, kind: 'same' }))
  const first = createQuery({ sort: [{ field: 'kind', order: 'asc' }], pageItems: 2, after: '' })

  test('with a key, a cursor keeps its place when rows come and go', () => {
    const { next: after } = applyQuery(rows, first, { key: 'id' })
    for (const changed of [[{ id: 0, kind: 'same' }, ...rows], rows.slice(1), rows.toSpliced(1, 1)]) {
      expect(applyQuery(changed, { ...first, after }, { key: 'id' }).items).toEqual(rows.slice(2, 4))
    }
  })

  test('refuses a damaged cursor, and one from another query', () => {
    const { next } = applyQuery(rows, first)
    const damaged = Array.from(next, (_, at) => next.slice(0, at) + next.slice(at + 1))
    const others = [{ sort: [] }, { searchText: 's' }, { filter: { field: 'id', action: 'isNotEmpty' } }]
    for (const change of [...damaged.map((after) => ({ after })), ...others]) {
      expect(() => applyQuery(rows, { ...first, after: next, ...change })).toThrow(QueryError)
    }
  })

  test('summary: false gives the rows alone, and next needs after', () => {
    const options = { fields: [{ field: 'id', aggregate: 'sum' }] }
    expect(applyQuery(rows, createQuery({ summary: false, pageItems: 1 }), options)).toStrictEqual({
      items: [rows[0]],
    })
  })

  test('the query’s zone wins over the option', () => {
    const filter = { field: 'at', action: 'equal', value: '2025-02-01' }
    const total = (timeZone) =>
      applyQuery([{ at: new Date('2025-01-31T20:00Z') }], createQuery({ filter, timeZone }), {
        timeZone: 'UTC',
      }).total
    expect([total(undefined), total('Asia/Tokyo')]).toEqual([0, 1])
    expect(() => total('Nowhere')).toThrow(QueryError)
  })

  test.each([
    ['sum', [0.1, 0.2], 0.3],
    ['sum', [1e-7, 2e-7, null], 3e-7],
    ['sum', ['0.10', '-.3', '+1.'], 0.8],
    ['sum', ['12345678901234567.89', '0.02'], '12345678901234567.91'],
    ['sum', ['0.10000000000000000001', 1], '1.10000000000000000001'],
    ['sum', [2n ** 60n, 1], 2n ** 60n + 1n],
    ['sum', Array(2000).fill(99_999_999_999.99), 199_999_999_999_980],
    ['sum', [Infinity, 1], Infinity],
    ['average', [0.1, 0.2], 0.15],
    ['average', ['1', '0', '0'], 1 / 3],
    ['average', ['12345678901234567.89', '12345678901234567.9'], '12345678901234567.895'],
    ['min', ['Zoe', 'émile', 'fred'], 'émile'],
    ['max', ['Zoe', 'émile', 'fred'], 'Zoe'],
  ])('%s, case %#', (aggregate, list, expected) => {
    const fields = [{ field: 'value', aggregate }]
    const rows = list.map((value) => ({ value }))
    expect(applyQuery(rows, createQuery(), { fields }).aggregates.value).toBe(expected)
  })
})
