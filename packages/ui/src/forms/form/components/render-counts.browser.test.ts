import { expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { z } from 'zod'
import { render } from '../../../../../../tests/testing/browser.ts'
import { custom } from '@strapvue/data/rules/rules.ts'
import { components, enter, input, mountForm, paste, settled } from '../testing/mount-form.ts'

const THREE = ['a', 'b', 'c']
  .map((name) => `<InputText name="${name}" :rules="[required(), minLength(2)]" />`)
  .join('')

async function updatesDuring(updates, action) {
  await settled()
  updates.length = 0
  await action()
  await settled()
  return [...updates].sort()
}

test.each([
  ['rules', THREE, ''],
  ['a schema', THREE, ':schema="schema"'],
  ['an EditorForm', '<EditorForm />', ':schema="schema"'],
  [
    'a FieldArray',
    `${THREE}<FieldArray name="list" v-slot="{ name }"><InputText :name="name" /></FieldArray>`,
    '',
  ],
])('with %s, a keystroke updates its own field once and nothing else', async (_, fields, attrs) => {
  const schema = z.object({ a: z.string().min(2), b: z.string().min(2), c: z.string().min(2) })
  const { form, updates } = mountForm(
    fields,
    { a: '', b: '', c: '', list: ['x'] },
    { scope: { schema }, form: attrs },
  )
  expect(await updatesDuring(updates, () => paste('b', 'x'))).toEqual(['b'])
  await form.submit()
  input('b').focus()
  expect(await updatesDuring(updates, () => paste('b', 'xy'))).toEqual(['b'])
  if (input('list.0')) expect(await updatesDuring(updates, () => paste('list.0', 'y'))).toEqual(['list.0'])
})

test('a pass updates each field whose result changed once, and no other', async () => {
  const { form, updates } = mountForm(THREE, { b: 'fine' })
  expect(await updatesDuring(updates, form.submit)).toEqual(['a', 'c'])
  expect(await updatesDuring(updates, form.submit)).toEqual([])
})

test('a rule runs again only for its value or one that it read', async () => {
  const [plain, reader] = [vi.fn(), vi.fn((_, { model }) => void model.a)]
  const fields =
    '<InputText name="a" /><InputText name="b" :rules="[plain]" /><InputText name="c" :rules="[reader]" /><InputText name="d" />'
  const { form } = mountForm(fields, { a: '', b: '', c: '', d: '' }, { scope: { plain, reader } })
  const calls = () => [plain.mock.calls.length, reader.mock.calls.length]
  expect(calls()).toEqual([0, 0])
  await form.submit()
  await form.submit()
  await enter('d', 'x')
  expect(calls()).toEqual([1, 1])
  await enter('a', 'x')
  expect(calls()).toEqual([1, 2])
  await enter('b', 'x')
  expect(calls()).toEqual([2, 2])
})

test('outside a form, a keystroke updates one input once and reruns no other rule', async () => {
  const updates = []
  const isFine = vi.fn(() => true)
  const state = reactive({ a: '', b: 'x', c: 'x' })
  const mixin = {
    updated() {
      if (this.$props.name) updates.push(this.$props.name)
    },
  }
  const template = `<InputText v-model="state.a" name="a" required /><InputText v-model="state.b" name="b" required />
    <InputText v-model="state.c" id="c" :rules="[custom(isFine)]" />`
  render({ components, setup: () => ({ state, isFine, custom }), template }, { global: { mixins: [mixin] } })
  document.getElementById('c').focus()
  await enter('a', '')
  expect(await updatesDuring(updates, () => paste('a', 'x'))).toEqual(['a'])
  expect(isFine).toHaveBeenCalledTimes(1)
})

test('a closed input is one component instance, and plain text is three elements', () => {
  const names = ['InputText', 'InputNumber', 'Select', 'DateTimePicker', 'Checkbox']
  const created = []
  const mixin = {
    created() {
      created.push(this.$options.__name)
    },
  }
  const template = names
    .map((name) => `<${name} label="Label" clearable />`)
    .join('')
    .replace('clearable', '')
  render({ components, template }, { global: { mixins: [mixin] } })
  expect(created.filter(Boolean)).toEqual(names)
  expect([...document.querySelector('.sv-field').children].map(({ tagName }) => tagName)).toEqual([
    'LABEL',
    'INPUT',
  ])
})
