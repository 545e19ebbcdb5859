import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, enter, input, leave, messages, mountForm, press, type } from '../form/testing/mount-form.ts'

function mountDate(attrs, d, { component = 'DateTimePicker', scope, ...options } = {}) {
  const changed = vi.fn()
  const fields = `<${component} name="d" label="Date" ${attrs} @update:model-value="changed" />`
  return { changed, ...mountForm(fields, { d }, { scope: { changed, ...scope }, ...options }) }
}
const open = () => userEvent.click(input('d'))
const focusedDay = () => document.activeElement.dataset.date

async function pick(iso) {
  const cell = () => document.querySelector(`[data-date="${iso}"]`)
  await expect.poll(cell).not.toBe(null)
  await userEvent.click(cell(), { force: true })
}

test.each(['de-DE', 'en-GB'])('a day-first date stays put in %s', async (locale) => {
  const { changed } = mountDate('', null, { locale })
  await enter('d', '2/4/2025')
  for (let round = 0; round < 3; round++) {
    await type('d', '{Enter}')
    await leave()
  }
  expect(changed.mock.calls).toEqual([['2025-04-02']])
})

test('limits hold for typed dates, and when they change', async () => {
  const min = ref('2025-06-10')
  const { form } = mountDate(':min="min" :is-day-disabled="(day) => day.endsWith(\'15\')"', null, {
    scope: { min },
  })
  await enter('d', '2025-06-09')
  expect([messages(), await form.submit()]).toEqual([['Choose 06/10/2025 or later.'], false])
  await enter('d', '2025-06-15')
  expect(messages()).toEqual(['This date is not available.'])
  await enter('d', '2025-06-12')
  expect(await form.submit()).toBe(true)
  min.value = '2025-06-13'
  await expect.poll(messages).toEqual(['Choose 06/13/2025 or later.'])
  expect(await form.submit()).toBe(false)
})

test('nothing is corrected while an entry is incomplete', async () => {
  const { changed } = mountDate('', null, { locale: 'de-DE' })
  await type('d', '29.02.2024{Tab}')
  await enter('d', '30.11.2024')
  await type('d', '{Home}{Delete}{Delete}31{ArrowRight}{Delete}{Delete}12{Tab}')
  expect(changed.mock.calls.flat()).toEqual(['2024-02-29', '2024-11-30', '2024-12-31'])
})

test.each(['2/31/2025', 'soon'])(
  '"%s" gives way to the previous date, and that Enter does not submit',
  async (text) => {
    const { model, save, form } = mountDate('', '2025-01-15')
    await type('d', `${text}{Enter}`)
    expect([model.d, input('d').value, messages(), form.submitCount]).toEqual([
      '2025-01-15',
      '01/15/2025',
      [],
      0,
    ])
    await enter('d', text)
    await form.submit()
    expect(save.mock.calls).toEqual([[{ d: '2025-01-15' }]])
  },
)

test.each([
  ['invalid-input="error"', '2/31/2025', 'Enter a date such as'],
  ['', '010203', 'two ways'],
])('with %s, "%s" gets a message and blocks the submit', async (attrs, text, message) => {
  const { model, form } = mountDate(attrs, '2025-01-15')
  await enter('d', text)
  expect([model.d, input('d').value, await form.submit()]).toEqual(['2025-01-15', text, false])
  expect(messages()[0]).toContain(message)
})

test('from 31 January the next page is February', async () => {
  vi.useFakeTimers({ now: new Date(2025, 0, 31, 12), toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  const { model } = mountDate('', null)
  await open()
  await button('Next').click()
  await expect.element(page.getByRole('grid', { name: 'February 2025' })).toBeVisible()
  await pick('2025-02-10')
  expect(model.d).toBe('2025-02-10')
})

test('a Date stays a Date on the day clicked, across a clock change and after clearing', async () => {
  const { model } = mountDate('', new Date(2025, 9, 1))
  for (const day of [25, 26, 27, 28]) {
    await open()
    await pick(`2025-10-${day}`)
    expect(model.d).toEqual(new Date(2025, 9, day))
  }
  await enter('d', '')
  await enter('d', '1/2/2025')
  expect(model.d).toEqual(new Date(2025, 0, 2))
})

test('the keyboard walks the calendar and returns to the input', async () => {
  const { model, save } = mountDate('max="2025-03-20"', '2025-01-31')
  await type('d', '{ArrowDown}')
  await expect.poll(focusedDay).toBe('2025-01-31')
  expect(await axeViolations()).toEqual([])
  await press('{PageDown}{ArrowRight}{Home}')
  expect(focusedDay()).toBe('2025-02-23')
  await press('{PageDown}{Enter}')
  expect([model.d, document.activeElement, save.mock.calls]).toEqual(['2025-03-20', input('d'), []])
})

test('the title leads through months and years', async () => {
  const { model } = mountDate('', '2025-01-31')
  await button('Choose a date').click()
  await button('January 2025').click()
  await button('2025').click()
  for (const iso of ['2028', '2028-02']) await pick(iso)
  await expect.poll(focusedDay).toBe('2028-02-29')
  await press(' ')
  expect(model.d).toBe('2028-02-29')
})

test.each([
  ['month', '2025-03', '2025-07'],
  ['year', '2025', '2027'],
])('the mode %s', async (mode, before, after) => {
  const { model } = mountDate(`mode="${mode}"`, before)
  await open()
  await pick(after)
  expect(model.d).toBe(after)
})

test.each([
  ['2025-03-01T09:15', '2025-03-05T14:15'],
  ['2025-03-01T08:15:00Z', '2025-03-05T13:15:00Z'],
])('a day and an hour are picked for %s', async (before, after) => {
  const { model } = mountDate('mode="datetime"', before)
  expect(input('d').value).toBe('03/01/2025 9:15 AM')
  await open()
  await pick('2025-03-05')
  await page.getByRole('combobox', { name: 'hour' }).selectOptions('14')
  await button('Done').click()
  expect([model.d, document.querySelector('.sv-popup')]).toEqual([after, null])
})

test('a period is picked in either order, or typed', async () => {
  const { model, changed } = mountDate('', ['2025-03-01', '2025-03-02'], { component: 'DateRangePicker' })
  await open()
  await pick('2025-04-03')
  expect(changed).not.toHaveBeenCalled()
  expect(await axeViolations()).toEqual([])
  await pick('2025-03-10')
  expect(input('d').value).toBe('03/10/2025 – 04/03/2025')
  await enter('d', '2025-05-01-2025-05-09')
  expect(model.d).toEqual(['2025-05-01', '2025-05-09'])
  await enter('d', '5/9/2025 to 5/1/2025')
  expect(messages()).toEqual(['The end must not be before the start.'])
})

test('a time is typed or picked, within a span over midnight', async () => {
  const { model } = mountDate('min="22:00" max="02:00" :step="60"', null, { component: 'TimePicker' })
  await open()
  await page.getByRole('option', { name: '1:00 AM', exact: true }).click()
  expect(model.d).toBe('01:00')
  await enter('d', '1115p')
  expect([model.d, input('d').value, messages()]).toEqual(['23:15', '11:15 PM', []])
  await enter('d', '12')
  expect(messages()).toEqual(['Enter a value from 10:00 PM to 2:00 AM.'])
})
