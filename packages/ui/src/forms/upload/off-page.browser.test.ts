import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { button, mountForm, settled } from '../form/testing/mount-form.ts'

async function startSending(fields, values = {}) {
  const [shown, bound, reply, call] = [ref(true), ref(null), Promise.withResolvers(), {}]
  const upload = (_, { signal }) => ((call.signal = signal), reply.promise)
  const mounted = mountForm(fields, values, { scope: { shown, bound, upload } })
  await userEvent.upload(document.querySelector('[type=file]'), new File(['x'], 'a.txt'))
  await settled()
  const show = (value) => ((shown.value = value), settled())
  return { ...mounted, reply, call, show }
}
const SINGLE = '<Upload v-if="shown" name="f" label="Scan" :upload />'
const ROWS = `<FieldArray name="rows" v-slot="{ name }"><Upload v-if="shown" :name="name + '.f'" :upload /></FieldArray>`

test('a file arrives after its Upload has gone, and a submit waits for it', async () => {
  const { form, save, reply, show } = await startSending(SINGLE)
  await show(false)
  const outcome = form.submit()
  await settled()
  expect(save).not.toHaveBeenCalled()
  reply.resolve('/a')
  expect([await outcome, save.mock.calls[0][0].f.url, form.fields]).toEqual([true, '/a', []])
})

test('an Upload that comes back shows the file on its way', async () => {
  const { form, model, reply, show } = await startSending(SINGLE)
  await show(false)
  await show(true)
  expect([!!document.querySelector('progress'), form.fields.length]).toEqual([true, 1])
  reply.resolve('/a')
  await expect.element(button('Remove a.txt')).toBeVisible()
  expect(model.f.url).toBe('/a')
})

test.each([
  ['fails', SINGLE],
  ['has only a v-model to go to', '<Upload v-if="shown" v-model="bound" name="f" label="Scan" :upload />'],
])('a file that %s stops one submit, which says why', async (_, fields) => {
  const { form, reply, show } = await startSending(fields)
  await show(false)
  if (fields === SINGLE) reply.reject(new Error('Down'))
  expect(await form.submit()).toBe(false)
  await expect.poll(() => document.querySelector('.sv-form-notices')?.textContent).toMatch(/Scan.*a\.txt/)
  expect(await form.submit()).toBe(true)
})

test('it follows its row', async () => {
  const { model, reply, show } = await startSending(ROWS, { rows: [{}, {}] })
  await show(false)
  model.rows.reverse()
  await settled()
  reply.resolve('/a')
  await expect.poll(() => model.rows.map(({ f }) => f?.url)).toEqual([undefined, '/a'])
})

test.each([
  ['its row is removed', ({ model }) => model.rows.shift()],
  ['the form is reset', async ({ form, show }) => (await show(false), form.reset())],
  ['the form goes', ({ wrapper }) => wrapper.unmount()],
])('it is given up when %s', async (_, change) => {
  const sending = await startSending(ROWS, { rows: [{}, {}] })
  await change(sending)
  await settled()
  expect(sending.call.signal.aborted).toBe(true)
})
