import { afterEach, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, field, text } from '../testing/locators.ts'
import { fields, linesOf, makeSales } from '../testing/sales.ts'
import { headers, mountTable, names } from '../testing/tables.ts'
import written from './fixtures/version-1.json'

const home = location.href
const groupCount = () => document.querySelectorAll('.sv-table-group').length
const start = (props) =>
  mountTable({ columns: fields, items: makeSales(), groupable: true, views: 'sales', ...props })
const stored = () => JSON.parse(localStorage.getItem('sales'))
const IN_OSLO = {
  version: 1,
  name: 'Oslo',
  query: { version: 1, filter: { field: 'city', action: 'equal', value: 'Oslo' } },
  state: { version: 1, order: [], hidden: { day: true }, widths: {} },
}

async function saveAs(name, command = 'Save view') {
  await button('Views').click()
  await field('Name for the present view').fill(name)
  await button(command).click()
}

afterEach(() => {
  localStorage.clear()
  history.replaceState(null, '', home)
})

test('a stored view brings its query and its columns, and replaces the groups', async () => {
  localStorage.setItem('sales', JSON.stringify([IN_OSLO]))
  start({ defaultQuery: { groupBy: [{ field: 'city' }] } })
  await button('Views').click()
  await expect.element(button('Oslo')).toBeVisible()
  expect(await axeViolations()).toEqual([])
  await button('Oslo').click()
  await expect.poll(() => groupCount() || names()).toEqual(['S1', 'S3'])
  expect(headers()).toEqual(['Name', 'City', 'Amount'])
})

test.each([
  [
    'its store',
    async () => {
      localStorage.setItem('sales', JSON.stringify(written.stored))
      start()
      await button('Views').click()
      await button('Städte & Orte').click()
    },
  ],
  ['a link', () => (history.replaceState(null, '', written.link), start())],
])('a view of version 1 opens whole from %s', async (_, open) => {
  await open()
  await expect
    .poll(() => linesOf('.sv-table-group'))
    .toEqual([/Oslo.*0\.2$/, /Lyon.*30$/, /12$/].map((line) => expect.stringMatching(line)))
  expect(headers()).toEqual(['City', 'Amount', 'Name'])
})

test('saving keeps what another tab and a later version have stored', async () => {
  start()
  await button('Views').click()
  await field('Name for the present view').fill('Mine')
  localStorage.setItem('sales', JSON.stringify([IN_OSLO, { version: 2, name: 'Mine' }]))
  await button('Save view').click()
  await expect.poll(stored).toMatchObject([IN_OSLO, { version: 2 }, { version: 1, name: 'Mine' }])
  await button('Delete Mine').click()
  await expect.poll(stored).toEqual([IN_OSLO, { version: 2, name: 'Mine' }])
})

test('a link opens its view for someone who has none', async () => {
  const { wrapper } = start({ defaultQuery: { groupBy: [{ field: 'city' }] } })
  await saveAs('Städte & Orte')
  await button('Copy a link to Städte & Orte').click()
  const link = page.getByLabelText(/^Link/)
  await expect.element(link).toBeVisible()
  const address = link.element().value
  wrapper.unmount()
  localStorage.clear()
  history.replaceState(null, '', address)
  start()
  await expect.poll(groupCount).toBe(3)
  expect(location.search).not.toContain('view.sales')
})

test('a view that the columns no longer allow is refused by name', async () => {
  const query = { version: 1, filter: { field: 'gone', action: 'equal', value: 1 } }
  start({ views: { load: async () => [{ ...IN_OSLO, query }], save: vi.fn() } })
  await button('Views').click()
  await button('Oslo').click()
  await expect.element(page.getByText(/cannot be opened.*gone/).first()).toBeVisible()
  expect(names()).toHaveLength(7)
})

test('a store that fails says so and keeps the name', async () => {
  start({ views: { load: () => [], save: () => Promise.reject(new Error('Full')) } })
  await saveAs('Mine')
  await expect.element(text('could not be read or stored. Full').first()).toBeVisible()
  await expect.element(field('Name for the present view')).toHaveValue('Mine')
})
