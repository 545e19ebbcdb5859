import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { render } from '../../../../../../tests/testing/browser.ts'
import { required } from '@strapvue/data/rules/rules.ts'
import {
  components,
  enter,
  input,
  messages,
  mountForm,
  paste,
  press,
  settled,
} from '../testing/mount-form.ts'
import { useField } from '../fields/useField.ts'
import { useValidateForm } from './useValidateForm.ts'

test('the two composables make a form without any of the components', async () => {
  const model = reactive({ a: null })
  const onValidSubmit = vi.fn()
  let form, field
  const Own = {
    setup() {
      field = useField({ name: 'a', rules: [required()] })
      const onInput = ({ target }) => field.setValue(target.value)
      return () => [h('input', { ...field.controlProps, value: field.value, onInput }), field.error]
    },
  }
  const wrapper = render({
    setup: () => ((form = useValidateForm({ model, onValidSubmit })), () => h('div', h(Own))),
  })
  expect([await form.submit(), wrapper.text(), document.activeElement]).toEqual([
    false,
    'This field is required.',
    input('a'),
  ])
  await press('x')
  expect([field.dirty, await form.submit(), onValidSubmit.mock.calls]).toEqual([true, true, [[{ a: 'x' }]]])
})

test('alone, inputs work by v-model, with its modifiers, or with no binding at all', async () => {
  const state = reactive({ text: '', count: 1, day: null, plan: null })
  const template = `<InputText v-model.trim="state.text" name="text" /><InputNumber v-model="state.count" name="count" />
    <DateTimePicker v-model="state.day" name="day" /><Select v-model="state.plan" name="plan" :options="[1, 2]" />
    <InputText name="free" required /><Switch label="Free" />`
  render({ components, setup: () => ({ state }), template })
  input('text').focus()
  await press('a b {Tab}0.50{Tab}3/5/2025{Tab}2{Enter}{Tab}kept{Tab} ')
  expect(state).toEqual({ text: 'a b', count: 0.5, day: '2025-03-05', plan: 2 })
  expect([input('free').value, messages(), page.getByRole('switch').element().checked]).toEqual([
    'kept',
    [],
    true,
  ])
})

test('a value that the app rewrites shows rewritten', async () => {
  const code = ref('')
  render({
    components,
    setup: () => ({ code }),
    template: '<InputText name="a" :model-value="code" @update:model-value="code = $event?.toUpperCase()" />',
  })
  input('a').focus()
  await press('ab')
  expect(input('a').value).toBe('AB')
})

test('changed rules and an error prop take effect at once', async () => {
  const [least, error] = [ref(2), ref()]
  const { form } = mountForm(
    '<InputText name="a" :error="error" :rules="[minLength(least)]" />',
    {},
    { scope: { least, error } },
  )
  await enter('a', 'abc')
  least.value = 4
  await expect.poll(messages).toEqual(['Enter at least 4 characters.'])
  least.value = 2
  error.value = 'From outside'
  expect([await form.submit(), messages()]).toEqual([false, ['From outside']])
})

test('a disabled field is not checked, and opens nothing', async () => {
  const { form } = mountForm(
    `<Select name="a" :options="['x']" required disabled /><DateTimePicker name="b" required readonly />`,
  )
  await userEvent.click(input('a'), { force: true })
  await userEvent.click(input('b'))
  await press('{ArrowDown}')
  expect([await form.submit(), input('a').ariaExpanded, input('b').ariaExpanded]).toEqual([
    true,
    'false',
    'false',
  ])
})

test('switching to another window keeps a half-typed date', async () => {
  mountForm('<DateTimePicker name="a" required />')
  await paste('a', '3/5/')
  const hasFocus = vi.spyOn(document, 'hasFocus').mockReturnValue(false)
  for (const type of ['change', 'focusout']) input('a').dispatchEvent(new Event(type, { bubbles: true }))
  await settled()
  hasFocus.mockRestore()
  expect([input('a').value, messages()]).toEqual(['3/5/', []])
})

test('a failed submit opens the details around the field', async () => {
  const { form } = mountForm('<details><summary>More</summary><InputText name="a" required /></details>')
  await form.submit()
  await expect.element(input('a')).toHaveFocus()
})

test('a message goes to the input, not to a Display of the same value', async () => {
  const { form } = mountForm('<Display name="a" /><InputText name="a" /><Display name="a" />')
  form.setErrors({ a: 'Taken' })
  await expect.element(page.getByRole('textbox')).toHaveAccessibleDescription('Taken')
  expect(messages()).toEqual(['Taken'])
})

test('an async lookup in items written inline is asked once while the form shows its state', async () => {
  const lookup = vi.fn(async () => ['x'])
  const fields = `<EditorForm :items="[{ field: 'a', lookup }]" />{{ form?.form.pending }}{{ form?.form.submitting }}`
  const { form } = mountForm(fields, { a: 'x' }, { scope: { lookup } })
  expect([await form.submit(), lookup.mock.calls.length]).toEqual([true, 1])
})

test.each(['CheckboxList', 'DateRangePicker', 'FieldArray'])(
  '%s takes blank text for no list, and names any other value',
  (tag) => {
    const mountWith = (tags) => mountForm(`<${tag} name="tags" :options="['a']" />`, { tags })
    expect(mountWith('').form.dirty).toBe(false)
    expect(() => mountWith('a')).toThrow('the field "Tags" needs an array, but its value is of type string.')
  },
)
