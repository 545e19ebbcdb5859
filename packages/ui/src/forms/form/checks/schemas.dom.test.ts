import { mount } from '@vue/test-utils'
import { type } from 'arktype'
import * as v from 'valibot'
import { afterEach, expect, test, vi } from 'vitest'
import { h, nextTick, reactive, shallowReactive } from 'vue'
import { z } from 'zod'
import {
  Checkbox,
  CheckboxList,
  DateRangePicker,
  DateTimePicker,
  InputNumber,
  InputText,
  RadioList,
  Select,
  ValidateForm,
} from '../../../index.ts'

const REQUIRED = 'This field is required.'
afterEach(() => z.config(z.locales.en()))

function formFor(schema, start, inputs) {
  const [model, sent] = [reactive(start), []]
  const fields = () => Object.entries(inputs).map(([name, input]) => h(input, { name, label: name }))
  const props = { model, schema, onValidSubmit: (values) => sent.push(values) }
  const wrapper = mount(ValidateForm, { props, slots: { default: fields } })
  const { form } = wrapper.vm
  const outcome = async () =>
    (await form.submit()) ? sent.at(-1) : form.errors.map(({ message }) => message)
  return { model, wrapper, outcome }
}

test.each([
  ['a coerced optional date', z.coerce.date().optional(), DateTimePicker, '2025-01-02', {}],
  ['a coerced nullable number', z.coerce.number().nullable(), InputNumber, 5, { a: null }],
  ['a coerced number', z.coerce.number(), InputNumber, 5, [REQUIRED]],
  [
    'a coerced and changed date',
    z.coerce.date().transform((day) => day.toJSON()),
    DateTimePicker,
    '2025-01-02',
    [REQUIRED],
  ],
  ['coerced text', z.coerce.string(), InputText, 'x', { a: '' }],
  ['a coerced number with a default', z.coerce.number().default(3), InputNumber, 5, { a: 3 }],
  [
    'a null that is filled on purpose',
    z
      .number()
      .nullable()
      .transform((n) => n ?? 0),
    InputNumber,
    5,
    { a: 0 },
  ],
  ['text piped to a number', v.optional(v.pipe(v.string(), v.transform(Number))), InputText, '', {}],
  ['stored text', z.string(), InputText, 'x', { a: '' }],
  ['text that never had a value', z.string(), InputText, null, [REQUIRED]],
  ['an address or nothing', z.url().or(z.literal('')), InputText, null, { a: '' }],
  ['an optional address that began blank', z.email().optional(), InputText, '', {}],
  ['a nullable value', z.string().nullable(), InputText, 'x', { a: null }],
  ['an untouched box', z.boolean(), Checkbox, null, { a: false }],
  ['a box that must be ticked', z.literal(true), Checkbox, null, [REQUIRED]],
  ['an untouched list', z.array(z.string()), CheckboxList, null, { a: [] }],
  ["an author's own message", z.number('How many?'), InputNumber, 5, ['How many?']],
  ["Valibot's author's message", v.number('How many?'), InputNumber, 5, ['How many?']],
])('emptying %s', async (_, member, input, stored, result) => {
  const schema = (member['~standard'].vendor === 'zod' ? z : v).object({ a: member })
  const { model, outcome } = formFor(schema, { a: stored }, { a: input })
  model.a = null
  expect(await outcome()).toStrictEqual(result)
})

test.each([
  ['a box', z.boolean().default(true), Checkbox, {}, { a: false }],
  ['a list', z.array(z.string()).default(['x']), CheckboxList, {}, { a: [] }],
  ['a null list', z.array(z.string()).default(['x']), CheckboxList, { a: null }, { a: [] }],
  ['a box that must be ticked', z.literal(true).default(true), Checkbox, {}, [REQUIRED]],
  ['an optional box', z.boolean().optional(), Checkbox, {}, {}],
])('%s that shows nothing ticked is not sent as ticked', async (_, member, input, start, result) => {
  expect(await formFor(z.object({ a: member }), start, { a: input }).outcome()).toEqual(result)
})

test("a box's default is seen through a transform of the whole object", async () => {
  const schema = z.object({ a: z.boolean().default(true) }).transform(({ a }) => ({ is_taxed: a }))
  expect(await formFor(schema, {}, { a: Checkbox }).outcome()).toEqual({ is_taxed: false })
})

test('coercion is seen through a transform of the whole object', async () => {
  const schema = z.object({ a: z.coerce.date().optional() }).transform(({ a }) => ({ ends_at: a }))
  expect(await formFor(schema, { a: null }, { a: DateTimePicker }).outcome()).toEqual({ ends_at: undefined })
})

test('an optional group is left out when empty, and refused when half filled', async () => {
  const schema = z.object({ home: z.object({ city: z.string().min(1), zip: z.number() }).nullable() })
  const inputs = { 'home.city': InputText, 'home.zip': InputNumber }
  const { model, outcome } = formFor(schema, { home: { city: 'Bern', zip: 3000 } }, inputs)
  model.home.city = null
  expect(await outcome()).toEqual([REQUIRED])
  model.home.zip = null
  expect(await outcome()).toEqual({ home: null })
})

test('a period with one end does not pass, and an optional one without any does', async () => {
  const schema = z.object({ a: z.tuple([z.string().nullable(), z.string()]).optional() })
  const { model, outcome } = formFor(schema, { a: [null, '2025-01-02'] }, { a: DateRangePicker })
  expect(await outcome()).toEqual(['Enter both the start and the end.'])
  model.a = [null, null]
  expect(await outcome()).toEqual({})
})

// Zod's Kurdish already says "required".
test.each(Object.keys(z.locales).filter((language) => language !== 'ckb'))(
  "Zod's missing value is recognised in %s",
  async (language) => {
    z.config(z.locales[language]())
    const schema = z.object({ a: z.string(), b: z.number(), c: z.enum(['x', 'y']) })
    const { outcome } = formFor(schema, { a: null }, { a: InputText, b: InputNumber, c: InputText })
    expect(await outcome()).toEqual([REQUIRED, REQUIRED, REQUIRED])
  },
)

test.each([
  [
    'Zod',
    z.object({
      a: z.string().min(1),
      b: z.string().optional(),
      c: z.number().nullable(),
      g: z.object({ d: z.number() }),
      o: z.object({ e: z.number() }).optional(),
    }),
  ],
  [
    'Valibot',
    v.object({
      a: v.pipe(v.string(), v.nonEmpty()),
      b: v.optional(v.string()),
      c: v.nullable(v.number()),
      g: v.object({ d: v.number() }),
      o: v.optional(v.object({ e: v.number() })),
    }),
  ],
  [
    'ArkType',
    type({ a: 'string > 0', 'b?': 'string', c: 'number | null', g: { d: 'number' }, 'o?': { e: 'number' } }),
  ],
])('%s marks and demands the same fields', async (_, schema) => {
  const inputs = { a: InputText, b: InputText, c: InputNumber, 'g.d': InputNumber, 'o.e': InputNumber }
  const { wrapper, outcome } = formFor(schema, {}, inputs)
  expect(wrapper.findAll('.sv-required').map((label) => label.text())).toEqual(['a', 'g.d'])
  expect(await outcome()).toEqual([REQUIRED, REQUIRED])
})

test.each([
  [
    'Zod',
    z.object({
      pay: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('card'), a: z.string() }),
        z.object({ kind: z.literal('bank'), a: z.string().optional(), b: z.string() }),
      ]),
    }),
  ],
  [
    'Valibot',
    v.object({
      pay: v.variant('kind', [
        v.object({ kind: v.literal('card'), a: v.string() }),
        v.object({ kind: v.literal('bank'), a: v.optional(v.string()), b: v.string() }),
      ]),
    }),
  ],
  [
    'ArkType',
    type({ pay: type({ kind: "'card'", a: 'string' }).or({ kind: "'bank'", 'a?': 'string', b: 'string' }) }),
  ],
])('%s marks what the chosen variant of a union demands', (_, schema) => {
  const marks = ['card', 'bank'].map((kind) => {
    const { wrapper } = formFor(schema, { pay: { kind } }, { 'pay.a': InputText, 'pay.b': InputText })
    return wrapper.findAll('.sv-required').map((label) => label.text())
  })
  expect(marks).toEqual([['pay.a'], ['pay.b']])
})

test('an asynchronous check waits while another field is typed in', async () => {
  const isFree = vi.fn(async () => true)
  const schema = v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(isFree)), b: v.string() })
  const { wrapper, outcome } = formFor(schema, { a: 'x', b: 'y' }, { a: InputText, b: InputText })
  await outcome()
  isFree.mockClear()
  const { element } = wrapper.get('[name=b]')
  for (const text of ['1', '12', '123']) {
    element.value = text
    element.dispatchEvent(new Event('input'))
    await nextTick()
  }
  expect([isFree.mock.calls.length, wrapper.vm.form.pending]).toEqual([0, false])
  expect([await outcome(), isFree.mock.calls.length]).toEqual([{ a: 'x', b: '123' }, 1])
})

test("what a handler does to the schema's output does not reach the next submit", async () => {
  const { outcome } = formFor(z.object({ a: z.array(z.string()) }), { a: ['x'] }, { a: CheckboxList })
  ;(await outcome()).a.push('y')
  expect(await outcome()).toEqual({ a: ['x'] })
})

test.each([
  ['a coerced number', z.coerce.number(), [REQUIRED]],
  ['a coerced optional number', z.coerce.number().optional(), {}],
  ['a coerced nullable number', z.coerce.number().nullable(), { a: null }],
  ['text', z.string(), { a: ' \t' }],
  ['coerced text', z.coerce.string(), { a: ' \t' }],
  ['trimmed text', z.string().trim(), { a: '' }],
])('nothing but spaces for %s', async (_, a, result) => {
  const { model, outcome } = formFor(z.object({ a }), { a: '5' }, { a: InputText })
  model.a = ' \t'
  expect(await outcome()).toStrictEqual(result)
})

test('a number that is NaN counts as the empty field that it shows', async () => {
  const input = mount(InputNumber, { props: { modelValue: NaN, required: true } })
  expect(await input.vm.validate()).toBe(false)
  const schema = z.object({ a: z.number().nullable() })
  expect(await formFor(schema, { a: NaN }, { a: InputNumber }).outcome()).toStrictEqual({ a: null })
})

test('a refused submit does not make a form with NaN dirty', async () => {
  const { wrapper, outcome } = formFor(z.object({ a: z.number() }), { a: NaN }, { a: InputNumber })
  expect([await outcome(), wrapper.vm.form.dirty]).toEqual([[REQUIRED], false])
})

test.each([
  ['an optional date', z.coerce.date().optional(), DateTimePicker, {}],
  ['a nullable number', z.coerce.number().nullable(), InputNumber, { a: null }],
  ['a number', z.coerce.number(), InputNumber, [REQUIRED]],
  ['a yes or no', z.coerce.boolean().nullable().optional(), Select, { a: null }],
  ['an optional yes or no', z.coerce.boolean().optional(), Select, {}],
  ['a yes or no that is demanded', z.coerce.boolean(), RadioList, [REQUIRED]],
  ['a box', z.coerce.boolean(), Checkbox, { a: false }],
])('%s that is left empty is not coerced, on the page or off it', async (_, a, input, result) => {
  const inputs = shallowReactive({
    a: () => h(input, { name: 'a', ...(input.props.options && { options: [] }) }),
  })
  const { outcome } = formFor(z.object({ a }), { a: null }, inputs)
  expect(await outcome()).toStrictEqual(result)
  delete inputs.a
  await nextTick()
  expect(await outcome()).toStrictEqual(result)
})

test('a value that is emptied without a named field is not coerced', async () => {
  const schema = z.object({ rows: z.array(z.object({ a: z.coerce.number() })) })
  const { model, outcome } = formFor(schema, { rows: [{ a: 5 }] }, {})
  model.rows[0].a = null
  expect(await outcome()).toEqual([REQUIRED])
})

test('a blank that never had a field is left out where it may be, and blocks nothing', async () => {
  const schema = z.object({ id: z.coerce.number(), ends: z.coerce.date().optional() })
  const start = { id: null, ends: null }
  start.self = start
  expect(await formFor(schema, start, {}).outcome()).toStrictEqual({ id: 0 })
})
