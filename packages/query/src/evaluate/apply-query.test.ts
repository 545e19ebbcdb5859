import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { applyQuery, clampPage, createQuery, foldText, toFilter } from '../index.ts'
import { createRowIndex } from './row-index.ts'

const run = (values, parts, options) =>
  applyQuery(
    values.map((x) => ({ x })),
    createQuery(parts),
    options,
  ).items.map((row) => row.x)
const where = (values, action, value, options) =>
  run(values, { filter: { field: 'x', action, value } }, options)
const sorted = (values, order, options) => run(values, { sort: [{ field: 'x', order }] }, options)

describe('sorting', () => {
  test.each([
    ['asc', ['n0000', 'n2999']],
    ['desc', ['n2999', 'n0000']],
  ])('puts blanks last among more texts than are ranked, going %s', (order, ends) => {
    const names = Array.from({ length: 3000 }, (_, index) => `n${String(index).padStart(4, '0')}`)
    const rows = [null, ...names, ''].map((name) => ({ name }))
    const { items } = applyQuery(rows, { pageIndex: 1, pageItems: 3002, sort: [{ field: 'name', order }] })
    expect([0, 2999, 3000, 3001].map((index) => items[index].name)).toEqual([...ends, null, ''])
  })

  test('puts blanks last in both directions', () => {
    expect(sorted([10, null, -2, undefined, 9], 'asc')).toEqual([-2, 9, 10, null, undefined])
    expect(sorted([10, null, -2, undefined, 9], 'desc')).toEqual([10, 9, -2, null, undefined])
    expect(sorted(['', 'b', null, 'a'], 'desc')).toEqual(['b', 'a', '', null])
  })

  test('follows the alphabet of the locale', () => {
    expect(sorted(['z', 'é', 'B', 'a'], 'asc')).toEqual(['a', 'B', 'é', 'z'])
    expect(sorted(['z', 'ä'], 'asc', { locale: 'sv' })).toEqual(['z', 'ä'])
  })

  test('keeps big integers and decimal text exact', () => {
    expect(sorted([2n ** 60n + 1n, 2n ** 60n, 3], 'asc')).toEqual([3, 2n ** 60n, 2n ** 60n + 1n])
    expect(sorted(['10.5', '9'], 'asc', { fields: [{ field: 'x', type: 'number' }] })).toEqual(['9', '10.5'])
  })

  test('gives any range just as a full stable sort does', () => {
    const collator = new Intl.Collator('en')
    const words = fc.sample(fc.string({ minLength: 1, maxLength: 5 }), { seed: 1, numRuns: 6000 })
    const rows = words.map((name, id) => ({ id, name, group: id % 3 }))
    const expected = rows.toSorted((a, b) => b.group - a.group || collator.compare(a.name, b.name))
    const sort = [
      { field: 'group', order: 'desc' },
      { field: 'name', order: 'asc' },
    ]
    const index = createRowIndex(rows)
    const ranges = fc.array(fc.tuple(fc.nat(6100), fc.nat(400)), { maxLength: 8 })
    fc.assert(
      fc.property(ranges, (list) => {
        const slice = index().sorted(sort)
        for (const [start, size] of list)
          expect(slice(start, start + size)).toEqual(expected.slice(start, start + size))
      }),
      { seed: 2, numRuns: 30 },
    )
  })

  test.each([0, 49_950])('compares each row about once for the screen at %i', (start) => {
    let comparisons = 0
    const compareText = (a, b) => (comparisons++, a < b ? -1 : 1)
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ name: `n${(id * 7919) % 50_021}` }))
    applyQuery(
      rows,
      createQuery({ startIndex: start, pageItems: 50, sort: [{ field: 'name', order: 'asc' }] }),
      { compareText },
    )
    expect(comparisons).toBeLessThan(rows.length * 1.3)
  })
})

describe('conditions', () => {
  test.each([
    ['equal', 'Ann', ['Ann']],
    ['notEqual', 'Ann', ['ann', 'Hanna', '', null]],
    ['contains', 'ANN', ['Ann', 'ann', 'Hanna']],
    ['notContains', 'h', ['Ann', 'ann', '', null]],
    ['startsWith', 'án', ['Ann', 'ann']],
    ['endsWith', 'NA', ['Hanna']],
    ['in', ['ann', null], ['ann', '', null]],
    ['in', [], []],
    ['equal', null, ['', null]],
    ['isEmpty', undefined, ['', null]],
    ['isNotEmpty', undefined, ['Ann', 'ann', 'Hanna']],
  ])('text %s %j', (action, value, expected) => {
    expect(where(['Ann', 'ann', 'Hanna', '', null], action, value)).toEqual(expected)
  })

  test('0 and false are values, not blanks', () => {
    expect(where([0, null, 1], 'equal', 0)).toEqual([0])
    expect(where([0, null, 1], 'lessThan', 1)).toEqual([0])
    expect(where([false, null, true], 'equal', false)).toEqual([false])
    expect(where([0, NaN], 'isEmpty')).toEqual([NaN])
  })

  test('a list contains its elements', () => {
    expect(where([['a', 'b'], ['ab'], []], 'contains', 'a')).toEqual([['a', 'b']])
    expect(where([['a'], []], 'isEmpty')).toEqual([[]])
  })

  test('a day covers the whole of that day, in the given zone', () => {
    const stamps = [
      '2025-01-31T15:30',
      new Date('2025-01-31T15:30Z'),
      '2025-02-01T00:00',
      '2025-01-30T23:59:59',
    ]
    const utc = { timeZone: 'UTC' }
    expect(where(stamps, 'equal', '2025-01-31', utc)).toEqual(stamps.slice(0, 2))
    expect(where(stamps, 'equal', '2025-01-31', { timeZone: 'Asia/Tokyo' })).toEqual([stamps[0]])
    const filters = [
      { field: 'x', action: 'greaterThanOrEqual', value: '2025-01-01' },
      { field: 'x', action: 'lessThanOrEqual', value: '2025-01-31' },
    ]
    expect(run(stamps, { filter: { logic: 'and', filters } }, utc)).toEqual([stamps[0], stamps[1], stamps[3]])
  })

  test('the day of a clock change has 25 hours', () => {
    const stamps = ['2025-10-25T22:00:00Z', '2025-10-26T22:59:00Z', '2025-10-26T23:00:00Z']
    expect(where(stamps, 'equal', '2025-10-26', { timeZone: 'Europe/Berlin' })).toEqual(stamps.slice(0, 2))
  })

  test('a dotted path may meet a missing object', () => {
    const rows = [{ owner: { name: 'Ann' } }, { owner: null }]
    const filter = { field: 'owner.name', action: 'isEmpty' }
    expect(applyQuery(rows, createQuery({ filter })).items).toEqual([rows[1]])
  })
})

describe('searching', () => {
  const rows = [
    { city: 'São Paulo', status: 1, size: 12 },
    { city: 'Oslo', status: 2, size: 7 },
  ]
  const fields = [
    { field: 'city' },
    {
      field: 'status',
      lookup: [
        { value: 1, label: 'Open' },
        { value: 2, label: 'Paid' },
      ],
    },
    { field: 'size', type: 'integer', searchable: true, aggregate: 'sum' },
  ]
  const cities = (parts, options) =>
    applyQuery(rows, createQuery(parts), options).items.map((row) => row.city)

  test('ignores case, accents and outer spaces', () => {
    expect(cities({ searchText: ' sao ' })).toEqual(['São Paulo'])
    expect(['Łódź', 'STRAßE', 'ΟΔΌΣ', 'e\u0301', 'が'].map(foldText)).toEqual([
      'lodz',
      'strasse',
      'οδοσ',
      'e',
      'が',
    ])
  })

  test('finds every part of every text, whatever its letters', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'aSs ßẞÉµÿİ\u0301Σ😀'),
      fc.integer({ min: 1, max: 0x17f }).map(String.fromCodePoint),
    )
    fc.assert(
      fc.property(
        fc.string({ unit, minLength: 1, maxLength: 6 }),
        fc.nat(5),
        fc.nat(5),
        (text, start, length) => {
          const part = [...foldText(text)].slice(start, start + length + 1).join('')
          expect(where([text], 'contains', part, { fields: [{ field: 'x', type: 'text' }] })).toEqual([text])
        },
      ),
      { seed: 7, numRuns: 3000 },
    )
  })

  test('looks in the labels of choices, and at numbers that are equal', () => {
    expect(cities({ searchText: 'pai' }, { fields })).toEqual(['Oslo'])
    expect(cities({ searchText: '12' }, { fields })).toEqual(['São Paulo'])
    expect(cities({ searchText: '1' }, { fields })).toEqual([])
  })

  test('applies the filled entries of a search model that are fields', () => {
    expect(cities({ searchModel: { city: 'os', status: [2], size: null, mine: true } }, { fields })).toEqual([
      'Oslo',
    ])
  })

  test('toFilter says so when it cannot know where to search', () => {
    expect(() => toFilter(createQuery({ searchText: 'a' }))).toThrow(/searchFields/)
  })

  test('aggregates cover all pages', () => {
    expect(applyQuery(rows, createQuery({ pageItems: 1 }), { fields })).toEqual({
      items: [rows[0]],
      total: 2,
      aggregates: { size: 19 },
    })
    const cents = Array.from({ length: 10_000 }, () => ({ size: 0.1 }))
    expect(applyQuery(cents, createQuery(), { fields }).aggregates).toEqual({ size: 1000 })
  })
})

test('clampPage keeps to the pages that exist', () => {
  expect([clampPage(3, 20, 10), clampPage(3, 21, 10), clampPage(3, 0, 10)]).toEqual([2, 3, 1])
})

test('an unknown aggregate is refused by name', () => {
  const fields = [{ field: 'n', aggregate: 'avg' }]
  expect(() => applyQuery([{ n: 1 }], createQuery(), { fields })).toThrow('"avg", on the field "n"')
})

test('Decimal objects sort and add up by their digits, and a sum warns of what it cannot read', () => {
  const decimal = (text) => ({ toFixed: () => text, toString: () => text })
  const rows = [decimal('10.10'), decimal('9.2'), '1,200.50', null].map((price, id) => ({ id, price }))
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const fields = [{ field: 'price', type: 'number', aggregate: 'sum' }]
  const { items, aggregates } = applyQuery(rows, createQuery({ sort: [{ field: 'price', order: 'asc' }] }), {
    fields,
  })
  expect([items.map(({ id }) => id), aggregates.price]).toEqual([[1, 0, 2, 3], 19.3])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('leaves out'), '1,200.50']])
  warn.mockRestore()
})

test('milliseconds in a date field are filtered, sorted, paged and grouped as dates', () => {
  const rows = [3, 1, 4, 2].map((day) => ({ day, at: Date.UTC(2025, 0, day, 20) }))
  const options = { fields: [{ field: 'at', type: 'datetime', aggregate: 'max' }], timeZone: 'Asia/Tokyo' }
  const filter = { field: 'at', action: 'greaterThanOrEqual', value: '2025-01-03' }
  const query = { pageIndex: 1, pageItems: 2, sort: [{ field: 'at', order: 'asc' }], filter, after: '' }
  const first = applyQuery(rows, query, options)
  const second = applyQuery(rows, { ...query, after: first.next }, options)
  expect([...first.items, ...second.items].map(({ day }) => day)).toEqual([2, 3, 4])
  expect(first.aggregates).toEqual({ at: rows[2].at })
  const groupBy = [{ field: 'at', bucket: 'day' }]
  const { groups } = applyQuery(rows, { ...query, after: undefined, groupBy }, options)
  expect(groups.map(({ keys }) => keys[0])).toEqual(['2025-01-03', '2025-01-04'])
})
