import { expect, test } from 'vitest'
import { clickSave, messageOf, mountForm } from '../testing/mount-form.ts'

const FIELD = '<InputText name="a" label="A" required />'
const listed = () => document.querySelector('.sv-form-notices')?.textContent

test.each([
  ['v-show', `<div v-show="model.shown">${FIELD}</div>`],
  ['visibility', `<div :style="{ visibility: model.shown ? 'visible' : 'hidden' }">${FIELD}</div>`],
  ['KeepAlive', '<KeepAlive><InputText v-if="model.shown" name="a" label="A" required /></KeepAlive>'],
])('a field behind %s is listed at the top only while it is out of sight', async (_, fields) => {
  const { model } = mountForm(fields, { shown: true })
  model.shown = false
  await clickSave()
  await expect.poll(listed).toBe('A: This field is required.')
  model.shown = true
  await expect.poll(listed).toBe(undefined)
  expect(messageOf('a')).toBe('This field is required.')
  model.shown = false
  await expect.poll(listed).toBe('A: This field is required.')
})
