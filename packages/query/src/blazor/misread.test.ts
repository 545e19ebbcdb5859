import { expect, test } from 'vitest'
import { applyQuery, createQuery, fromBlazorQuery, toBlazorQuery } from '../index.ts'

const fields = [
  { field: 'n', type: 'number' },
  { field: 'b', type: 'boolean' },
]
const rows = [
  { n: 1, b: true },
  { n: 2, b: false },
]
const leaf = (fieldKey, fieldValue) => ({ fieldKey, fieldValue, filterAction: 0 })
const found = (Filter) =>
  applyQuery(rows, fromBlazorQuery({ filters: [{ Filter }] }, { fields }), { fields }).items

test.each([
  [{ fieldKey: 'n', value: 1, filterAction: 0 }, /fieldValue, found the key "value"/],
  [{ fieldKey: 'n', fieldValue: 1, action: 2 }, /filterAction, found the key "action"/],
  [{ fieldKey: null, field: 'n', fieldValue: 1, filterAction: 0 }, /fieldKey, found the key "field"/],
  [{ logic: 1, filters: [leaf('n', 1), leaf('n', 2)] }, /filterLogic, found the key "logic"/],
  [leaf('b', '1'), /reads "1" as false/],
])('%j is refused', (node, message) => expect(() => found(node)).toThrow(message))

test("a whole condition may have the app's own keys", () => {
  expect(found({ ...leaf('n', 1), id: 7 })).toEqual([rows[0]])
  expect(found({ ...leaf('n', null), id: 7 })).toEqual(rows)
})

test('text is parsed as .NET parses it', () => {
  expect(found(leaf('n', ' 1 '))).toEqual([rows[0]])
  expect(found(leaf('b', 'True'))).toEqual([rows[0]])
  expect(found(leaf('b', '0'))).toEqual([rows[1]])
})

test('a name with a space sorts alone, and is refused in a list', () => {
  const sort = [{ field: 'Unit price', order: 'desc' }]
  expect(fromBlazorQuery(toBlazorQuery(createQuery({ sort }))).sort).toEqual(sort)
  expect(() => toBlazorQuery(createQuery({ sort: [...sort, { field: 'n', order: 'asc' }] }))).toThrow(
    /a space in "Unit price"/,
  )
})

const tagged = (type, filterAction, fieldValue) => ({
  filters: [{ Filter: { fieldKey: 'a', fieldValueType: `System.${type}`, fieldValue, filterAction } }],
})
const valuesFound = (values, query, fields) =>
  applyQuery(
    values.map((a) => ({ a })),
    query,
    { fields },
  ).items.map(({ a }) => a)

test.each([[[{ field: 'a', type: 'time' }]], [[{ field: 'a' }]], [undefined]])(
  'TimeSpans have their order, with the fields %j',
  (fields) => {
    const spans = [
      '-1.00:00:00',
      '-00:00:01.5',
      '-00:00:01',
      '00:00:00',
      '23:00:00',
      '1.02:00:00',
      '2.00:00:00',
      '10.00:00:00',
    ]
    for (const [place, span] of spans.entries()) {
      const json = { ...tagged('TimeSpan', 3, span), sortName: 'a', sortOrder: 'Asc' }
      expect(valuesFound(spans.toReversed(), fromBlazorQuery(json, { fields }), fields)).toEqual(
        spans.slice(place),
      )
    }
  },
)

test.each(['', 'Z'])('digits below a millisecond count, and travel on, with the zone "%s"', (zone) => {
  const [early, late] = ['1234567', '1239'].map((digits) => `2025-01-02T10:00:00.${digits}${zone}`)
  const query = fromBlazorQuery(tagged('DateTime', 2, early))
  expect(valuesFound([early, late], query)).toEqual([late])
  expect(toBlazorQuery(query).filters[0].Filter).toMatchObject({
    fieldValueType: 'System.DateTime',
    fieldValue: early,
  })
})

test.each([
  [{ FILTERS: [] }, /"FILTERS" must be spelled "filters"/],
  [{ sortName: 'n', sortorder: 'Desc' }, /must be spelled "sortOrder"/],
  [{ filters: [], Filters: [{ Filter: leaf('n', 1) }] }, /both "filters" and "Filters"/],
  [{ filters: [{ filter: {}, Filter: leaf('n', 1) }] }, /both "filter" and "Filter"/],
  [{ isPage: 'false' }, /isPage: expected true or false/],
])('the body %j is refused', (body, message) => expect(() => fromBlazorQuery(body)).toThrow(message))

test('a search looks in the labels of a lookupKey, and finds no row if none matches', () => {
  const fields = [{ field: 'a', lookupKey: 'states', searchable: true }]
  const lookups = {
    states: [
      { value: 1, label: 'Open' },
      { value: 2, label: 'Paid' },
    ],
  }
  const search = (searchText, options) =>
    valuesFound(
      [1, 2, null],
      fromBlazorQuery(toBlazorQuery(createQuery({ searchText }), { fields, ...options })),
    )
  expect([search('pai', { lookups }), search('zzz', { lookups })]).toEqual([[2], []])
  expect(() => search('pai')).toThrow('the labels of "a" are unknown')
})

test.each([
  [{ filter: { field: 'n', action: 'contains', value: '1' } }, /contains on the type number/],
  [{ filter: { field: 'b', action: 'lessThan', value: true } }, /lessThan on the type boolean/],
  [{ filter: { field: 'other', action: 'greaterThan', value: 'M' } }, /greaterThan on the type text/],
  [{ filter: { field: 'n', action: 'equal', value: 'many' } }, /"many" as the type number/],
  [{ searchText: 'x' }, /no field is searchable/],
  [{ searchText: 'x', searchFields: [] }, /no field is searchable/],
  [{ searchModel: { from: 1 } }, /searchModel.from: it is not a field/],
])('%j is not written', (parts, message) =>
  expect(() => toBlazorQuery(createQuery(parts), { fields })).toThrow(message),
)

test('"1" on a boolean field is written as true', () => {
  const query = createQuery({ filter: { field: 'b', action: 'equal', value: '1' } })
  expect(toBlazorQuery(query, { fields }).filters[0].Filter.fieldValue).toBe(true)
})

test("an enum's number is refused where the field's choices are names", () => {
  const Filter = { ...leaf('state', 1), fieldValueType: 'Shop.State, Shop' }
  const read = (lookup) =>
    fromBlazorQuery({ filters: [{ Filter }] }, { fields: [{ field: 'state', lookup }] })
  expect(() => read(['Open', 'Paid'])).toThrow(/number 1 cannot be matched with the names that "state" holds/)
  for (const lookup of [[0, 1], ['0', '1'], undefined])
    expect(read(lookup).filter).toMatchObject({ value: 1 })
})

test.each(['maxBytes', 'maxDepth', 'maxConditions', 'maxValues', 'maxPageItems'])(
  'NaN does not turn %s off',
  (name) =>
    expect(() => fromBlazorQuery({}, { limits: { [name]: NaN } })).toThrow(
      new TypeError(`The limit ${name} is not a number.`),
    ),
)

const body = '{"sortList":["n desc"]}'
test.each([
  ['Uint8Array', new TextEncoder().encode(body)],
  ['ArrayBuffer', new TextEncoder().encode(body).buffer],
  ['Promise', Promise.resolve(body)],
  ['Response', new Response(body)],
  ['URLSearchParams', new URLSearchParams({ sortName: 'n' })],
])('a body that is still a %s is not taken for an empty query', (kind, input) =>
  expect(() => fromBlazorQuery(input)).toThrow(`found an object of the type ${kind}`),
)

test('a parsed body may be an instance, or have no prototype', () => {
  class Body {
    sortList = ['n desc']
  }
  for (const input of [new Body(), Object.assign(Object.create(null), JSON.parse(body))])
    expect(fromBlazorQuery(input).sort).toEqual([{ field: 'n', order: 'desc' }])
})
