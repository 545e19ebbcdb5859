import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { createFormatter } from './format-value.ts'
import { itemsFromModel } from './items-from-model.ts'
import { itemsFromSchema } from './schema/items-from-schema.ts'
import { groupItems } from './layout.ts'

const withoutRules = (items) => items.map(({ rules: _, ...item }) => item)

test('Zod types, limits and optional values become items', () => {
  const schema = z.object({
    count: z.int().min(1).meta({ title: 'How many' }),
    due: z.iso.date().nullable(),
    paid: z.boolean(),
    tags: z.array(z.enum(['a'])).optional(),
    extra: z.object({ note: z.string() }).optional(),
    lines: z.array(z.object({ n: z.number() })),
  })
  expect(withoutRules(itemsFromSchema(schema, { paid: { label: 'Settled' } }))).toEqual([
    { field: 'count', type: 'integer', label: 'How many', required: true, min: 1 },
    { field: 'due', type: 'date' },
    { field: 'paid', type: 'boolean', defaultValue: false, label: 'Settled' },
    { field: 'tags', type: 'list', lookup: [{ value: 'a', label: 'a' }] },
    { field: 'extra.note', type: 'text' },
  ])
})

test('plain JSON Schema with shared and circular references', () => {
  const place = { $ref: '#/$defs/place' }
  const schema = JSON.parse(
    JSON.stringify({
      properties: {
        home: place,
        work: { allOf: [place] },
        parent: { $ref: '#' },
        size: { oneOf: [{ const: 1, title: 'Small' }, { const: 2 }] },
      },
      $defs: { place: { type: 'object', properties: { city: { type: ['string', 'null'], maxLength: 9 } } } },
    }).replace('"size"', '"__proto__":{},"size"'),
  )
  const items = itemsFromSchema(schema)
  expect(items.map(({ field, rules }) => [field, rules.length])).toEqual([
    ['home.city', 1],
    ['work.city', 1],
    ['size', 1],
  ])
  expect(items[2].lookup.map(({ label }) => label)).toEqual(['Small', '2'])
})

test('what cannot be used is named', () => {
  expect(() => itemsFromSchema(v.object({}))).toThrow('toStandardJsonSchema')
  expect(() => itemsFromSchema({ properties: { a: { $ref: 'other.json' } } })).toThrow('"other.json"')
  expect(() => itemsFromSchema({ type: 'string' })).toThrow('schema of an object')
  expect(() => groupItems([{ field: 'a' }, { field: 'a' }])).toThrow('two items for the field "a"')
})

test("a model's values give items, and overrides change or add them", () => {
  const model = { id: 1, at: new Date(), address: { city: 'x' }, geo: { x: 1 }, note: null }
  model.self = model
  expect(itemsFromModel(model, { id: { readonly: true }, geo: { ignore: true } })).toEqual([
    { field: 'id', type: 'number', readonly: true },
    { field: 'at', type: 'datetime' },
    { field: 'address.city', type: 'text' },
    { field: 'note' },
    { field: 'geo', ignore: true },
  ])
})

test('values are written for the locale, and what is not of its type stays as it is', () => {
  const write = (item, value) => createFormatter(item, { locale: 'de-DE', yes: 'Ja', no: 'Nein' })(value, {})
  expect([
    write({}, 1234.5),
    write({}, '2025-03-01T14:30'),
    write({ type: 'time' }, '09:05'),
    write({ type: 'date' }, 'soon'),
    write({}, null),
  ]).toEqual(['1.234,5', '01.03.2025, 14:30', '09:05', 'soon', ''])
})

test('a required box or list of a plain JSON Schema refuses null, which looks like false or empty', () => {
  const properties = { paid: { type: 'boolean' }, tags: { type: 'array', items: { type: 'string' } } }
  const items = itemsFromSchema({ type: 'object', properties, required: ['paid', 'tags'] })
  const check = ({ rules }, value) =>
    rules.map((rule) => rule(value, { t: (key) => key, empty: true })).find(Boolean)
  expect([check(items[0], null), check(items[0], false), check(items[1], null)]).toEqual([
    'required',
    undefined,
    'required',
  ])
})

test('a notation rounds as Intl does, unless a precision is given', () => {
  const write = (item) => createFormatter(item, { locale: 'en', yes: 'Yes', no: 'No' })(1234567, {})
  expect(write({ format: { notation: 'compact' } })).toBe('1.2M')
  expect(write({ format: { notation: 'scientific' } })).toBe('1.235E6')
  expect(write({ format: { notation: 'compact' }, precision: 2 })).toBe('1.23M')
})
