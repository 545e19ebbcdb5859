import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { z } from 'zod'
import { axeViolations, render } from '../../../../../tests/testing/browser.ts'
import { enter, input, messageOf, messages, mountForm, paste, settled } from '../form/testing/mount-form.ts'
import EditorForm from './EditorForm.vue'
import { provideLookupService } from './lookup.ts'

const mountItems = (items, model, attrs = '', slots = '') =>
  mountForm(`<EditorForm :items="items" ${attrs}>${slots}</EditorForm>`, model, { scope: { items } })
const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent)

test('a schema gives nested fields, choices and defaults', async () => {
  const schema = z.object({
    address: z.object({
      city: z.string().min(1, 'Which city?'),
      kind: z.enum(['home', 'work']).default('work'),
    }),
  })
  const { form } = mountForm(
    '<EditorForm />',
    { address: { city: '' } },
    { scope: { schema }, form: ':schema="schema"' },
  )
  expect([input('address.kind').value, form.dirty, input('address.city').ariaRequired]).toEqual([
    'work',
    false,
    'true',
  ])
  expect([await form.submit(), messageOf('address.city')]).toEqual([false, 'Which city?'])
  await userEvent.click(input('address.kind'))
  await expect.poll(() => texts('[role=option]')).toEqual(['home', 'work'])
})

test.each([
  ['at once', (cities) => cities],
  ['later', async (cities) => cities],
])('choices that depend on another field and arrive %s, in a dialog', async (_, deliver) => {
  const lookup = vi.fn(({ country }) => deliver({ France: ['Paris'], Italy: ['Rome'] }[country]))
  const items = [
    { field: 'note' },
    { field: 'country', lookup: ['France', 'Italy'] },
    { field: 'city', lookup },
  ]
  const fields = '<Dialog v-model:open="shown" title="Edit"><EditorForm :items="items" /></Dialog>'
  const { model, form } = mountForm(
    fields,
    { note: '', country: 'France', city: 'Paris' },
    { scope: { items, shown: ref(true) } },
  )
  await expect.element(page.getByLabelText('Note')).toBeVisible()
  await enter('note', 'x')
  expect(lookup).toHaveBeenCalledTimes(1)
  await userEvent.click(input('country'))
  await page.getByRole('option', { name: 'Italy' }).click()
  await userEvent.click(input('city'))
  await expect.poll(() => texts('[role=option]')).toEqual(['Rome'])
  expect(model.city).toBe(null)
  form.reset({ country: 'France', city: 'Rome' })
  expect([await form.submit(), messages(), model.city]).toEqual([
    false,
    ['Choose one of the options.'],
    'Rome',
  ])
})

test('editors follow from the values, and stay when a value is emptied', async () => {
  const { model } = mountForm('<EditorForm />', {
    firstName: null,
    age: 3,
    active: true,
    born: '2020-01-02',
    at: '09:30',
    tags: ['a'],
    lines: [{ n: 1 }],
  })
  const roles = () => [...document.querySelectorAll('.sv-editor input')].map(({ role }) => role)
  expect(texts('label')).toEqual(['First name', 'Age', 'Active', 'Born', 'At', 'Tags'])
  await enter('age', '')
  await enter('firstName', '2020-01-02')
  expect(roles()).toEqual([null, 'spinbutton', 'switch', 'combobox', 'combobox', 'combobox'])
  expect(model.age).toBe(null)
  expect(await axeViolations()).toEqual([])
})

test('order, groups, widths and visibility', async () => {
  const items = [
    { field: 'late', group: 'Second', groupOrder: 2 },
    {
      field: 'vat',
      group: 'First',
      groupOrder: 1,
      required: true,
      requiredMessage: 'VAT!',
      visible: ({ business }) => business,
    },
    { field: 'last', order: -1, rows: 2 },
    { field: 'plain', cols: 3, required: true, skipValidate: true },
    { field: 'first', order: 1 },
    { field: 'secret', ignore: true },
  ]
  const { model, form } = mountItems(items, { business: true })
  expect(texts('label, legend')).toEqual(['First', 'Plain', 'Last', 'First', 'Vat', 'Second', 'Late'])
  const share = (name) => Math.round((12 * input(name).offsetWidth) / input('last').offsetWidth)
  expect([share('first'), share('plain')]).toEqual([6, 3])
  expect([await form.submit(), messages()]).toEqual([false, ['VAT!']])
  model.business = false
  expect(await form.submit()).toBe(true)
  expect(document.querySelector('legend')).not.toBeVisible()
})

test('a component gets v-model, its props, and the model only if it asks', async () => {
  const editor = (props) => ({
    props: ['modelValue', ...props],
    render: (vm) =>
      h('input', {
        value: vm.modelValue,
        title: vm.$props.record?.unit,
        onInput: ({ target }) => vm.$emit('update:modelValue', target.value),
      }),
  })
  const items = [
    {
      field: 'a',
      component: editor(['record']),
      modelProp: 'record',
      componentProps: { lang: 'de' },
      required: true,
    },
    { field: 'b', component: editor([]) },
  ]
  const { model, form } = mountItems(items, { unit: 'kg' })
  expect([input('a').title, input('a').lang, input('b').hasAttribute('model'), await form.submit()]).toEqual([
    'kg',
    'de',
    false,
    false,
  ])
  await paste('a', 'x')
  expect([model.a, messages()]).toEqual(['x', []])
})

test('slots replace the control or the whole field', async () => {
  const slots = `<template #editor-a.b="{ value, setValue, controlProps }"><input v-bind="controlProps" :value="value" @input="setValue($event.target.value)" /></template>
    <template #field-c="{ fieldProps }"><Slider v-bind="fieldProps" /></template>`
  const { model } = mountItems([{ field: 'a.b', label: 'Own' }, { field: 'c' }], {}, '', slots)
  await paste('a.b', 'x')
  expect([model.a.b, texts('label'), input('c').type]).toEqual(['x', ['Own', 'C'], 'range'])
})

test('read-only mode shows labels from a lookup service, with no form around it', async () => {
  const service = vi.fn(async () => [{ value: 1, label: 'Basic' }])
  const props = {
    readonly: true,
    model: reactive({ plan: 1, fee: 5 }),
    items: [
      { field: 'plan', lookupKey: 'plans', lookupData: 'eu' },
      { field: 'fee', currency: 'USD' },
    ],
  }
  render({ setup: () => (provideLookupService(service), () => h(EditorForm, props)) })
  await settled()
  expect([texts('output'), document.querySelector('input')]).toEqual([['Basic', '$5.00'], null])
  expect(service.mock.calls).toMatchObject([['plans', { data: 'eu' }]])
})

test('an item names its editor, and a submit waits for that editor and its rules', async () => {
  const lookup = [
    { value: 1, label: 'Goods' },
    { value: 2, label: 'Tools', parent: 1 },
  ]
  const names = ['calendar', 'color', 'otp', 'rating', 'toggle-button']
  const choosers = ['cascader', 'listbox', 'segmented', 'transfer', 'tree-select']
  const items = [...names, ...choosers].map((editor, at) => ({
    field: `f${at}`,
    editor,
    required: true,
    lookup: choosers.includes(editor) ? lookup : undefined,
  }))
  const { model, form, save } = mountForm('<EditorForm :items />', {}, { scope: { items } })
  await form.submit()
  expect([save.mock.calls, document.querySelectorAll('.sv-error').length]).toEqual([[], 10])
  const drawn =
    '.sv-month, .sv-swatch, .sv-otp, .sv-rating, .sv-toggle-button, .sv-segmented, .sv-transfer, [aria-haspopup=tree]'
  expect(document.querySelectorAll(drawn)).toHaveLength(8)
  model.f5 = 2
  await expect.poll(() => input('f5').value).toBe('Goods / Tools')
})
