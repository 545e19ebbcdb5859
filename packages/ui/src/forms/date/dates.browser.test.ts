import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import {
  button,
  clickSave,
  components,
  enter,
  input,
  leave,
  messageOf,
  messages,
  mountForm,
  press,
  type,
} from '../form/testing/mount-form.ts'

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

const cell = (iso) => document.querySelector(`[data-date="${iso}"]`)
const markedCells = () =>
  [...document.querySelectorAll('[aria-selected=true]')].map(({ dataset }) => dataset.date)

test('a quarter is typed or picked, within limits that cut through one', async () => {
  const { model } = mountForm('<DateTimePicker name="q" label="Q" mode="quarter" min="2025-05-15" />', {
    q: '2025-Q3',
  })
  expect(input('q').value).toBe('Q3 2025')
  await enter('q', '1q2025')
  expect([model.q, messageOf('q')]).toEqual(['2025-Q1', expect.stringContaining('Q2 2025')])
  await enter('q', '4/2025')
  expect(model.q).toBe('2025-Q1')
  await enter('q', '11/30/2025')
  expect(model.q).toBe('2025-Q4')
  input('q').focus()
  await press('{ArrowDown}')
  await expect.poll(() => document.activeElement.ariaLabel).toBe('Q4 2025')
  expect(cell('2025-01').ariaDisabled).toBe('true')
  await press('{ArrowUp}{Enter}')
  expect([model.q, messageOf('q')]).toEqual(['2025-Q2', undefined])
})

test.each([
  ['quarter', null, 'Q1 2024 - 2024-Q3', ['2024-Q1', '2024-Q3']],
  ['year', null, '2023-2025', ['2023', '2025']],
  ['year', [2020, 2022], '2020-2025', [2020, 2025]],
  ['month', ['2020-01-01', '2020-01-31'], '12/2023 - 2/2024', ['2023-12-01', '2024-02-29']],
  ['quarter', ['2020-01-01', '2020-03-31'], 'Q1 2024 - Q2 2024', ['2024-01-01', '2024-06-30']],
  ['year', [new Date(0), new Date(0)], '2023 - 2024', [new Date(2023, 0, 1), new Date(2024, 11, 31)]],
])('a period of %ss that held %j reads "%s"', async (mode, p, text, expected) => {
  const { model } = mountForm(`<DateRangePicker name="p" label="P" mode="${mode}" />`, { p })
  await enter('p', text)
  expect(model.p).toEqual(expected)
})

test('a period of quarters in days ends at the limits that cut through them', async () => {
  const { model } = mountForm(
    '<DateRangePicker name="p" label="P" mode="quarter" value-like="2000-01-01" min="2026-02-15" max="2027-02-15" />',
    { p: null },
  )
  await enter('p', 'Q1 2026 - Q1 2027')
  expect([model.p, messageOf('p')]).toEqual([['2026-02-15', '2027-02-15'], undefined])
  await enter('p', 'Q2 2026 - Q2 2027')
  expect([model.p, messageOf('p')]).toEqual([
    ['2026-04-01', '2027-06-30'],
    expect.stringContaining('Q1 2027'),
  ])
})

test.each(Object.entries(import.meta.glob('../../locale/*/index.ts', { eager: true, import: 'default' })))(
  'a period of quarters reads back as %s writes it',
  async (path, messages) => {
    const p = ['2024-Q1', '2025-Q3']
    const { model } = mountForm(
      '<DateRangePicker name="p" mode="quarter" />',
      { p },
      { locale: path.split('/').at(-2), messages },
    )
    const text = input('p').value
    await enter('p', '')
    await enter('p', text)
    expect(model.p).toEqual(p)
  },
)

test('a period of months is picked backwards, across a year', async () => {
  const { model } = mountForm('<DateRangePicker name="p" label="P" mode="month" />', {
    p: ['2025-02', '2025-02'],
  })
  await press('{Tab}{ArrowDown}')
  await expect.poll(() => document.activeElement.ariaLabel).toBe('February 2025')
  await press('{Enter}{ArrowUp}{Enter}')
  expect([model.p, input('p').value]).toEqual([['2024-11', '2025-02'], '11/2024 – 02/2025'])
})

test('a Calendar keeps several days in order and in their stored form', async () => {
  const { model } = mountForm('<Calendar name="d" label="D" multiple max="2025-03-20" />', {
    d: ['2025-03-10 00:00:00'],
  })
  for (const day of ['2025-03-10', '2025-03-12', '2025-03-04']) await userEvent.click(cell(day))
  cell('2025-03-21').click()
  expect(new FormData(document.querySelector('form')).getAll('d')).toEqual([
    '2025-03-04 00:00:00',
    '2025-03-12 00:00:00',
  ])
  await leave()
  model.d = ['2024-08-01']
  await expect.poll(markedCells).toEqual(['2024-08-01'])
})

test("a Calendar's period takes two presses; Escape drops the first, and leaving keeps it as one day", async () => {
  const { model, save } = mountForm('<Calendar name="p" label="P" range month="2025-03" />', { p: null })
  await userEvent.click(cell('2025-03-10'))
  await press('{ArrowUp}{Enter}{ArrowLeft}{Enter}{Escape}')
  expect([model.p, markedCells().length]).toEqual([['2025-03-03', '2025-03-10'], 8])
  await userEvent.click(cell('2025-03-20'))
  await clickSave()
  await expect.poll(() => save.mock.calls[0]?.[0].p).toEqual(['2025-03-20', '2025-03-20'])
})

test('a Calendar drops the first end of a period when the app gives it another period', async () => {
  const { model } = mountForm('<Calendar name="p" label="P" range month="2025-03" />', { p: null })
  await userEvent.click(cell('2025-03-20'))
  model.p = ['2025-03-03', '2025-03-04']
  await userEvent.click(cell('2025-03-10'))
  await userEvent.click(cell('2025-03-12'))
  expect(model.p).toEqual(['2025-03-10', '2025-03-12'])
})

test("a month view tells its days, leaves its entries their keys, and hydrates on another day than the server's", async () => {
  const [pages, opened, day] = [[], [], ref(null)]
  vi.setSystemTime('2025-03-31T12:00Z')
  onTestFinished(() => vi.useRealTimers())
  const { warnings } = await hydrate(
    {
      components,
      setup: () => ({ pages, opened, day }),
      template: `<Calendar v-model="day" label="Due" required @page-changed="pages.push($event)"><template #entries="{ date }">
        <button v-if="date === '2025-04-02'" @click="opened.push(date)">Rent</button></template></Calendar>`,
    },
    { beforeHydration: () => vi.setSystemTime('2025-04-01T12:00Z') },
  )
  expect([warnings, pages]).toEqual([[], [{ start: '2025-03-30', end: '2025-05-10' }]])
  await expect.element(cell('2025-04-02')).toHaveAccessibleName('Wednesday, April 2, 2025 Rent')
  await userEvent.click(cell('2025-04-02').querySelector('button'))
  await press('{Enter}')
  expect([opened.length, day.value, await axeViolations()]).toEqual([2, null, []])
})
