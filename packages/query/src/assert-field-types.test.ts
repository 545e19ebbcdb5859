import { expect, test } from 'vitest'
import {
  applyQuery,
  createQuery,
  fromBlazorQuery,
  fromSearchParams,
  parseQuery,
  serializeQuery,
  toBlazorQuery,
  toSearchParams,
} from './index.ts'

const query = createQuery({ filter: { field: 'name', action: 'equal', value: 'a' } })

test.each(
  Object.entries({
    applyQuery: (options) => applyQuery([{ name: 'a' }], query, options),
    parseQuery: (options) => parseQuery(serializeQuery(query), options),
    fromSearchParams: (options) => fromSearchParams(toSearchParams(query), options),
    fromBlazorQuery: (options) => fromBlazorQuery(toBlazorQuery(query), options),
    toBlazorQuery: (options) => toBlazorQuery(query, options),
  }),
)('%s names an unknown type and its field', (_name, run) => {
  for (const type of ['string', 'constructor'])
    expect(() => run({ fields: [{ field: 'name', type }] })).toThrow(
      `"${type}", on the field "name", is not a type. Use one of text, number`,
    )
  expect(() => run({ fields: [{ field: 'name', type: undefined }] })).not.toThrow()
})

test('a stored query that does not use the faulty field is still read', () => {
  const fields = [{ field: 'name' }, { field: 'note', type: 'string' }]
  expect(parseQuery(serializeQuery(query), { fields })).toEqual(query)
})
