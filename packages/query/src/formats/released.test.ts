import { describe, expect, test } from 'vitest'
import { fromSearchParams, parseQuery, serializeQuery, toSearchParams } from '../index.ts'
import { QUERIES } from './fixtures/queries.ts'
import { QUERIES_2 } from './fixtures/queries-2.ts'
import written from './fixtures/version-1.json'
import written2 from './fixtures/version-2.json'

describe.each(Object.entries(QUERIES))('the query "%s", as release 0.1.0 wrote it', (name, query) => {
  const { json, url } = written[name]

  test.each([undefined, 1, 2])('opens whole with the option version: %s', (version) => {
    expect(parseQuery(json, { version })).toEqual(query)
    expect(fromSearchParams(url, { version })).toEqual(query)
    expect(fromSearchParams(`${url}&qv=1&after=lunch&tz=ours&summary=long`, { version })).toEqual(query)
  })

  test('is still written so, for servers that know no other way', () => {
    expect({ json: serializeQuery(query), url: String(toSearchParams(query)) }).toEqual({ json, url })
  })
})

test.each(Object.entries(QUERIES_2))('the stored query "%s" of version 2 opens whole', (name, query) => {
  const { json, url } = written2[name]
  expect(parseQuery(json, { version: 2 })).toEqual(query)
  expect(fromSearchParams(url, { version: 2 })).toEqual(query)
  expect({ json: serializeQuery(query), url: String(toSearchParams(query)) }).toEqual({ json, url })
})
