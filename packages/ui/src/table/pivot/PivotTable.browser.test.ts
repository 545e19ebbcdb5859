import { arraySource } from '@strapvue/data'
import { applyQuery, createQuery } from '@strapvue/query'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../../tests/testing/browser.ts'
import { csvLines, readWorkbook } from '../testing/files.ts'
import { text } from '../testing/locators.ts'
import { fields, linesOf, makeSales } from '../testing/sales.ts'
import { makeRows, names, serve } from '../testing/tables.ts'
import PivotTable from './PivotTable.vue'

const layout = {
  rows: [{ field: 'city' }],
  columns: [{ field: 'day', bucket: 'quarter' }],
  values: [{ field: 'amount', aggregate: 'average' }],
}
// An average of averages would give other totals.
const AVERAGES = [
  'Lyon | 10 | 20 | 15',
  'Oslo | 0.15 | 0.15',
  '(empty) | 5 | 7 | 6',
  'Total | 3.83 | 20 | 7 | 7.05',
]
const lines = () => linesOf('.sv-pivot-grid tbody tr')
const start = (props) => render(PivotTable, { props: { fields, layout, label: 'Sales', ...props } })

test.each([
  ['items', () => makeSales()],
  ['load', () => serve(makeSales(), fields)],
  ['source', () => arraySource(makeSales(), { fields })],
])('totals come from the rows, given by %s', async (prop, make) => {
  start({ [prop]: make() })
  await expect.poll(lines).toEqual(AVERAGES)
  expect(linesOf('.sv-pivot-grid thead tr').at(-1)).toBe('City | Q1 2026 | Q2 2026 | (empty) | Total')
  expect(await axeViolations()).toEqual([])
})

test('the user adds a level, and gets subtotals', async () => {
  const onUpdate = vi.fn()
  const wrapper = start({ items: makeSales(), layout: { rows: layout.rows }, 'onUpdate:layout': onUpdate })
  await page.getByRole('combobox', { name: 'Rows' }).click()
  await page.getByRole('option', { name: 'Day (Quarter)' }).click()
  await wrapper.setProps({ layout: onUpdate.mock.lastCall[0] })
  await expect.poll(() => lines().slice(0, 3)).toEqual(['Lyon | 3', 'Q1 2026 | 1', 'Q2 2026 | 2'])
})

test('the keyboard opens exactly the rows behind a figure', async () => {
  const onSelect = vi.fn()
  start({ items: makeSales(), onSelect })
  await expect.poll(lines).toEqual(AVERAGES)
  document.querySelector('.sv-pivot-grid [tabindex="0"]').focus()
  await userEvent.keyboard('{ArrowRight}{Enter}')
  await expect.poll(names).toEqual(['S6', 'S7'])
  expect(applyQuery(makeSales(), createQuery({ filter: onSelect.mock.lastCall[0] }), { fields }).total).toBe(
    2,
  )
  await userEvent.keyboard('{Escape}')
  await expect.poll(() => document.activeElement.textContent.trim()).toBe('20')
})

test('a file has every page, with numbers as numbers', async () => {
  const { vm } = start({ items: makeSales(), pageSize: 1 })
  await expect.poll(lines).toEqual([AVERAGES[0], AVERAGES[3]])
  expect(await csvLines(vm)).toHaveLength(5)
  expect((await readWorkbook(await vm.exportRows('xlsx'))).cells.E5.value).toBe(7.05)
})

test('too many columns get a message', async () => {
  start({ items: makeRows(5000), layout: { columns: [{ field: 'name' }] } })
  await expect.element(text('This would make 5,000 columns')).toBeVisible()
})

test('it follows writes through its source', async () => {
  const source = arraySource(makeSales(), { fields })
  start({ source, layout: {} })
  await expect.poll(lines).toEqual(['Total | 7'])
  await source.create([{ name: 'New' }])
  await expect.poll(lines).toEqual(['Total | 8'])
})

test('it hydrates', async () => {
  const { warnings } = await hydrate({ render: () => h(PivotTable, { fields, layout, items: makeSales() }) })
  await expect.poll(lines).toEqual(AVERAGES)
  expect(warnings).toEqual([])
})

test.each([
  ['Apr 1', 1],
  ['lyon', 3],
  ['nothing', 0],
])('a search for %s finds what it does in a table', async (searchText, count) => {
  const { vm } = start({ items: makeSales(), layout: {}, query: { searchText } })
  expect((await csvLines(vm)).at(-1)).toBe(String(count))
})

test('a file does not give cents for the amounts on screen', async () => {
  const cents = {
    field: 'cents',
    format: (value) => `$${value / 100}`,
    exportValue: (row) => row.cents / 100,
  }
  const items = [{ cents: 150 }, { cents: 250 }]
  const { vm } = start({ fields: [cents], items, layout: { values: [{ field: 'cents' }] } })
  expect((await csvLines(vm)).at(-1)).toBe('$4')
})

test('references among items are paged in the order of their labels', async () => {
  const source = arraySource(['Zoe', 'Max', 'Ada'].map((name, index) => ({ id: index + 1, name })))
  start({
    fields: [{ field: 'owner', type: 'integer', reference: { source, label: 'name' } }, { field: 'kind' }],
    items: [
      [1, 'a'],
      [3, 'b'],
      [3, 'a'],
      [2, 'a'],
      [null, 'a'],
    ].map(([owner, kind]) => ({ owner, kind })),
    layout: { rows: [{ field: 'owner' }, { field: 'kind' }] },
    pageSize: 2,
  })
  await expect.poll(lines).toEqual(['Ada | 2', 'a | 1', 'b | 1', 'Max | 1', 'a | 1', 'Total | 5'])
})

test('a page is whole from a server that caps its answers', async () => {
  const rows = makeRows(14)
  const load = async (query) =>
    applyQuery(rows, { ...query, pageItems: Math.min(query.pageItems, 4) }, { fields })
  const all = applyQuery(rows, createQuery({ groupBy: [{ field: 'name' }] })).groups.map(
    ({ keys }) => `${keys[0]} | 1`,
  )
  start({ load, layout: { rows: [{ field: 'name' }] }, pageSize: 10 })
  await expect.poll(lines).toEqual([...all.slice(0, 10), 'Total | 14'])
  await page.getByRole('button', { name: /Next/ }).click()
  await expect.poll(lines).toEqual([...all.slice(10), 'Total | 14'])
})

test('days begin in the zone of the query, as in its table', async () => {
  start({
    fields: [{ field: 'at', type: 'datetime' }],
    items: [{ id: 1, at: '2026-01-31T23:30:00Z' }],
    timeZone: 'UTC',
    query: { timeZone: 'Asia/Tokyo', filter: { field: 'at', action: 'equal', value: '2026-02-01' } },
    layout: { rows: [{ field: 'at', bucket: 'month' }] },
  })
  await expect.poll(lines).toEqual(['Feb 2026 | 1', 'Total | 1'])
})

test('a server that leaves out the figures is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  start({ load: async (query) => applyQuery(makeSales(), { ...query, aggregates: undefined }, { fields }) })
  await expect.poll(lines).toHaveLength(4)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"figure0" (the average of "amount")')]])
  warn.mockRestore()
})
