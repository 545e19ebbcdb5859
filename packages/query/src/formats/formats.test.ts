import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  applyQuery,
  createQuery,
  FILTER_ACTIONS,
  fromSearchParams,
  parseQuery,
  QueryError,
  serializeQuery,
  toSearchParams,
} from '../index.ts'

const lookAlikes = [
  '12',
  '12n',
  'true',
  'null',
  'and',
  'or',
  '@x',
  '2025-01-31T00:00:00.000Z',
  "it's",
  '(a,b)',
  '-x',
  '-',
  ' ',
  '',
  'a&b,c',
  '1e5',
]
const text = fc.oneof(
  fc.constantFrom(...lookAlikes),
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string(),
)
const name = text.filter((field) => field && !/__proto__|constructor|prototype/.test(field))
const single = fc.oneof(
  text,
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  fc.constant(null),
  fc.date({ noInvalidDate: true }),
)
const list = fc.array(fc.oneof(single, fc.array(single, { maxLength: 2 })), { maxLength: 3 })
const condition = fc.constantFrom(...FILTER_ACTIONS).chain((action) =>
  fc.record({
    field: name,
    action: fc.constant(action),
    ...(!action.endsWith('Empty') && { value: action === 'in' ? list : single }),
    ...(action === 'endsWith' && { matchCase: fc.constant(true) }),
  }),
)
const filterOf = (depth) =>
  depth
    ? fc.oneof(
        condition,
        fc.record({
          logic: fc.constantFrom('and', 'or'),
          filters: fc.array(filterOf(depth - 1), { maxLength: 3 }),
        }),
      )
    : condition
const anyQuery = fc.record(
  {
    pageIndex: fc.integer({ min: 1, max: 9999 }),
    pageItems: fc.integer({ min: 1, max: 1000 }),
    sort: fc.array(fc.record({ field: name, order: fc.constantFrom('asc', 'desc') }), { maxLength: 3 }),
    startIndex: fc.nat(),
    searchText: text,
    searchFields: fc.array(name, { maxLength: 3 }),
    searchModel: fc.dictionary(name, fc.oneof(single, list), { maxKeys: 3 }),
    filter: filterOf(3),
  },
  { requiredKeys: ['pageIndex', 'pageItems', 'sort'] },
)

const defaults = {
  pageItems: 50,
  sort: [{ field: 'a', order: 'desc' }],
  filter: { field: 'a', action: 'isEmpty' },
}
const trips = {
  json: (query) => parseQuery(serializeQuery(query)),
  'parsed json': (query) => parseQuery(JSON.parse(serializeQuery(query))),
  url: (query) => fromSearchParams(`?${toSearchParams(query)}`),
  'url with a prefix and defaults': (query) =>
    fromSearchParams(Object.fromEntries(toSearchParams(query, { prefix: 't.', defaults })), {
      prefix: 't.',
      defaults,
    }),
}

describe.each(Object.entries(trips))('%s', (_, trip) => {
  test('keeps every query whole, however often it goes round', () => {
    fc.assert(
      fc.property(anyQuery, (query) => void expect(trip(trip(query))).toEqual(query)),
      { seed: 3, numRuns: 400 },
    )
  })

  test('selects the same rows afterwards', () => {
    const is = (field, value) => ({ field, action: 'equal', value })
    const at = new Date('2025-01-31T15:30:00Z')
    const query = createQuery({
      searchText: 'row',
      sort: [
        { field: 'done', order: 'asc' },
        { field: 'id', order: 'desc' },
      ],
      filter: {
        logic: 'or',
        filters: [
          { logic: 'and', filters: [is('count', 0), is('done', false)] },
          is('note', null),
          is('at', at),
          is('note', 'a&b,c'),
        ],
      },
    })
    const rows = [{ count: 0, done: false }, { note: null }, { at }, { note: 'a&b,c' }, { count: 0 }].map(
      (row, id) => ({
        id,
        name: 'Row',
        count: 1,
        done: true,
        note: 'x',
        at: new Date(0),
        ...row,
      }),
    )
    expect(trip(query)).toStrictEqual(query)
    expect(applyQuery(rows, trip(query)).items.map((row) => row.id)).toEqual([0, 3, 2, 1])
  })
})

describe('what is written stays readable', () => {
  const query = createQuery({
    pageIndex: 3,
    sort: [{ field: 'amount', order: 'desc' }],
    searchModel: { since: new Date(0) },
    filter: {
      logic: 'and',
      filters: [
        { field: 'status', action: 'equal', value: 'open' },
        { field: 'id', action: 'greaterThan', value: 5n },
      ],
    },
  })

  test('as JSON', () => {
    const json =
      '{"version":1,"pageIndex":3,"pageItems":20,"sort":[{"field":"amount","order":"desc"}],"searchModel":{"since":{"type":"date","value":"1970-01-01T00:00:00.000Z"}},"filter":{"logic":"and","filters":[{"field":"status","action":"equal","value":"open"},{"field":"id","action":"greaterThan","value":{"type":"bigint","value":"5"}}]}}'
    expect(serializeQuery(query)).toBe(json)
    expect(parseQuery(`\uFEFF${json}\r\n`)).toEqual(query)
  })

  test('as a URL', () => {
    const url = 'page=3&sort=-amount&s.since=%401970-01-01T00%3A00%3A00Z&filter=status+eq+open+and+id+gt+5n'
    expect(String(toSearchParams(query))).toBe(url)
    expect(fromSearchParams(`${url}&tab=2`)).toEqual(query)
    expect(String(toSearchParams(createQuery()))).toBe('')
  })
})

describe('untrusted input', () => {
  const json = (parts, options) => () => parseQuery(JSON.stringify({ version: 1, ...parts }), options)
  const url = (params, options) => () => fromSearchParams(params, options)
  const equal = (value) => ({ filter: { logic: 'or', filters: [{ field: 'a', action: 'equal', value }] } })
  const nested = (depth) =>
    depth ? { logic: 'and', filters: [nested(depth - 1)] } : { field: 'a', action: 'isEmpty' }
  const fields = [
    { field: 'a', type: 'number' },
    { field: 'b', sortable: false, filterable: false, searchable: false },
  ]

  test.each([
    [
      'an unknown tag',
      json(equal({ type: 'toString', value: 'x' })),
      /filter.filters\[0\].value.type: "toString" is not a type tag/,
    ],
    [
      'a tag without a value',
      json(equal({ type: 'date' })),
      /filters\[0\].value.value: the value is missing/,
    ],
    ['a missing value', json(equal()), /filters\[0\].value: the value is missing/],
    [
      'an impossible date',
      json({ searchModel: { a: { type: 'date', value: '2025-02-31T00:00:00Z' } } }),
      /searchModel.a.value/,
    ],
    ['a later version', json({ version: 2 }), /version 1, found 2/],
    ['a misspelt key', json({ filters: [] }), /"filters" is not one of its keys/],
    ['broken JSON', () => parseQuery('{'), /not JSON/],
    ['no body', () => parseQuery(undefined), /expected an object/],
    ['too many bytes', json({ searchText: 'é'.repeat(40_000) }), /65536 bytes/],
    ['deep groups', json({ filter: nested(9) }), /8 levels/],
    [
      'deep lists',
      () => parseQuery(`{"version":1,"searchModel":{"a":${'['.repeat(30_000)}${']'.repeat(30_000)}}}`),
      /8 levels/,
    ],
    ['deep brackets', url({ filter: '('.repeat(30_000) }), /8 levels/],
    [
      'many conditions',
      json({ filter: { logic: 'or', filters: Array(100).fill(nested(0)) } }),
      /100 conditions/,
    ],
    ['many values', url({ filter: `a in (${Array(1001).fill(1)})` }), /1000 values/],
    ['a huge page', url('size=1001'), /pageItems: expected a whole number from 1 to 1000/],
    ['page 0', url('page=0'), /pageIndex/],
    ['a repeated parameter', url({ page: ['1', '2'] }), /given twice/],
    [
      'a prototype key',
      () => parseQuery('{"version":1,"searchModel":{"__proto__":null}}'),
      /"__proto__" cannot be/,
    ],
    ['a prototype path', url('sort=a.constructor.name'), /cannot be the name of a field/],
    ['an open quote', url({ filter: "a eq 'x" }), /character 6, found a quote that is not closed/],
    ['mixed logic', url({ filter: 'a eq 1 and a eq 2 or a eq 3' }), /brackets/],
    [
      'an unlisted field',
      url('filter=password+startsWith+a', { fields }),
      /filter.field: "password" is not a field/,
    ],
    ['a closed sort', url('sort=b', { fields }), /can be sorted/],
    ['a closed search', url('q=x&qf=b', { fields }), /can be searched/],
    ['a closed search key', url('s.b=x', { fields }), /can be filtered/],
    ['an action of another type', url('filter=a+contains+1', { fields }), /contains does not apply/],
    ['a value of another type', url('filter=a+in+(1,x)', { fields }), /value\[1\]: "x" does not fit/],
  ])('refuses %s', (_, parse, message) => {
    expect(parse).toThrow(QueryError)
    expect(parse).toThrow(message)
  })

  test('accepts what is just within the limits, and declared search keys', () => {
    expect(trips.url(createQuery({ filter: nested(8) })).filter).toEqual(nested(8))
    expect(
      url('size=5000&s.mine=true', { fields, searchKeys: ['mine'], limits: { maxPageItems: 5000 } })(),
    ).toEqual(createQuery({ pageItems: 5000, searchModel: { mine: true } }))
  })

  test('accepts JSON as other languages write it, with offsets and null for what is unset', () => {
    const at = { type: 'date', value: '2025-01-31T21:00:00.000000+05:30' }
    expect(json({ startIndex: null, filter: null, searchModel: { at } })()).toStrictEqual(
      createQuery({ searchModel: { at: new Date('2025-01-31T15:30Z') } }),
    )
    expect(json(equal({ type: 'date', value: '2025-01-31T21:00' }))).toThrow(/not a valid date/)
  })

  test('fails on noise only with a QueryError', () => {
    const words = fc.array(
      fc.constantFrom('a', 'eq', 'in', '(', ')', ',', "'", 'and', 'or', '1', '@', '-', 'isEmpty'),
    )
    const attempts = fc.oneof(
      fc
        .tuple(fc.constantFrom('filter', 'sort', 's.a', 'qf'), words)
        .map(([key, parts]) => url({ [key]: parts.join(' ') })),
      fc
        .dictionary(fc.constantFrom('filter', 'sort', 'searchModel', 'pageIndex'), fc.jsonValue())
        .map((parts) => json(parts)),
    )
    fc.assert(
      fc.property(attempts, (parse) => {
        try {
          return Array.isArray(parse().sort)
        } catch (error) {
          return error instanceof QueryError
        }
      }),
      { seed: 4, numRuns: 1000 },
    )
  })

  test('writing refuses a value that would not come back', () => {
    expect(() => serializeQuery(createQuery(equal(NaN)))).toThrow(/filter.filters\[0\].value/)
  })
})
