import { describe, expect, test } from 'vitest'
import { fromSearchParams, parseQuery, serializeQuery, toSearchParams } from '../index.ts'
import { QUERIES } from './fixtures/queries.ts'
import written from './fixtures/version-1.json'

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
