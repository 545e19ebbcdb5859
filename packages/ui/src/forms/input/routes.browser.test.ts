// Input that is no desktop keystroke, and values on their way out of the inputs.
import { expect, onTestFinished, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import {
  answerLater,
  button,
  enter,
  input,
  leave,
  messageOf,
  mountForm,
  paste,
  press,
  settled,
  type,
} from '../form/testing/mount-form.ts'
import { uploadTo } from '../upload/upload-to.ts'

const COUNTRIES = `:options="[{ value: 'DE', label: 'Germany' }, { value: 'FR', label: 'France' }, { value: 'NO', label: 'Norway', disabled: true }]"`

test('a word that an Android keyboard composes counts at once', async () => {
  const agent = vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue('Android 14')
  onTestFinished(() => agent.mockRestore())
  const { model } = mountForm('<InputText name="a" />')
  input('a').focus()
  await cdp().send('Input.imeSetComposition', { text: 'osl', selectionStart: 3, selectionEnd: 3 })
  expect(model.a).toBe('osl')
  await cdp().send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 })
  expect(model.a).toBe('osl')
})

test.each([
  ['Germany', 'DE'],
  ['FR', 'FR'],
  ['NO', null],
])('autofill of "%s" into a Select gives %s', async (text, value) => {
  const { model, errors } = mountForm(`<Select name="a" searchable ${COUNTRIES} />`, { a: null })
  input('a').dispatchEvent(new Event('keydown'))
  input('a').value = text
  input('a').dispatchEvent(new Event('input'))
  expect([model.a, errors]).toEqual([value, []])
})

test('a Select that takes no text is open to autofill once it asks for it, but not to typing', async () => {
  const { model } = mountForm(`<Select name="a" autocomplete="country" ${COUNTRIES} />`, { a: null })
  expect([input('a').readOnly, input('a').autocomplete]).toEqual([false, 'country'])
  input('a').focus()
  input('a').value = 'FR'
  input('a').dispatchEvent(new Event('input'))
  await press('{Backspace}')
  expect([model.a, input('a').value]).toEqual(['FR', 'France'])
})

test.each([
  ['france', 'FR'],
  ['fra', null],
  ['{ArrowDown}{ArrowDown}', 'FR'],
  ['{ArrowDown}', null],
  ['Norway', null],
])('Tab after "%s" in a Select gives %s', async (keys, value) => {
  const { model } = mountForm(`<Select name="a" searchable ${COUNTRIES} />`, { a: null })
  await type('a', `${keys}{Tab}`)
  expect(model.a).toBe(value)
})

test('a number is replaced by fill, and formatted however it is left', async () => {
  const { model } = mountForm('<InputNumber name="a" currency="USD" />', { a: 1500 })
  await userEvent.fill(input('a'), '2000.50')
  await press('{Tab}')
  expect([model.a, input('a').value]).toEqual([2000.5, '$2,000.50'])
})

test('a finger on a step button leaves the focus out of the input', async () => {
  const { model } = mountForm('<InputNumber name="a" controls />', { a: 1 })
  const increase = button('Increase').element()
  increase.dispatchEvent(new PointerEvent('pointerdown', { pointerType: 'touch', bubbles: true }))
  for (const name of ['mousedown', 'mouseup', 'click'])
    increase.dispatchEvent(new MouseEvent(name, { bubbles: true }))
  expect([model.a, document.activeElement]).toEqual([2, document.body])
})

test.each(['12\n345', '12\t345\r\n'])('the pasted cells %j are not one number', async (cells) => {
  const { model } = mountForm('<Textarea name="from" /><InputNumber name="a" />', { from: cells, a: null })
  input('from').select()
  await userEvent.copy()
  input('a').focus()
  await userEvent.paste()
  await leave()
  expect([model.a, messageOf('a')]).toEqual([null, expect.stringContaining('several cells')])
})

test('controls show what the app holds after it has refused a change', async () => {
  mountForm(`<RadioList model-value="a" :options="['a', 'b']" /><CheckboxList :model-value="['a']" :options="['a', 'b']" />
    <Checkbox :model-value="false" indeterminate /><Slider :model-value="5" />`)
  const all = [...document.querySelectorAll('input')]
  for (const box of all.slice(1, 5)) await userEvent.click(box)
  all[5].focus()
  await press('{End}')
  expect([all.map(({ checked }) => +checked).join(''), all[4].indeterminate, all[5].value]).toEqual([
    '101000',
    true,
    '5',
  ])
})

test('ids come from objects, match as text, and never mix', async () => {
  const attrs = `:options="[{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }]" option-value="id" label-key="name"`
  const { model } = mountForm(
    `<Select name="a" ${attrs} /><CheckboxList name="b" ${attrs} /><Select name="c" multiple ${attrs} />`,
    { a: '2', b: ['1'], c: ['1'] },
  )
  await page.getByRole('checkbox', { name: 'Bo' }).click()
  await userEvent.click(input('c'))
  await page.getByRole('option', { name: 'Bo' }).click()
  expect([input('a').value, model]).toEqual(['Bo', { a: '2', b: [1, 2], c: [1, 2] }])
})

test('a disabled option that is chosen stays through Backspace and Clear', async () => {
  const { model } = mountForm(`<Select name="a" multiple clearable ${COUNTRIES} />`, {
    a: ['DE', 'FR', 'NO'],
  })
  await type('a', '{Backspace}')
  await button('Clear').click()
  expect([model.a, button('Remove Norway').query()]).toEqual([['NO'], null])
})

test('FormData has a number as it is shown, without dust or NaN', () => {
  mountForm('<InputNumber name="a" currency="USD" /><InputNumber name="b" /><InputNumber name="c" />', {
    a: 0.1 + 0.2,
    b: NaN,
    c: 0,
  })
  expect(Object.fromEntries(new FormData(document.querySelector('form')))).toEqual({
    a: '0.3',
    b: '',
    c: '0',
  })
})

test('FormData has raw values under the names of the fields', () => {
  const file = new File(['x'], 'a.txt')
  mountForm(
    `<InputText name="text" /><InputNumber name="price" currency="USD" /><DateTimePicker name="due" /><DateRangePicker name="period" />
    <Select name="country" ${COUNTRIES} /><Select name="visited" multiple ${COUNTRIES} /><RadioList name="home" ${COUNTRIES} />
    <Checkbox name="agrees" true-value="Y" false-value="N" /><Upload name="scan" /><InputNumber name="off" disabled />`,
    {
      text: 'a',
      price: 1234.5,
      due: '2025-03-05',
      period: ['2025-01-01', '2025-01-02'],
      country: 'DE',
      visited: ['DE', 'FR'],
      home: 'FR',
      agrees: 'N',
      scan: file,
      off: 1,
    },
  )
  const entries = [...new FormData(document.querySelector('form'))].map(
    ([name, value]) => `${name}=${value.name ?? value}`,
  )
  expect(entries.join(' ')).toBe(
    'text=a price=1234.5 due=2025-03-05 period=2025-01-01 period=2025-01-02 country=DE visited=DE visited=FR home=FR agrees=N scan=a.txt',
  )
})

test('a password stays out of the markup, shown or not, and still follows the model', async () => {
  const { model } = mountForm('<InputText name="a" type="password" />', { a: 'stored-word' })
  expect(input('a').value).toBe('stored-word')
  await paste('a', 'typed-word')
  await button('Show password').click()
  expect(document.body.innerHTML).not.toMatch(/(stored|typed)-word/)
  model.a = null
  await expect.poll(() => input('a').value).toBe('')
})

test('text that looks like the number in the model is still stored', async () => {
  const { model } = mountForm('<InputText name="a" />', { a: 1 })
  await enter('a', '1.0')
  expect(model.a).toBe('1.0')
})

test('files keep the order in which they were chosen, after one that is only an address', async () => {
  const { calls, ask } = answerLater()
  const { model } = mountForm(
    '<Upload name="a" multiple :upload="ask" />',
    { a: ['/files/old%20scan.pdf?v=2'] },
    { scope: { ask } },
  )
  await expect.element(page.getByRole('link', { name: 'old scan.pdf' })).toBeVisible()
  await userEvent.upload(
    input('a'),
    ['1', '2', '3'].map((name) => new File(['x'], name)),
  )
  for (const index of [2, 0, 1]) {
    calls[index].resolve()
    await settled()
  }
  expect(model.a.map((file) => file.name ?? file)).toEqual(['/files/old%20scan.pdf?v=2', '1', '2', '3'])
})

test('an upload that is answered with a page has failed', async () => {
  const send = vi.spyOn(XMLHttpRequest.prototype, 'send').mockImplementation(function () {
    Object.defineProperties(this, {
      status: { value: 200 },
      response: { value: '<!DOCTYPE html><h1>Sign in</h1>' },
    })
    this.dispatchEvent(new ProgressEvent('loadend'))
  })
  onTestFinished(() => send.mockRestore())
  const { form } = mountForm(
    '<Upload name="a" :upload="upload" />',
    {},
    { scope: { upload: uploadTo('/files') } },
  )
  await userEvent.upload(input('a'), new File(['x'], 'a.txt'))
  await expect.element(page.getByText(/sign in again/)).toBeVisible()
  expect(await form.submit()).toBe(false)
})
