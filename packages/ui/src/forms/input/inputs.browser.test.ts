import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import {
  button,
  enter,
  input,
  leave,
  messageOf,
  messages,
  mountForm,
  paste,
  press,
  settled,
  type,
} from '../form/testing/mount-form.ts'

describe('InputNumber', () => {
  const mountNumber = (attrs = '', n = null, options = {}) =>
    mountForm(`<InputNumber name="n" label="N" ${attrs} />`, { n }, options)

  test.each([
    ['0.01', 0.01],
    ['.5', 0.5],
    ['-0.5', -0.5],
  ])('%s can be keyed in without the text being rewritten', async (text, value) => {
    const { model } = mountNumber()
    input('n').focus()
    for (const [index, key] of [...text].entries()) {
      await press(key)
      expect([input('n').value, input('n').selectionStart]).toEqual([text.slice(0, index + 1), index + 1])
    }
    expect(model.n).toBe(value)
  })

  test('German takes the comma key, the keypad and a grouped paste', async () => {
    const { model } = mountNumber('', null, { locale: 'de-DE' })
    await type('n', '12,34')
    expect(model.n).toBe(12.34)
    await type('n', '56')
    input('n').dispatchEvent(
      new KeyboardEvent('keydown', { key: '.', code: 'NumpadDecimal', cancelable: true }),
    )
    await press('78')
    expect(model.n).toBe(56.78)
    await enter('n', '1.234,56')
    expect([model.n, input('n').value]).toEqual([1234.56, '1.234,56'])
  })

  test('clearing gives null, and a stray sign a message', async () => {
    const { model, save } = mountNumber('', 5)
    await type('n', '')
    expect(model.n).toBe(null)
    for (const stray of ['-', '.']) {
      await type('n', `${stray}{Enter}`)
      await expect.poll(messages).toEqual(['Enter a number such as 12,345.6.'])
    }
    expect([model.n, save.mock.calls]).toEqual([null, []])
  })

  test('steps are exact, and typed numbers are not snapped', async () => {
    const { model } = mountNumber(':step="0.1"', 0)
    await type('n', '{ArrowUp}{ArrowUp}{ArrowUp}')
    expect(model.n).toBe(0.3)
    await enter('n', '1.25')
    expect(model.n).toBe(1.25)
  })

  test('bounds stop stepping but leave typing alone', async () => {
    const { model } = mountNumber(':min="10" :max="100" controls')
    await type('n', '25')
    expect([model.n, messages()]).toEqual([25, []])
    await type('n', '100{ArrowUp}')
    expect(model.n).toBe(100)
    await button('Decrease').click()
    expect(model.n).toBe(99)
    await enter('n', '101')
    expect(messages()).toEqual(['Enter 100 or less.'])
  })

  test('a number that cannot be held exactly is refused', async () => {
    const { model, form } = mountNumber('', 1)
    await enter('n', '9007199254740993')
    expect([model.n, input('n').value, await form.submit()]).toEqual([1, '9007199254740993', false])
    expect(messageOf('n')).toContain('too many digits')
  })

  test('input events alone will do, and the keypad has a minus unless none is needed', async () => {
    const { model } = mountForm('<InputNumber name="n" /><InputNumber name="positive" :min="0" />')
    for (const text of ['-', '-3', '-3.', '-3.5']) {
      input('n').value = text
      input('n').dispatchEvent(new Event('input'))
      await settled()
    }
    expect([model.n, input('n').inputMode, input('positive').inputMode]).toEqual([-3.5, 'text', 'decimal'])
  })

  test('with revert, bad text gives way and adds no state', async () => {
    const { model } = mountNumber('invalid-input="revert" integer', 7)
    await enter('n', '1.5')
    expect([model.n, input('n').value, messages()]).toEqual([7, '7', []])
  })

  test('money and percentages are edited as bare numbers, and Tab still selects all', async () => {
    const { model } = mountForm(
      '<InputNumber name="rate" percent /><InputNumber name="price" currency="USD" />',
      { rate: 0.07, price: 1234.5 },
    )
    expect([input('rate').value, input('price').value]).toEqual(['7%', '$1,234.50'])
    await type('rate', '8.2{Tab}')
    expect(input('price').value).toBe('1234.50')
    await press('9')
    expect(model).toEqual({ rate: 0.082, price: 9 })
  })

  test('a value from outside replaces unreadable text', async () => {
    const { model } = mountNumber('', 1)
    await enter('n', 'junk')
    model.n = 2
    await expect.poll(() => [input('n').value, messages()]).toEqual(['2', []])
  })
})

test('a password is revealed, and text cleared, without leaving the field', async () => {
  const { model } = mountForm('<InputText name="a" type="password" clearable required prefix="#" />', {
    a: 'secret',
  })
  await button('Show password').click()
  expect([input('a').type, document.activeElement]).toEqual(['text', input('a')])
  await button('Clear').click()
  expect(model.a).toBe(null)
})

test('class goes to the root and other attributes to the control', () => {
  mountForm('<InputText name="a" class="wide" autocomplete="email" />')
  expect([input('a').parentElement.className, input('a').autocomplete]).toEqual(['sv-field wide', 'email'])
})

test('a Textarea counts, and keeps text beyond its limit', async () => {
  const { model, save } = mountForm('<Textarea name="a" :max-length="3" />')
  await type('a', 'ab{Enter}c')
  await leave()
  expect([model.a, messages(), save.mock.calls]).toEqual(['ab\nc', ['Enter at most 3 characters.'], []])
  expect(document.querySelector('.sv-count').textContent).toBe('4 / 3')
})

test('Display writes each kind of value', () => {
  const fields = `<Display name="a" currency="EUR" /><Display name="b" /><Display name="c" /><Display name="d" :options="[{ value: 0, label: 'Zero' }]" /><Display name="e" />`
  mountForm(fields, { a: 1200, b: '2025-03-01', c: false, d: [0, 1] })
  expect([...'abcde'].map((name) => input(name).textContent)).toEqual([
    '€1,200.00',
    'Mar 1, 2025',
    'No',
    'Zero, 1',
    '–',
  ])
})

test('FormField makes a field of a native control', async () => {
  const fields = `<FormField name="a" label="Own" required v-slot="{ value, setValue, controlProps }">
    <input v-bind="controlProps" :value="value" @input="setValue($event.target.value)" /></FormField>`
  const { model } = mountForm(fields)
  await enter('a', '')
  await expect.element(page.getByLabelText('Own')).toHaveAccessibleDescription('This field is required.')
  await paste('a', 'x')
  expect([model.a, messages()]).toEqual(['x', []])
})

test.each(['', 'clearable'])('an email address is saved as it is shown %s', async (attrs) => {
  const { model } = mountForm(`<InputText name="a" type="email" ${attrs} />`, { a: 'a@bü.de' })
  input('a').focus()
  await press('{Home}x')
  expect(model.a).toBe('xa@bü.de')
  await enter('a', ' a@straße.de ')
  expect([model.a, input('a').value, input('a').inputMode]).toEqual(['a@straße.de', 'a@straße.de', 'email'])
})
