import { expect, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import {
  answerLater,
  button,
  enter,
  input,
  leave,
  messages,
  mountForm,
  paste,
  press,
  settled,
  type,
} from '../form/testing/mount-form.ts'

function mountSelect(attrs, options, value, scope = {}) {
  const changed = vi.fn()
  const fields = `<Select name="s" label="Choice" placeholder="Pick" :options="options" ${attrs} @update:model-value="changed" />`
  return { changed, ...mountForm(fields, { s: value }, { scope: { options, changed, ...scope } }) }
}
const option = (name) => page.getByRole('option', { name, exact: true })
const listed = () => [...document.querySelectorAll('[role=option]')].map(({ textContent }) => textContent)
const open = () => userEvent.click(input('s'))

test('falsy values keep their type and show their label', async () => {
  const options = [null, 0, false, ''].map((value) => ({ value, label: `Label ${JSON.stringify(value)}` }))
  const { model } = mountSelect('', options)
  expect(input('s').value).toBe('')
  for (const { value, label } of options) {
    await open()
    await option(label).click()
    expect([model.s, input('s').value]).toEqual([value, label])
  }
})

test('a value waits for its label, and keeps it through other searches', async () => {
  const { calls, ask } = answerLater()
  const { model, changed } = mountSelect(':load="ask" :load-delay="0"', [], 7, { ask })
  calls[0].resolve([{ value: 7, label: 'Seven' }])
  await expect.poll(() => input('s').value).toBe('Seven')
  await paste('s', 'ei')
  await expect.poll(() => calls.length).toBe(2)
  await paste('s', 'ni')
  await expect.poll(() => calls.length).toBe(3)
  calls[2].resolve([{ value: 9, label: 'Nine' }])
  calls[1].resolve([{ value: 8, label: 'Eight' }])
  await expect.poll(listed).toEqual(['Nine'])
  await leave()
  expect([model.s, input('s').value, calls[1].signal.aborted, changed.mock.calls]).toEqual([
    7,
    'Seven',
    true,
    [],
  ])
})

test('a failed search says so and can be repeated', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const load = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(['Oslo'])
  mountSelect(':load="load"', [], null, { load })
  await open()
  await button('Try again').click()
  await expect.poll(listed).toEqual(['Oslo'])
  log.mockRestore()
})

test('a copy of an object finds its option', async () => {
  mountSelect(
    'value-key="id" label-key="name"',
    [
      { id: 1, name: 'One' },
      { id: 2, name: 'Two' },
    ],
    { id: 2 },
  )
  await open()
  await expect
    .poll(() =>
      page
        .getByRole('option', { selected: true })
        .elements()
        .map(({ textContent }) => textContent),
    )
    .toEqual(['Two'])
  expect(input('s').value).toBe('Two')
})

test.each([
  ['', 'a', null],
  ['multiple', ['a'], []],
])('clearing and undefined both empty a Select %s', async (attrs, value, cleared) => {
  const { model, changed } = mountSelect(`clearable ${attrs}`, ['a'], value)
  const look = () => [input('s').value, input('s').placeholder, button('Clear').query()]
  await button('Clear').click()
  expect([changed.mock.calls, look()]).toEqual([[[cleared]], ['', 'Pick', null]])
  model.s = value
  await settled()
  model.s = undefined
  await expect.poll(look).toEqual(['', 'Pick', null])
})

test.each([`<Select name="s" :options="['a']" />`, '<DateTimePicker name="s" />'])(
  'in a dialog, Escape closes only the popup of %s',
  async (field) => {
    const shown = ref(true)
    mountForm(`<Dialog v-model:open="shown" title="Edit">${field}</Dialog>`, {}, { scope: { shown } })
    await expect.element(page.getByRole('combobox')).toHaveFocus()
    await press('{ArrowDown}')
    await expect.poll(() => document.querySelector('.sv-popup:popover-open')).not.toBe(null)
    await press('{Escape}')
    await expect.element(input('s')).toHaveFocus()
    expect([document.querySelector('.sv-popup'), shown.value]).toEqual([null, true])
    await press('{Escape}')
    await expect.poll(() => shown.value).toBe(false)
  },
)

test('Enter in an input method chooses, closes and submits nothing', async () => {
  const { model, save } = mountSelect('searchable', ['北京', '上海'], null)
  await open()
  await cdp().send('Input.imeSetComposition', { text: 'shang', selectionStart: 5, selectionEnd: 5 })
  await cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
  await expect.poll(listed).toEqual(['北京', '上海'])
  await cdp().send('Input.insertText', { text: '上' })
  await expect.poll(listed).toEqual(['上海'])
  expect([model.s, save.mock.calls]).toEqual([null, []])
})

test('search ignores case and accents', async () => {
  mountSelect('searchable', ['São Paulo', 'Oslo'])
  await type('s', 'sao')
  await expect.poll(listed).toEqual(['São Paulo'])
  await press('{Enter}os')
  expect(listed()).toEqual(['Oslo'])
})

test('of 10,000 options few are drawn, and the last can be reached', async () => {
  const { model } = mountSelect(
    'searchable',
    Array.from({ length: 10_000 }, (_, n) => `Item ${n}`),
    'Item 5000',
  )
  await open()
  await expect.element(option('Item 5000')).toBeInViewport()
  expect(listed().length).toBeLessThan(50)
  await paste('s', '')
  await paste('s', 'item')
  await press('{ArrowUp}')
  await expect.element(option('Item 9999')).toBeInViewport()
  await type('s', '9999{Enter}')
  expect(model.s).toBe('Item 9999')
})

test('keys skip disabled options, follow groups and jump by letter', async () => {
  const options = [
    { value: 1, label: 'Apple', group: 'Fruit' },
    { value: 2, label: 'Leek', group: 'Greens' },
    { value: 3, label: 'Lime', group: 'Fruit', disabled: true },
    { value: 4, label: 'Pear', group: 'Fruit' },
  ]
  const { model, save } = mountSelect('', options)
  await type('s', '{ArrowDown}{ArrowDown}')
  await expect.poll(listed).toEqual(['Apple', 'Lime', 'Pear', 'Leek'])
  expect(await axeViolations()).toEqual([])
  await press('{Enter}')
  expect(model.s).toBe(4)
  await press('l{Enter}')
  expect([model.s, save.mock.calls.length]).toEqual([2, 0])
  await press('{Enter}')
  await expect.poll(() => save.mock.calls.length).toBe(1)
})

test('several can be picked, typed and removed', async () => {
  const { model } = mountSelect('multiple editable', ['red', 'green'])
  await open()
  await option('green').click()
  await press('blue{Enter}RED{Enter}')
  expect(model.s).toEqual(['green', 'blue', 'red'])
  expect(input('s')).toHaveAccessibleDescription('Selected: green, blue, red')
  expect(await axeViolations()).toEqual([])
  await press('{Backspace}')
  await button('Remove green').click()
  expect(model.s).toEqual(['blue'])
})

test.each([
  ['revert', '10', []],
  ['error', 'many', ['Choose one of the options.']],
])('text that an editable Select cannot take, with %s', async (mode, text, shown) => {
  const { model, form } = mountSelect(`editable invalid-input="${mode}"`, [10, 20], 10)
  await enter('s', 'many')
  expect([model.s, input('s').value, messages(), await form.submit()]).toEqual([
    10,
    text,
    shown,
    !shown.length,
  ])
  await enter('s', '15')
  expect([model.s, messages()]).toEqual([15, []])
})

test('AutoComplete keeps free text, and takes a suggestion only when one is highlighted', async () => {
  const picked = vi.fn()
  const { model, save } = mountForm(
    `<AutoComplete name="s" label="City" :options="['Berlin', 'Bern']" @select="picked" />`,
    {},
    { scope: { picked } },
  )
  await type('s', 'ber')
  await expect.poll(listed).toEqual(['Berlin', 'Bern'])
  expect(await axeViolations()).toEqual([])
  await press('{ArrowUp}{Enter}')
  expect([model.s, picked.mock.calls.length, save.mock.calls.length]).toEqual(['Bern', 1, 0])
  await press('au{Enter}')
  await expect.poll(() => save.mock.calls).toEqual([[{ s: 'Bernau' }]])
})
