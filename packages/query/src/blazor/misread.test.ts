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
