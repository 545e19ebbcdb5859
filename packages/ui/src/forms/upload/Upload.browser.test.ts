import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, input, messages, mountForm, settled } from '../form/testing/mount-form.ts'
import { uploadTo } from './upload-to.ts'

const file = (name, size = 10, type = '') => new File([new Uint8Array(size)], name, { type, lastModified: 1 })

async function drop(...files) {
  const dataTransfer = new DataTransfer()
  for (const dropped of files) dataTransfer.items.add(dropped)
  input('f').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  await settled()
}

function mountSending(attrs, scope = {}) {
  const calls = []
  const upload = (sent, context) =>
    new Promise((resolve, reject) => calls.push({ sent, ...context, resolve, reject }))
  return {
    calls,
    ...mountForm(
      `<Upload name="f" label="Files" :upload="upload" ${attrs} />`,
      {},
      { scope: { upload, ...scope } },
    ),
  }
}

test('a chosen file goes to the model, and can be removed', async () => {
  const { model, form } = mountForm('<Upload name="f" label="File" required />')
  await userEvent.upload(input('f'), file('a.txt'))
  await expect.poll(() => model.f?.name).toBe('a.txt')
  expect([model.f instanceof File, form.dirty]).toEqual([true, true])
  await button('Remove a.txt').click()
  expect([model.f, messages(), document.activeElement]).toEqual([
    null,
    ['This field is required.'],
    input('f'),
  ])
})

test('dropped files are held to the limits, each refusal with its reason', async () => {
  const { model } = mountForm(
    '<Upload name="f" multiple accept=".pdf, image/*" :max-size="1000" :max-items="2" />',
  )
  await drop(file('a.PDF'), file('b.exe'), file('c.pdf', 1001), file('d', 5, 'image/png'), file('e.pdf'))
  expect(model.f.map(({ name }) => name)).toEqual(['a.PDF', 'd'])
  expect([...document.querySelectorAll('[role=alert] > div')].map(({ textContent }) => textContent)).toEqual([
    'b.exe is not of an accepted type (.pdf, image/*).',
    'c.pdf is larger than 1 kB.',
    'e.pdf was left out: the limit is 2 files.',
  ])
})

test('a submit waits for an upload, which shows its progress', async () => {
  const { calls, form, save } = mountSending('required')
  await drop(file('a.txt'))
  const submitted = form.submit()
  calls[0].onProgress(0.4)
  await expect.poll(() => document.querySelector('progress').value).toBe(0.4)
  expect(await axeViolations()).toEqual([])
  expect(save).not.toHaveBeenCalled()
  calls[0].resolve({ id: 7, url: 'javascript:alert(1)' })
  expect(await submitted).toBe(true)
  expect([save.mock.calls[0][0].f, document.querySelector('a')]).toMatchObject([
    { id: 7, name: 'a.txt', size: 10 },
    null,
  ])
})

test('a cancelled or failed upload blocks the submit until it is sent again', async () => {
  const { calls, form } = mountSending('')
  await drop(file('a.txt'))
  await button('Cancel the upload of a.txt').click()
  expect([calls[0].signal.aborted, await form.submit(), messages()]).toEqual([
    true,
    false,
    ['Upload a.txt again, or remove it.'],
  ])
  await button('Upload a.txt again').click()
  calls[1].reject(new Error('Disk full'))
  await expect.element(page.getByText('The upload failed. Disk full')).toBeVisible()
  await button('Upload a.txt again').click()
  calls[2].resolve()
  expect(await form.submit()).toBe(true)
})

test('three go at once, none is lost with v-model, and a reset aborts the rest', async () => {
  const list = ref([])
  const { calls, form } = mountSending('v-model="list" multiple', { list })
  await drop(...[...'abcd'].map((name) => file(name)))
  expect(calls).toHaveLength(3)
  for (const call of [...calls]) call.resolve()
  await expect.poll(() => [list.value.map(({ name }) => name), calls.length]).toEqual([['a', 'b', 'c'], 4])
  form.reset()
  expect(calls[3].signal.aborted).toBe(true)
})

test("uploadTo posts the file, and gives the server's answer or its message", async () => {
  const answers = [
    { status: 201, response: { id: 1 } },
    { status: 413, response: { message: 'Too big' } },
  ]
  const send = vi.spyOn(XMLHttpRequest.prototype, 'send').mockImplementation(function () {
    for (const [key, value] of Object.entries(answers.shift())) Object.defineProperty(this, key, { value })
    this.upload.dispatchEvent(new ProgressEvent('progress', { loaded: 1, total: 4 }))
    this.dispatchEvent(new ProgressEvent('loadend'))
  })
  onTestFinished(() => send.mockRestore())
  const context = { signal: new AbortController().signal, onProgress: vi.fn() }
  const upload = uploadTo('/files', { field: 'scan' })
  expect(await upload(file('a'), context)).toEqual({ id: 1 })
  expect([send.mock.calls[0][0].get('scan').name, context.onProgress.mock.calls]).toEqual(['a', [[0.25]]])
  await expect(upload(file('a'), context)).rejects.toThrow('Too big')
})

async function startUpload(fields, values, scope = {}) {
  const reply = Promise.withResolvers()
  const mounted = mountForm(fields, values, { scope: { upload: () => reply.promise, ...scope } })
  await userEvent.upload(document.querySelector('[type=file]'), file('a.txt'))
  return { ...mounted, arrive: () => settled().then(() => reply.resolve('/stored')) }
}

test.each([
  ['another name', 'front', (_, name) => (name.value = 'back')],
  ['another row', 'rows.0.f', (_, name) => (name.value = 'rows.1.f')],
  ['the row that moved up', 'rows.0.f', (model) => model.rows.shift()],
  ['another record', 'owner.f', (model) => (model.owner = { id: 2 })],
])('a file on its way is cancelled rather than stored under %s', async (_, first, change) => {
  const name = ref(first)
  const values = { rows: [{ id: 1 }, { id: 2 }], owner: { id: 1 } }
  const { model, form, arrive } = await startUpload('<Upload :name :upload />', values, { name })
  change(model, name)
  await arrive()
  expect([await form.submit(), JSON.stringify(model).includes('/stored')]).toEqual([false, false])
  expect(messages()).toEqual([expect.stringContaining('a.txt')])
})

test.each([
  `<FieldArray name="rows" row-key="id" v-slot="{ name }"><Upload :name="name + '.f'" :upload /></FieldArray>`,
  '<Upload v-for="(row, at) in model.rows" :key="row.id" :name="`rows.${at}.f`" :upload />',
])('a file on its way follows its row in %s', async (fields) => {
  const { model, form, arrive } = await startUpload(fields, { rows: [{ id: 1 }, { id: 2 }] })
  model.rows.reverse()
  await arrive()
  expect([await form.submit(), model.rows.map(({ f }) => f?.url)]).toEqual([true, [undefined, '/stored']])
})

test.each(['skip-validate', ':disabled="model.locked"'])(
  'a submit waits for a file under %s',
  async (attrs) => {
    const { model, form, save, arrive } = await startUpload(`<Upload name="f" :upload ${attrs} />`, {})
    model.locked = true
    await settled()
    const submitted = form.submit()
    await settled()
    expect(save).not.toHaveBeenCalled()
    await arrive()
    expect([await submitted, model.f.url]).toEqual([true, '/stored'])
  },
)

test('a disabled fieldset keeps dropped files out', async () => {
  const disabled = ref(true)
  const { model } = mountForm(
    '<fieldset :disabled="disabled"><Upload name="f" /></fieldset>',
    { f: null },
    { scope: { disabled } },
  )
  await drop(file('a.txt'))
  expect(model.f).toBe(null)
  disabled.value = false
  await settled()
  await drop(file('a.txt'))
  expect(model.f.name).toBe('a.txt')
})

test("a reply's blanks do not wipe the file's name and size", async () => {
  const { calls, model } = mountSending('')
  await drop(file('a.txt', 10, 'text/plain'))
  calls[0].resolve({ id: 7, name: null, size: null, type: undefined, note: null })
  await expect.poll(() => model.f).toEqual({ id: 7, name: 'a.txt', size: 10, type: 'text/plain', note: null })
})
