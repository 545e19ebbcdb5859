import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { input, messages, mountForm, press } from '../form/testing/mount-form.ts'

const scope = {
  options: [
    { value: 0, label: 'Zero' },
    { value: 1, label: 'One', disabled: true },
    { value: false, label: 'Never' },
  ],
}
const ALL = `<Checkbox name="box" label="Box" required /><Switch name="on" label="On" /><Slider name="level" label="Level" :step="5" />
  <CheckboxList name="many" label="Many" :options="options" required /><RadioList name="one" label="Single" :options="options" required />`

test('the keyboard sets each of them, and values keep their types and order', async () => {
  const { model, form } = mountForm(ALL, { level: 10, many: ['unlisted'] }, { scope })
  input('box').focus()
  await press(' {Tab} {Tab}{ArrowRight}{Tab}{Tab} {Shift>}{Tab}{/Shift} {Tab}{Tab} {ArrowDown}')
  expect(model).toEqual({ box: true, on: true, level: 15, many: [0, false, 'unlisted'], one: false })
  expect(await form.submit()).toBe(true)
})

test('required means ticked or chosen, and the focus goes into a group', async () => {
  const { form, model } = mountForm(ALL, { box: false }, { scope })
  await form.submit()
  expect(messages()).toHaveLength(3)
  expect(await axeViolations()).toEqual([])
  model.box = true
  await form.submit()
  expect(page.getByRole('checkbox', { name: 'Zero' }).element()).toHaveFocus()
})

test('a read-only form changes for no key', async () => {
  const { model } = mountForm(ALL, { level: 10, one: 0 }, { scope, form: 'readonly' })
  input('box').focus()
  await press(' {Tab} {Tab}{ArrowRight}{Tab} {Tab}{Tab}{ArrowDown}')
  expect([model, input('box').checked, input('level').value]).toEqual([{ level: 10, one: 0 }, false, '10'])
})

test('a Checkbox can stand for some of many, and a Switch is announced as one', async () => {
  mountForm('<Checkbox label="All" indeterminate /><Switch label="On" />')
  await expect.element(page.getByRole('checkbox', { name: 'All' })).toBePartiallyChecked()
  await expect.element(page.getByRole('switch', { name: 'On' })).not.toBeChecked()
})
