// Fields that are written in a form, but drawn in a popover or a dialog.
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { button, input, messages, mountForm, paste, press, settled } from '../testing/mount-form.ts'

const inPopover = (fields) =>
  `<Popover title="More"><template #trigger><Button>Open</Button></template>${fields}</Popover>
  <div style="height: 200px" />`

test.each([
  ['<DateTimePicker name="a" label="A" />', '2025-01-02', '2/31/2025'],
  ['<InputNumber name="a" label="A" />', 1, 'abc'],
])('a click on Save that closes a popover on unreadable text in %s says so', async (field, a, text) => {
  const { form, save } = mountForm(inPopover(field), { a })
  await button('Open').click()
  await paste('a', text)
  await userEvent.click(button('Save'), { delay: 50 })
  await expect.poll(() => form.errors[0]?.message).toMatch(/undone/)
  expect(save).not.toHaveBeenCalled()
  await button('Save').click()
  await expect.poll(() => save.mock.calls).toEqual([[{ a }]])
})

test("a step's check covers the fields of its popover", async () => {
  const step = ref('a')
  const items = ['a', 'b'].map((value) => ({ value, label: value }))
  const fields = `<Steps v-model="step" :items><template #a>${inPopover('<InputText name="a" required />')}</template></Steps>`
  mountForm(fields, { a: null }, { scope: { step, items } })
  await button('Open').click()
  input('a').focus()
  await press('{Enter}')
  await settled()
  expect([messages(), step.value]).toEqual([['This field is required.'], 'a'])
})

test('a dialog shows the problems of the form behind it, and keeps the focus on its own', async () => {
  const save = vi.fn().mockRejectedValueOnce({ status: 409, data: { message: 'Locked' } })
  const fields = `<InputText name="a" label="A" required />
    <Dialog open title="More"><InputText name="b" required /><Button type="submit">Send</Button></Dialog>`
  const { model } = mountForm(fields, { a: null, b: null }, { save })
  const notices = () => document.querySelector('dialog .sv-form-notices')?.textContent
  await button('Send').click()
  await expect.poll(notices).toBe('A: This field is required.')
  expect(document.activeElement).toBe(input('b'))
  Object.assign(model, { a: 'x', b: 'y' })
  await button('Send').click()
  await expect.poll(notices).toBe('Locked')
  await button('Send').click()
  await expect.poll(notices).toBeUndefined()
})
