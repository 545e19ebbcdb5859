// Schemas in the shapes that pydantic, drf-spectacular, Zod and ArkType generate.
import { type } from 'arktype'
import { afterEach, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { z } from 'zod'
import { axeViolations } from '../../../../../../tests/testing/browser.ts'
import {
  button,
  enter,
  input,
  messageOf,
  mountForm,
  paste,
  press,
  settled,
} from '../../form/testing/mount-form.ts'
import { itemsFromSchema } from './items-from-schema.ts'

const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warned.mockClear())
const warnings = () => warned.mock.calls.map(([text]) => /"(.*?)"|no fields/.exec(text)?.[0]).filter(Boolean)
const labels = () => [...document.querySelectorAll('.sv-label')].map(({ textContent }) => textContent)
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

const withItems = (schema, values = {}, drawing) =>
  mountForm('<EditorForm :items="items" />', values, {
    scope: { items: itemsFromSchema(schema, {}, drawing) },
  })
const withSchema = (schema, attrs = '', values = {}) =>
  mountForm(`<EditorForm ${attrs} />`, values, { scope: { schema }, form: ':schema="schema"' })

async function choose(name, label) {
  await userEvent.click(input(name))
  await page.getByRole('option', { name: label }).click()
}

test('OpenAPI with shared bases, blank enums, decimals, exclusive bounds and read-only objects', async () => {
  const schemas = {
    Base: { type: 'object', required: ['id'], properties: { id: { type: 'integer', readOnly: true } } },
    Size: { title: 'Size', enum: ['S', 'L'], type: 'string' },
    Blank: { enum: [''] },
    Null: { enum: [null] },
    Owner: { allOf: [ref('Base'), { required: ['name'], properties: { name: { type: 'string' } } }] },
    Place: {
      type: 'object',
      required: ['city', 'zip'],
      properties: { city: { type: 'string' }, zip: { type: 'string' } },
    },
  }
  const properties = {
    box_size: { nullable: true, oneOf: [ref('Size'), ref('Blank'), ref('Null')] },
    price: { type: 'string', format: 'decimal', pattern: '^-?\\d{0,8}(?:\\.\\d{0,2})?$' },
    rate: { anyOf: [{ type: 'number', exclusiveMinimum: 0 }, { type: 'string' }] },
    packs: { type: 'number', minimum: 0, exclusiveMinimum: true, multipleOf: 0.1 },
    counts: { type: 'array', items: { type: 'integer' } },
    owner: { allOf: [ref('Owner')], readOnly: true },
    place: { anyOf: [ref('Place'), { type: 'null' }] },
  }
  const own = { required: ['box_size', 'owner', 'price'], properties }
  const { form, model } = withItems({ allOf: [ref('Base'), own], components: { schemas } })
  expect(labels()).toEqual([
    'Id',
    'Box size',
    'Price',
    'Rate',
    'Packs',
    'Counts',
    'City',
    'Zip',
    'Id',
    'Name',
  ])
  for (const [name, text] of Object.entries({
    price: '1.234',
    rate: '0',
    packs: '0.25',
    'place.city': 'Bern',
  }))
    await enter(name, text)
  await form.submit()
  expect(['price', 'rate', 'packs', 'place.zip'].map(messageOf)).toEqual([
    'This is not in the expected format.',
    'Enter more than 0.',
    'Enter a multiple of 0.1.',
    'This field is required.',
  ])
  for (const [name, text] of Object.entries({ price: '1.5', rate: '2', packs: '0.3', 'place.zip': '3000' }))
    await enter(name, text)
  await paste('counts', '4')
  await press('{Enter}')
  expect([await form.submit(), model, warnings()]).toEqual([
    true,
    { price: '1.5', rate: '2', packs: 0.3, counts: [4], place: { city: 'Bern', zip: '3000' } },
    [],
  ])
})

test.each([
  [
    'Zod',
    z.object({ due: z.date(), at: z.iso.time({ precision: 0 }), scan: z.file(), big: z.bigint().optional() }),
  ],
  ['ArkType', type({ due: 'Date', at: /^\d\d:\d\d:\d\d$/, scan: 'File', 'big?': 'bigint' })],
])('%s: dates, times and files can be filled in, and what cannot is named', async (_, schema) => {
  const { form, save } = withSchema(schema)
  await enter('due', '3/5/2025 9:30')
  await enter('at', '9:30')
  await userEvent.upload(input('scan'), new File(['x'], 'a.txt'))
  await form.submit()
  expect([save.mock.calls, warnings()]).toEqual([
    [[{ due: new Date(2025, 2, 5, 9, 30), at: '09:30:00', scan: expect.any(File) }]],
    ['"big"'],
  ])
})

const ORDER = z.object({
  lines: z.array(z.object({ text: z.string().min(1), count: z.int().default(1) })).min(1),
  payment: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('card'), number: z.string().min(1) }),
    z.strictObject({ kind: z.literal('bank'), iban: z.string().min(1) }),
  ]),
})

test('lists of objects and unions are left out with a warning, unless the app draws them', async () => {
  withSchema(ORDER)
  await settled()
  expect([labels(), warnings()]).toEqual([[], ['"lines"', '"payment"']])
  warned.mockClear()
  mountForm(
    '<EditorForm :unions="false" /><FieldArray name="lines" />',
    {},
    { scope: { ORDER }, form: ':schema="ORDER"' },
  )
  await settled()
  expect(warnings()).toEqual([])
})

test.each([
  ['the schema', () => withSchema(ORDER, 'lists unions')],
  ['rules', () => withItems(ORDER, {}, { lists: true, unions: true })],
])('on request both are drawn, and checked by %s', async (_, mount) => {
  const { form, save } = mount()
  await form.submit()
  expect(form.errors.map(({ path }) => path)).toEqual(['lines', 'payment.kind'])
  await button('Add').click()
  await enter('lines.0.text', 'Tea')
  await choose('payment.kind', 'card')
  await enter('payment.number', '4111')
  await choose('payment.kind', 'bank')
  await enter('payment.iban', 'DE1')
  await form.submit()
  expect(save.mock.calls).toEqual([
    [{ lines: [{ text: 'Tea', count: 1 }], payment: { kind: 'bank', iban: 'DE1' } }],
  ])
  expect(await axeViolations()).toEqual([])
})

test('a schema that gives no fields says so', () => {
  expect([itemsFromSchema({ type: 'object' }), warnings()]).toEqual([[], ['no fields']])
})

test('properties that exist only under a condition are named', () => {
  const text = { type: 'string' }
  itemsFromSchema({
    properties: { a: text },
    allOf: [{ if: {}, then: { properties: { a: text, b: text } }, else: { properties: { c: text } } }],
    dependentSchemas: { a: { properties: { d: text } } },
  })
  expect(warnings()).toEqual(['"b"', '"c"', '"d"'])
})

test('another variant keeps only the values that it has too, with the same type', async () => {
  const text = { type: 'string' }
  const variant = (kind, size, inner) => ({
    title: kind,
    properties: { kind: { const: kind }, note: text, size, at: { properties: { [inner]: text } } },
  })
  const { model } = withItems(
    { properties: { p: { oneOf: [variant('A', text, 'x'), variant('B', { type: 'integer' }, 'y')] } } },
    { p: { kind: 'A', note: 'kept', size: 'large', at: { x: 'unseen' } } },
    { unions: true },
  )
  await page.getByRole('combobox').click()
  await page.getByRole('option', { name: 'B' }).click()
  expect(model.p).toEqual({ kind: 'B', note: 'kept', at: {} })
})

const tenOrNone = { anyOf: [{ type: 'integer', minimum: 10 }, { const: 0 }] }
test.each([
  [{ allOf: [{ type: 'string', pattern: '^a' }, { pattern: 'z$' }] }, 'az', ['bz', 'ab']],
  [{ allOf: [{ type: 'integer', multipleOf: 2 }, { multipleOf: 3 }] }, 6, [3, 4]],
  [tenOrNone, 0, [5]],
  [{ enum: ['a', 'b', null] }, null, ['c']],
  [{ enum: [1, 2] }, '1', [3]],
  [{ const: 'v2' }, 'v2', ['v1']],
  [{ const: false }, false, [true]],
  [{ type: 'array', items: { enum: ['a', 'b'] } }, ['b'], [['a', 'c']]],
  [{ type: 'array', items: tenOrNone }, [0, 10], [[5]]],
  [{ anyOf: [{ type: 'string', format: 'email' }, { const: 'n/a' }] }, 'n/a', ['n/b']],
  [{ type: 'string', format: 'uri' }, 'postgres://host/db', ['host/db', 'JavaScript:void(0)']],
])('%j takes %j and refuses %j', async (value, good, bad) => {
  const { form, model } = withItems({ properties: { value } }, { value: good })
  expect(await form.submit()).toBe(true)
  for (const each of bad) {
    model.value = each
    await settled()
    expect(await form.submit()).toBe(false)
  }
})

test("a form's schema judges a constant beside a bounded number", async () => {
  const schema = z.object({ n: z.union([z.number().min(10), z.literal(0)]) })
  const { form } = withSchema(schema, '', { n: 0 })
  expect(await form.submit()).toBe(true)
  await enter('n', '5')
  expect(await form.submit()).toBe(false)
})

test.each([
  ['rules', (schema, values) => withItems(schema, values)],
  ['the schema', (schema, values) => withSchema(schema, '', values)],
])('a stored entry that is no option any more can be unticked, under %s', async (_, mount) => {
  const { form, model } = mount(z.object({ tags: z.array(z.enum(['a', 'b'])) }), { tags: ['a', 'old'] })
  expect(await form.submit()).toBe(false)
  await page.getByRole('checkbox', { name: 'old' }).click()
  expect([await form.submit(), model.tags]).toEqual([true, ['a']])
})

test.each([
  [{ type: 'number', minimum: 1 }, '2.5', 2.5],
  [{ type: 'string', format: 'date' }, '3/5/2025', '2025-03-05'],
])('a constant beside %j passes, and can be given up and chosen', async (open, text, value) => {
  const width = { anyOf: [open, { const: 'auto', title: 'Automatic' }] }
  const { form, model } = withItems({ required: ['width'], properties: { width } }, { width: 'auto' })
  const box = page.getByRole('checkbox', { name: 'Width: Automatic' })
  expect([await form.submit(), await axeViolations()]).toEqual([true, []])
  expect(new FormData(document.querySelector('form')).getAll('width')).toEqual(['auto'])
  await box.click()
  expect(await form.submit()).toBe(false)
  await enter('width', text)
  expect([await form.submit(), model.width]).toEqual([true, value])
  await box.click()
  expect([await form.submit(), model.width]).toEqual([true, 'auto'])
})

test("a constant beside a list is chosen under the form's schema", async () => {
  const schema = z.object({ to: z.union([z.array(z.enum(['a', 'b'])), z.literal('all')]) })
  const { form, save, errors } = withSchema(schema, '', { to: ['a'] })
  await form.submit()
  await page.getByRole('checkbox', { name: 'To: all' }).click()
  await form.submit()
  expect([save.mock.calls, errors]).toEqual([[[{ to: ['a'] }], [{ to: 'all' }]], []])
})

test.each([
  ['a schema', itemsFromSchema({ properties: { sizes: { type: 'array', items: { type: 'number' } } } })],
  ['its values', undefined],
])("a list of numbers, known from %s, reads an entry in the user's locale", async (_, items) => {
  const { model } = mountForm(
    '<EditorForm :items="items" />',
    { sizes: [1] },
    { scope: { items }, locale: 'de-DE' },
  )
  for (const text of ['2,5', '1.234,5']) await enter('sizes', text)
  expect(model.sizes).toEqual([1, 2.5, 1234.5])
})
