import { expect, test } from 'vitest'
import { record, restore } from '../model/baseline.ts'
import { parsePath, setPath } from '../model/path.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import {
  custom,
  email,
  integer,
  maxItems,
  maxLength,
  minItems,
  minLength,
  pattern,
  range,
  required,
  url,
} from '@strapvue/data/rules/rules.ts'
import { isEmptyValue, sameData } from '../model/values.ts'
import { snapshot } from '../model/snapshot.ts'

const verdict = (rule, value) =>
  rule(value, { empty: isEmptyValue(value), label: 'Name', locale: 'en', t: (key) => key })

test.each([
  ['required', required(), [0, false, 'a', [0]], [null, undefined, '', ' \n', []]],
  ['minLength', minLength(2), [null, 'ab'], ['a', '😀']],
  ['maxLength', maxLength(1), ['😀'], ['ab']],
  ['between', range({ min: 0, max: 5 }), [0, 5, null], [-1, 5.1, NaN]],
  ['earliest', range({ min: '2025-01-01' }), ['2025-01-01'], ['2024-12-31']],
  ['integer', integer(), [3, '3', null], [1.5, 'x']],
  ['pattern', pattern(/^a+$/g), ['a', 'a', ''], ['ab']],
  [
    'email',
    email(),
    ["o'neil+x@example.co.uk", 'jörg@bücher.example', ''],
    ['a@b', 'a b@c.de', 'a@@c.de', 'a..b@c.de', 'a@-c.de', 'a@c.de,'],
  ],
  [
    'url',
    url(),
    ['https://example.com/a?b', 'HTTP://localhost:3000'],
    ['example.com', 'javascript:alert(1)', 'https://a b', 'https://'],
  ],
  ['minItems', minItems(1), [[1]], [[], null]],
  ['maxItems', maxItems(1), [[1], null], [[1, 2]]],
  ['invalid', custom((value) => value % 2 === 0), [2, null], [1]],
])('the rule behind the message %s', (key, rule, good, bad) => {
  expect(good.map((value) => verdict(rule, value))).toEqual(good.map(() => undefined))
  expect(bad.map((value) => verdict(rule, value))).toEqual(bad.map(() => key))
})

test("a message of one's own may use the label and the limit", () => {
  expect(verdict(minLength(3, '{label} needs {count}'), 'a')).toBe('Name needs 3')
})

test.each(['__proto__.x', 'a.constructor.prototype.x', 'a..b', '', 'a.'.repeat(40) + 'b'])(
  'the path "%s" is refused',
  (path) => {
    expect(() => setPath({}, path, 1)).toThrow('the field path')
    expect({}.x).toBeUndefined()
  },
)

test('a path creates what is missing, and does not write into text', () => {
  const model = { name: 'x' }
  setPath(model, 'lines[0].price', 2)
  expect(model.lines).toEqual([{ price: 2 }])
  expect(parsePath('a[1].b')).toEqual(['a', '1', 'b'])
  expect(() => setPath(model, 'name.first', 'y')).toThrow('"name" holds a string')
})

test('a label is made from the last name in a path', () => {
  expect(['billing.postalCode', 'vat_id', 'tags.0', 'homeURL'].map(labelFromPath)).toEqual([
    'Postal code',
    'Vat id',
    'Tags',
    'Home URL',
  ])
})

test('snapshots cope with cycles, dates and files', () => {
  const model = { when: new Date(5), file: new Blob(['x']), rows: [{ n: 1 }] }
  model.rows[0].parent = model
  const copy = snapshot(model)
  expect([sameData(model, copy), copy.file === model.file]).toEqual([true, true])
  model.rows[0].n = 2
  model.extra = 1
  expect(sameData(model, copy)).toBe(false)
  restore(model, record(copy), { isChoice: () => false })
  expect([model.rows[0].n, 'extra' in model]).toEqual([1, false])
})

test('the kinds of blank are alike, but zero and false are values', () => {
  expect(sameData({ a: '', b: [] }, { a: null, c: { d: null } })).toBe(true)
  expect([0, false, [null], new Date(0)].map((value) => sameData(value, null))).toEqual([
    false,
    false,
    false,
    false,
  ])
})
