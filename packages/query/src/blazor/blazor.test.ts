import { describe, expect, test } from 'vitest'
import { applyQuery, createQuery, fromBlazorQuery, toBlazorQuery } from '../index.ts'

const system = (type) =>
  `System.${type}, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e`
const leaf = (fieldKey, filterAction, fieldValue, type = 'String') => ({
  fieldKey,
  fieldValueType: type.includes('.') ? type : system(type),
  fieldValue,
  filterAction,
  filterLogic: 0,
  filters: [],
})
const group = (filterLogic, ...filters) => ({
  fieldKey: null,
  fieldValue: null,
  filterAction: 0,
  filterLogic,
  filters,
})
const wrap = (...nodes) => nodes.map((node) => ({ Filter: node }))
const [AND, OR] = [0, 1]

const rows = [
  {
    Name: 'a test',
    Count: 12,
    Due: '2023-01-01T00:00:00',
    Price: 9,
    At: '2023-01-05T00:00:00',
    Done: false,
    Level: 1,
    Owner: { Name: 'Ann' },
  },
  {
    Name: 'Test 12',
    Count: 3,
    Due: '2023-01-02T00:00:00',
    Price: 50,
    At: '2023-01-05T15:30:00',
    Done: false,
    Level: 2,
    Owner: { Name: 'Ann' },
  },
  {
    Name: null,
    Count: null,
    Price: 100,
    At: '2022-12-31T23:00:00',
    Done: true,
    Level: 1,
    Owner: { Name: 'Bo' },
  },
]
const selected = (json) => applyQuery(rows, fromBlazorQuery(json)).items.map((row) => rows.indexOf(row))
const by = (field, order) => ({ field, order })

describe('fromBlazorQuery', () => {
  test.each([
    [{}, { pageItems: 1000 }],
    [{ pageIndex: 3, pageItems: 50 }, { pageItems: 1000 }],
    [{ isPage: true, isFirstQuery: true }, {}],
    [
      { pageIndex: 3, pageItems: 50, isPage: true, isTriggerByPagination: false },
      { pageIndex: 3, pageItems: 50 },
    ],
    [
      { startIndex: 120, pageItems: 35, isVirtualScroll: true },
      { startIndex: 120, pageItems: 35 },
    ],
    [{ sortName: 'Count', sortOrder: 'Desc', sortList: ['Name'] }, { sort: [by('Count', 'desc')] }],
    [{ sortName: 'Count', sortList: ['At desc', ' Name'] }, { sort: [by('At', 'desc'), by('Name', 'asc')] }],
    [
      { sortList: ['At desc'], advancedSortList: ['Count Desc', 'Name Asc'] },
      { sort: [by('Count', 'desc'), by('Name', 'asc')] },
    ],
  ])('reads the paging and sort of %j', (json, parts) => {
    const pageItems = json.isPage ? 20 : 1000
    expect(fromBlazorQuery(json)).toEqual(createQuery({ pageItems, ...parts }))
  })

  test.each([
    [
      'searches are alternatives',
      { searchText: '12', searches: wrap(leaf('Name', 6, '12'), leaf('Count', 0, 12, 'Int32')) },
      [0, 1],
    ],
    ['the search text alone does nothing', { searchText: 'zzz' }, [0, 1, 2]],
    ['Contains minds case', { filters: wrap(group(AND, leaf('Name', 6, 'test'))) }, [0]],
    ['the wrapper may be lower case', { filters: [{ filter: leaf('Name', 6, 'Test') }] }, [1]],
    [
      'a range',
      { filters: wrap(group(AND, leaf('Count', 3, 10, 'Int32'), leaf('Count', 5, 20, 'Int32'))) },
      [0],
    ],
    [
      'decimals',
      { filters: wrap(group(OR, leaf('Price', 4, 9.5, 'Decimal'), leaf('Price', 2, 99.95, 'Decimal'))) },
      [0, 2],
    ],
    [
      'midnight is an instant',
      {
        filters: wrap(
          leaf('At', 3, '2023-01-01T00:00:00', 'DateTime'),
          leaf('At', 5, '2023-01-05T00:00:00', 'DateTime'),
        ),
      },
      [0],
    ],
    [
      'booleans and enums',
      { filters: wrap(leaf('Done', 0, false, 'Boolean'), leaf('Level', 0, 1, 'App.Level, App')) },
      [0],
    ],
    [
      'text becomes the type of the field',
      { filters: wrap(group(OR, leaf('Count', 0, '1'), leaf('Count', 0, '3'))) },
      [1],
    ],
    [
      'null text passes a negation',
      { customerSearches: wrap(leaf('Name', 1, 'a test'), leaf('Name', 7, '12')) },
      [2],
    ],
    ['a null date fails NotEqual', { filters: wrap(leaf('Due', 1, '2023-01-01T00:00:00', 'DateTime')) }, [1]],
    ['a null number fails NotEqual', { filters: wrap(leaf('Count', 1, 3, 'Int32')) }, [0]],
    [
      'a null value and an empty group are true',
      { filters: wrap(group(AND), group(OR, leaf('Name', 6, null), leaf('Name', 0, 'x'))) },
      [0, 1, 2],
    ],
    [
      'nested groups',
      {
        advanceSearches: wrap(
          group(
            OR,
            group(AND, leaf('Owner.Name', 0, 'Ann'), leaf('Count', 2, 5, 'Int32')),
            leaf('Done', 0, true, 'Boolean'),
          ),
        ),
      },
      [0, 2],
    ],
  ])('%s', (_, json, expected) => {
    expect(selected(json)).toEqual(expected)
    expect(selected(toBlazorQuery(fromBlazorQuery(json)))).toEqual(expected)
  })

  test('keeps the entries of a search model that became conditions', () => {
    const json = {
      searchModel: { type: 'App.Search, App', value: { Name: 'Test', Count: 0 } },
      customerSearches: wrap(leaf('Name', 6, 'Test')),
    }
    expect(fromBlazorQuery(json).searchModel).toEqual({ Name: 'Test' })
    expect(selected(json)).toEqual([1])
  })

  test('reads the earlier form, in both spellings', () => {
    const json = JSON.stringify({
      searchModel: { Name: 'x' },
      filterKeyValueAction: {
        FieldKey: null,
        FieldValue: null,
        FilterLogic: 'And',
        FilterAction: 'Equal',
        Filters: [
          {
            FieldKey: 'Count',
            FieldValue: { $type: system('Int32'), value: 5 },
            FilterLogic: 'And',
            FilterAction: 'GreaterThan',
            Filters: [],
          },
        ],
      },
    })
    expect(selected(json)).toEqual([0])
    expect(selected(json.replaceAll('"F', '"f'))).toEqual([0])
  })

  test('keeps the digits of an Int64', () => {
    const json = JSON.stringify({ filters: wrap(leaf('Id', 0, 1, 'Int64')) }).replace(
      ':1,',
      ':9007199254740993,',
    )
    expect(fromBlazorQuery(json).filter.value).toBe(9007199254740993n)
  })

  test('a table without paging gets all rows up to the limit', () => {
    const pageItems = (maxPageItems) => fromBlazorQuery({}, { limits: { maxPageItems } }).pageItems
    expect([5000, undefined, Infinity].map(pageItems)).toEqual([5000, 1000, Number.MAX_SAFE_INTEGER])
  })

  test.each([
    ['Guid', 'text', '7b1e6e3c-0000-4000-8000-000000000001', false],
    ['Char', 'text', 'x', false],
    ['App.Level, App', 'text', 'High', false],
    ['TimeOnly', 'time', '10:00:00', false],
    ['DateOnly', 'date', '2023-01-01', false],
    ['String', 'integer', '3', false],
    ['String', 'boolean', 'true', false],
    ['String', 'text', 'x', true],
  ])('a blank under NotEqual to a %s, in a %s field', (tag, type, value, passes) => {
    const fields = [{ field: 'A', type }]
    const query = fromBlazorQuery({ filters: wrap(leaf('A', 1, value, tag)) }, { fields })
    expect(applyQuery([{ A: null }], query, { fields }).total).toBe(Number(passes))
  })

  test('a search, and nothing more, may use a field that is searchable but not filterable', () => {
    const fields = [
      { field: 'Name', filterable: false },
      { field: 'Secret', filterable: false, searchable: false },
    ]
    const read = (json) => applyQuery(rows, fromBlazorQuery(json, { fields }), { fields }).total
    const contains = leaf('Name', 6, 'test')
    expect(read({ searches: wrap(contains) })).toBe(1)
    expect(read({ customerSearches: wrap(contains), searchModel: { Name: 'test' } })).toBe(1)
    expect(read({ filterKeyValueAction: group(AND, group(OR, contains)) })).toBe(1)
    expect(() => read({ filters: wrap(contains) })).toThrow('can be filtered')
    expect(() => read({ searches: wrap(leaf('Name', 2, 'a')) })).toThrow('can be filtered')
    expect(() => read({ searches: wrap(leaf('Secret', 6, 'a')) })).toThrow('can be searched')
  })

  test.each([
    [undefined, '2023-01-05'],
    [[{ field: 'Name' }], '2023-01-05'],
    [[{ field: 'Name', lookup: ['Order 2023-01-05'] }], 'Order'],
  ])('a search model does not turn Contains into equal, with the fields %j', (fields, text) => {
    const json = { searchModel: { Name: text }, customerSearches: wrap(leaf('Name', 6, text)) }
    const query = fromBlazorQuery(json, { fields })
    expect(applyQuery([{ Name: 'Order 2023-01-05' }], query, { fields }).total).toBe(1)
  })

  test('keeps the digits of a Decimal in both directions, and refuses an Int64 that was rounded', () => {
    const written = (type, digits) =>
      JSON.stringify({ filters: wrap(leaf('A', 0, 1, type)) }).replace(':1,', `:${digits},`)
    const digits = '12345678901234.567890123'
    const fields = [{ field: 'A', type: 'number' }]
    const query = fromBlazorQuery(written('Decimal', digits), { fields })
    const found = applyQuery([{ A: digits }, { A: '12345678901234.567890124' }], query, { fields })
    expect(found.items).toEqual([{ A: digits }])
    expect(fromBlazorQuery(toBlazorQuery(query, { fields })).filter.value).toBe(digits)
    expect(fromBlazorQuery(written('Double', '0.10000000000000001')).filter.value).toBe(0.1)
    expect(fromBlazorQuery(written('String', `"a ${digits}"`)).filter.value).toBe(`a ${digits}`)
    expect(() => fromBlazorQuery(JSON.parse(written('Int64', '9007199254740993')))).toThrow('exactly')
  })

  test('reads the Equals of an Or as one list for each field', () => {
    const ticks = Array.from({ length: 200 }, (_, index) => `T${index}`)
    const node = group(OR, leaf('Count', 0, '1'), ...ticks.map((tick) => leaf('Name', 0, tick)))
    expect(fromBlazorQuery({ filters: wrap(node) }).filter.filters).toEqual([
      { field: 'Count', action: 'equal', value: '1' },
      { field: 'Name', action: 'in', value: ticks },
    ])
  })

  test.each([
    [leaf('Code', 9, '^A'), /filters\[0\].Filter.filterAction: Match \(a regular expression\) on "Code"/],
    [leaf('Code', 10, '^A'), /NotMatch/],
    [leaf('Code', 8, 'x'), /CustomPredicate/],
    [leaf('Code', 0, 'x', 'System.IO.FileInfo'), /"System.IO.FileInfo" are not supported/],
    [leaf('Code', 0, 'x', 'Int32'), /cannot be read exactly/],
    [leaf('Secret', 0, 'x'), /"secret" is not a field/],
  ])('refuses by name what it cannot take', (node, message) => {
    const options = { fields: [{ field: 'code' }], mapField: (property) => property.toLowerCase() }
    expect(() => fromBlazorQuery({ filters: wrap(node) }, options)).toThrow(message)
  })
})

describe('toBlazorQuery', () => {
  test('writes paging, sort and search, with the type before the value', () => {
    const query = createQuery({ pageIndex: 2, sort: [by('count', 'desc')], searchText: '12' })
    const fields = [{ field: 'name' }, { field: 'count', type: 'integer', searchable: true }]
    const wire = toBlazorQuery(query, {
      fields,
      mapField: (field) => field[0].toUpperCase() + field.slice(1),
    })
    expect(JSON.stringify(wire)).toBe(
      JSON.stringify({
        searchText: '12',
        sortName: 'Count',
        sortOrder: 'Desc',
        pageIndex: 2,
        isPage: true,
        searches: wrap(leaf('Name', 6, '12', 'System.String'), leaf('Count', 0, 12, 'System.Int32')),
      }),
    )
  })

  test.each([
    ['equal', '2023-01-05', [0, 1]],
    ['notEqual', '2023-01-05', [2]],
    ['lessThanOrEqual', '2023-01-05', [0, 1, 2]],
    ['greaterThan', '2023-01-05', []],
    ['in', ['2022-12-31', '2023-01-05T15:30'], [1, 2]],
  ])('spells out the day in %s', (action, value, expected) => {
    expect(selected(toBlazorQuery(createQuery({ filter: { field: 'At', action, value } })))).toEqual(expected)
  })

  test.each([
    ['startsWith', 'a', /cannot express startsWith/],
    ['isEmpty', undefined, /cannot express isEmpty/],
    ['equal', null, /equal with a blank value/],
    ['in', [], /empty list/],
  ])('refuses %s %j', (action, value, message) => {
    expect(() => toBlazorQuery(createQuery({ filter: { field: 'Name', action, value } }))).toThrow(message)
  })
})

describe('a moment against a field of days', () => {
  const fields = [{ field: 'Day', type: 'date' }]
  const days = [{ Day: '2025-01-02' }, { Day: '2025-01-03' }, { Day: '2025-01-04' }, { Day: null }]
  const found = (node) =>
    applyQuery(days, fromBlazorQuery({ filters: wrap(node) }, { fields }), { fields }).items.map((row) =>
      days.indexOf(row),
    )
  const byAction = (value, type) =>
    [0, 1, 2, 3, 4, 5].map((action) => found(leaf('Day', action, value, type)))

  test.each(['', 'Z', '+14:00', '-12:00'])('is read as written, with the offset "%s"', (zone) => {
    for (const type of ['DateTime', 'DateTimeOffset', 'String']) {
      expect(byAction(`2025-01-03T00:00:00${zone}`, type)).toEqual([[1], [0, 2], [2], [1, 2], [0], [0, 1]])
      expect(byAction(`2025-01-03T12:00:00${zone}`, type)).toEqual([[], [0, 1, 2], [2], [2], [0, 1], [0, 1]])
    }
  })

  test('leaves the other alternatives of an Or', () => {
    const equal = (value) => leaf('Day', 0, value, 'DateTime')
    expect(found(group(OR, equal('2025-01-02T09:00:00'), equal('2025-01-04T00:00:00+08:00')))).toEqual([2])
  })
})

test('keys in PascalCase are read at the top too', () => {
  const filters = wrap(leaf('Name', 0, 'a'))
  expect(
    fromBlazorQuery({ IsPage: true, PageIndex: 2, SortName: 'Name', SortOrder: 2, Filters: filters }),
  ).toMatchObject({
    pageIndex: 2,
    sort: [{ field: 'Name', order: 'desc' }],
    filter: { field: 'Name', action: 'equal', value: 'a' },
  })
})

test('a day against a timestamp is its midnight', () => {
  const fields = [{ field: 'At', type: 'datetime' }]
  const stamps = ['01T23:00', '02T00:00', '02T10:00'].map((time) => ({ At: `2025-01-${time}:00` }))
  const found = (action) => {
    const query = fromBlazorQuery({ filters: wrap(leaf('At', action, '2025-01-02')) }, { fields })
    return applyQuery(stamps, query, { fields }).items.map((row) => stamps.indexOf(row))
  }
  expect([0, 1, 2, 3, 4, 5].map(found)).toEqual([[1], [0, 2], [2], [1, 2], [0], [0, 1]])
})

describe('a body in another shape', () => {
  test.each([
    [{ options: { filters: wrap(leaf('Name', 0, 'a')) } }, /at options: the query is inside/],
    [{ pageIndex: 1, filter: { field: 'Name', action: 'equal', value: 'a' } }, /at filter: .*parseQuery/],
    [{ advancedSearches: wrap(leaf('Name', 0, 'a')) }, /at advancedSearches: it holds conditions/],
    [{ isPage: true, where: group(OR, leaf('Name', 0, 'a')) }, /at where: it holds conditions/],
    [{ sort: [{ field: 'Name', order: 'asc' }] }, /at sort: .*parseQuery/],
    [{ filters: wrap({ field_key: 'Name', field_value: 'a', filters: [] }) }, /the key "field_key"/],
  ])('%j is refused', (body, message) => expect(() => fromBlazorQuery(body)).toThrow(message))

  test("is not one that only has the app's own keys too", () => {
    const body = { isPage: true, filters: wrap({}, group(AND)) }
    expect(fromBlazorQuery({ ...body, tenant: { id: 1 }, last: { pageIndex: 2 } })).toEqual(
      fromBlazorQuery(body),
    )
  })
})

test('a Guid is the same in small letters and in capitals', () => {
  const guid = '0f8fad5b-d9cb-469f-a165-70867728950e'
  const ids = [guid, guid.toUpperCase(), guid.replace('0f', '1f'), null]
  const found = (action) => {
    const query = fromBlazorQuery({ filters: wrap(leaf('Id', action, guid, 'Guid')) })
    return applyQuery(
      ids.map((Id) => ({ Id })),
      query,
    ).items.map(({ Id }) => ids.indexOf(Id))
  }
  expect([0, 1].map(found)).toEqual([[0, 1], [2]])
})
