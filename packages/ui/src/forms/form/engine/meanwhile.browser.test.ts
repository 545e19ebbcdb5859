// What the app, or a second press, does between the user's typing and the save.
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { z } from 'zod'
import { arraySource } from '@strapvue/data'
import { enter, input, messages, mountForm, paste, press, settled } from '../testing/mount-form.ts'

test.each([
  ['<InputNumber name="a" :disabled="locked" />', '5'],
  ['<InputNumber name="a" :readonly="locked" />', '5'],
  ['<Select name="a" :options="[5]" editable invalid-input="error" :readonly="locked" />', '5'],
])('unreadable text gives way in %s once it is locked, and the submit says so', async (fields, shown) => {
  const locked = ref(false)
  const { form, save } = mountForm(fields, { a: 5 }, { scope: { locked } })
  const control = document.querySelector('input:not([type=hidden])')
  await userEvent.fill(control, 'abc')
  control.blur()
  await settled()
  locked.value = true
  await settled()
  expect([await form.submit(), control.value]).toEqual([false, shown])
  expect(form.errors[0].message).toMatch(/undone/)
  expect([await form.submit(), save.mock.calls]).toEqual([true, [[{ a: 5 }]]])
})

test('a number keeps the meaning that it was typed with when the locale changes', async () => {
  const language = ref('en-US')
  const { form, model } = mountForm(
    '<ConfigProvider :locale="language"><InputNumber name="a" /></ConfigProvider>',
    { a: null },
    { scope: { language } },
  )
  await paste('a', '1,234')
  language.value = 'de-DE'
  await settled()
  await form.submit()
  expect([model.a, input('a').value]).toEqual([1234, '1234'])
})

test.each(['<DateTimePicker :name="name" />', '<Select :name="name" editable />'])(
  'text typed for one name never lands under another in %s',
  async (fields) => {
    const name = ref('a')
    const { form, model } = mountForm(fields, { a: null, b: null }, { scope: { name } })
    await page.getByRole('combobox').fill('1/2/2025')
    name.value = 'b'
    await settled()
    await form.submit()
    expect(model.b).toBeNull()
    await expect.element(page.getByRole('combobox')).toHaveValue('')
  },
)

test('Enter that is held on a mistyped date does not save the old one', async () => {
  const { save } = mountForm('<DateTimePicker name="a" />', { a: '2025-01-01' })
  await paste('a', '2/31/2025')
  await press('{Enter>3/}')
  await settled()
  expect(save).not.toHaveBeenCalled()
  await press('{Enter}')
  await expect.poll(() => save.mock.calls).toEqual([[{ a: '2025-01-01' }]])
})

test('the refusal of one record is not put at the fields of the next', async () => {
  const reply = Promise.withResolvers()
  const { form } = mountForm('<InputText name="a" />', { a: null }, { save: () => reply.promise })
  await enter('a', 'first')
  const outcome = form.submit()
  await settled()
  form.reset({ a: 'second' })
  reply.reject({ errors: { a: 'Taken.' } })
  expect(await outcome).toBe(false)
  expect([form.errors.map(({ path, message }) => [path, message]), messages()]).toEqual([
    [['', 'Taken.']],
    [],
  ])
})

test.each([
  [/^Remove/, ['b', 'c']],
  [/down/, ['b', 'a', 'c']],
])('a double click on %s acts on one row', async (name, after) => {
  const { model } = mountForm(
    '<FieldArray name="rows" reorderable v-slot="{ name }"><InputText :name="name" /></FieldArray>',
    { rows: ['a', 'b', 'c'] },
  )
  await page.getByRole('button', { name }).first().dblClick({ delay: 30 })
  expect(model.rows).toEqual(after)
})

test.each([
  ['InputText', '12'],
  ['InputNumber', 12],
])('debounced text reaches the model when the app removes its %s', async (name, value) => {
  const fields = `<${name} v-if="model.shown" name="a.b" :debounce="9000" />`
  const { model } = mountForm(fields, { shown: true, a: {} })
  await paste('a.b', '12')
  model.shown = false
  await settled()
  expect(model.a.b).toBe(value)
})

test.each([
  ['.text', () => ({ text: null })],
  ['', () => null],
])('debounced text of a removed row goes to no other, at "lines.1%s"', async (key, row) => {
  const fields = `<FieldArray name="lines" v-slot="{ name }"><InputText :name="name + '${key}'" :debounce="9000" /></FieldArray>`
  const { model } = mountForm(fields, { lines: [row(), row()] })
  await paste(`lines.1${key}`, 'x')
  model.lines.pop()
  await settled()
  expect(model.lines).toEqual([row()])
})

test.each([{ errors: [] }, { errors: {} }, { message: '' }, { detail: null }, [[]], null])(
  'the refusal %j, which has no message, fails the submit',
  async (body) => {
    const { form } = mountForm('<InputText name="a" />', {}, { save: () => form.setErrors(body) })
    expect([await form.submit(), form.errors.length]).toEqual([false, 1])
  },
)

test('a map without messages refuses nothing, and an empty one is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const maps = [{ message: undefined }, {}]
  const { form } = mountForm('<InputText name="message" />', {}, { save: () => form.setErrors(maps.shift()) })
  warn.mockClear()
  expect([await form.submit(), warn.mock.calls]).toEqual([true, []])
  expect([await form.submit(), warn.mock.calls]).toEqual([true, [[expect.stringContaining('setErrors')]]])
})

test.each([
  ['turns to another row', (_, at) => at.value++, [null, null]],
  ['follows its row', (rows, at) => [rows.reverse(), at.value++], [null, '2025-01-02']],
])('typed text stays with its row when the input %s', async (_, change, days) => {
  const at = ref(0)
  const rows = [{ day: null }, { day: null }]
  const { form, model } = mountForm(
    '<DateTimePicker :name="`rows.${at}.day`" />',
    { rows },
    { scope: { at } },
  )
  await paste('rows.0.day', '1/2/2025')
  change(model.rows, at)
  await settled()
  await form.submit()
  expect(model.rows.map(({ day }) => day)).toEqual(days)
})

test('a schema that the app swaps through a ref draws and checks its fields', async () => {
  const schema = ref(z.object({ a: z.string() }))
  const { form, save } = mountForm(
    '<EditorForm unions />',
    { a: 'x' },
    { form: ':schema="schema"', scope: { schema } },
  )
  await form.submit()
  expect([input('a').value, save.mock.calls]).toEqual(['x', [[{ a: 'x' }]]])
  const variants = ['card', 'bank'].map((kind) => z.object({ kind: z.literal(kind) }))
  schema.value = z.object({ pay: z.discriminatedUnion('kind', variants) })
  form.reset({ pay: {} })
  await settled()
  await form.submit()
  expect(form.errors.map(({ message }) => message)).toEqual(['This field is required.'])
})

test('an edit that the schema leaves out of its output is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const schema = z.object({
    known: z.string().optional(),
    group: z.object({}),
    renamed: z.object({ from: z.string().optional() }).transform(({ from }) => ({ to: from })),
    used: z.object({ again: z.string() }).transform(() => ({})),
  })
  const names = ['known', 'unknown', 'group.unknown', 'renamed.from', 'used.again']
  const fields = [...names, 'untouched'].map((name) => `<InputText name="${name}" />`).join('')
  const { form } = mountForm(fields, { untouched: 'x' }, { form: ':schema="schema"', scope: { schema } })
  for (const name of names) await enter(name, 'typed')
  warn.mockClear()
  expect(await form.submit()).toBe(true)
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"unknown"')],
    [expect.stringContaining('"group.unknown"')],
  ])
})

test('a RecordForm saves what its schema does not know, without a warning', async () => {
  const rows = [{ id: 1, a: 'old' }]
  const scope = { source: arraySource(rows, { fields: [{ field: 'a' }] }), schema: z.object({}) }
  mountForm(
    '<RecordForm :source="source" :record-key="1" :schema="schema" :saved-message="false" />',
    {},
    { scope },
  )
  await expect.poll(() => input('a')?.value).toBe('old')
  const warn = vi.spyOn(console, 'warn')
  onTestFinished(() => warn.mockRestore())
  await paste('a', 'new')
  await press('{Enter}')
  await expect.poll(() => rows[0].a).toBe('new')
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['<InputNumber name="a" currency="USD" />', '12', '34{Tab}', [1234]],
  ['<DateTimePicker name="a" />', '3/4/20', '26{Enter}', ['2026-03-04']],
  ['<DateTimePicker name="a" />', '3/4/', '2026{Tab}', ['2026-03-04']],
  ['<DateTimePicker name="a" />', '2/3', '1/2026{Tab}', []],
  ['<InputNumber name="a" />', '-', '{Tab}', []],
  [`<Select name="a" searchable :options="['Ann', 'Anna']" />`, 'Ann', 'a{Tab}', ['Anna']],
  [`<TreeSelect name="a" searchable :options="people" />`, 'Ann', 'a{Tab}', [2]],
])('a submit that had to wait lets typing end in %s after %j', async (fields, start, rest, saved) => {
  const reply = Promise.withResolvers()
  const people = ['Ann', 'Anna'].map((label, index) => ({ value: index + 1, label }))
  const { form, save } = mountForm(
    `${fields}<InputText name="b" :rules="[ask]" />`,
    { a: null, b: 'x' },
    { scope: { ask: () => reply.promise, people } },
  )
  const outcome = form.submit()
  await settled()
  const control = document.querySelector('input:not([type=hidden])')
  control.focus()
  await press(start)
  reply.resolve()
  await settled()
  expect([control.value, save.mock.calls]).toEqual([start, []])
  await press(rest)
  expect([await outcome, save.mock.calls.map(([{ a }]) => a)]).toEqual([saved.length > 0, saved])
})

test('a reset ends the wait for typing', async () => {
  const reply = Promise.withResolvers()
  const { form } = mountForm(
    '<InputNumber name="a" /><InputText name="b" :rules="[ask]" />',
    { a: null, b: 'x' },
    { scope: { ask: () => reply.promise } },
  )
  const outcome = form.submit()
  await settled()
  await paste('a', '12')
  reply.resolve()
  await settled()
  form.reset()
  expect([await outcome, form.submitting]).toEqual([false, false])
})
