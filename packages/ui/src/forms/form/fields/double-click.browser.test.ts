import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { doubleClick } from '../../../foundation/testing/show.ts'
import { button, input, mountForm, paste, settled } from '../testing/mount-form.ts'

test('on a Save above the form does not save the date that mistyped text gave way to', async () => {
  const { form, save } = mountForm('<button>Top</button><DateTimePicker name="a" />', { a: '2025-01-01' })
  await paste('a', '2/31/2025')
  await doubleClick(button('Top'))
  await settled()
  expect([save.mock.calls, form.errors.length]).toEqual([[], 1])
})

test.each(['Save', 'From code'])('on "%s" saves once, and a later click saves again', async (name) => {
  const { save } = mountForm('<Button @click="form.submit()">From code</Button>')
  await doubleClick(button(name))
  expect(save).toHaveBeenCalledTimes(1)
  await button(name).click()
  await expect.poll(() => save.mock.calls).toHaveLength(2)
})

test.each([
  '<Upload name="a" multiple />',
  '<Select name="a" multiple :options="[]" />',
  `<FieldArray name="a" :controls="false" v-slot="{ index }">
    <Button @click="model.a.splice(index, 1)">Remove</Button></FieldArray>`,
])('removes one entry of %s', async (fields) => {
  const { model } = mountForm(fields, { a: ['/1', '/2', '/3'] })
  await doubleClick(page.getByRole('button', { name: /^Remove/ }).first())
  expect(model.a).toEqual(['/2', '/3'])
})

test.each([
  ['<Select name="a" :options="[1, 2]" />', () => page.getByRole('option').first()],
  ['<DateTimePicker name="a" />', () => page.getByRole('gridcell').nth(15)],
])('in the popup of %s does not press what lies under it', async (field, entry) => {
  const under = vi.fn()
  const fields = `${field}<div style="height: 400px" @mousedown="under" @click="under" />`
  const { model } = mountForm(fields, { a: null }, { scope: { under } })
  await page.getByRole('combobox').click()
  input('a').dispatchEvent(
    new KeyboardEvent('keydown', { key: 'ArrowDown', altKey: !field.includes('Select'), bubbles: true }),
  )
  await doubleClick(entry())
  expect([model.a === null, under.mock.calls]).toEqual([false, []])
})

test('on an option that was searched for does not also take the one that comes in its place', async () => {
  const { model } = mountForm(`<Select name="a" multiple searchable :options="['x', 'y']" />`, { a: [] })
  await paste('a', 'y')
  await doubleClick(page.getByRole('option'))
  expect(model.a).toEqual(['y'])
})

test('counts twice on a control that stays, also where each change is saved', async () => {
  const { model } = mountForm(
    '<Checkbox name="a" label="A" />',
    { a: false },
    { form: '@field-changed="form.submit()"' },
  )
  await doubleClick(page.getByRole('checkbox'))
  expect(model.a).toBe(false)
})
