import { createQuery } from '@strapvue/query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import ConfigProvider from '../general/config/ConfigProvider.vue'
import de from '../locale/de/index.ts'
import Table from './Table.vue'
import { button, text } from './testing/locators.ts'
import { bodyRows, cellsOf, columns, makeRows, mountTable, names, serve } from './testing/tables.ts'

describe('cells', () => {
  test('follow their types, lookups and the locale, and stay text', () => {
    const row = {
      id: 1,
      year: 2025,
      price: 1234.5,
      day: '2025-03-01',
      at: new Date('2025-01-31T23:30Z'),
      done: 0,
      plan: 2,
      owner: { name: '<b>A</b>' },
    }
    const columns = [
      { field: 'year' },
      { field: 'price', currency: 'EUR' },
      { field: 'day', type: 'date' },
      { field: 'at', type: 'datetime' },
      { field: 'done', type: 'boolean' },
      { field: 'plan', lookup: [{ value: 2, label: 'Pro' }] },
      { field: 'owner.name' },
      { field: 'id', format: (id, { year }) => `${year}/${id}` },
    ]
    render(() =>
      h(ConfigProvider, { locale: 'de-DE', messages: de }, () =>
        h(Table, { columns, items: [row], timeZone: 'Asia/Tokyo' }),
      ),
    )
    expect([...bodyRows()[0].cells].map((cell) => cell.textContent.trim())).toEqual([
      '2025',
      '1.234,50\u00a0€',
      '01.03.2025',
      '01.02.2025, 08:30',
      'Nein',
      'Pro',
      '<b>A</b>',
      '2025/1',
    ])
  })

  test('ask a shared lookup once, and one that reads the row for each row', async () => {
    const lookupService = vi.fn(async () => [{ value: 'Oslo', label: 'Christiania' }])
    const lookup = (row) => [{ value: row.name, label: `#${row.id}` }]
    mountTable({
      items: makeRows(2),
      columns: [
        { field: 'name', lookup },
        { field: 'city', lookupKey: 'cities', lookupService },
      ],
    })
    await expect.poll(() => cellsOf('City')).toEqual(['São Paulo', 'Christiania'])
    expect(names()).toEqual(['#1', '#2'])
    expect(lookupService).toHaveBeenCalledTimes(1)
  })

  test('take slots, grouped headers and totals over every page', async () => {
    const grouped = [
      { field: 'name' },
      { field: 'city', headerGroup: 'Sale' },
      { field: 'amount', type: 'number', headerGroup: 'Sale', aggregate: 'sum' },
    ]
    const slots = { 'cell-name': ({ value, row }) => `${value} in ${row.city}`, 'header-city': () => 'Where' }
    mountTable({ items: makeRows(101), columns: grouped }, { slots })
    expect(names()[1]).toBe('Row 2 in Oslo')
    expect(text('Sale').element().colSpan).toBe(2)
    await expect.element(button('Where')).toBeVisible()
    expect(document.querySelector('tfoot').textContent).toMatch(/Sum\s+5,050/)
    expect(await axeViolations()).toEqual([])
  })

  test('follow changes to a reactive array, short or long', async () => {
    for (const count of [3, 3000]) {
      const items = reactive(makeRows(count))
      const { wrapper, table } = mountTable({
        items,
        defaultQuery: { sort: [{ field: 'amount', order: 'asc' }] },
      })
      items.push({ id: 0, name: 'New', amount: -1 })
      await expect.poll(() => names()[0]).toBe('New')
      items.at(-1).name = 'Renamed'
      await expect.poll(() => names()[0]).toBe('Renamed')
      items[1].amount = -2
      if (count > 2000) table.refresh()
      await expect.poll(() => names()[0]).toBe('Row 2')
      wrapper.unmount()
    }
  })

  test('name the cause when keys are missing or columns repeat', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    expect(() => mountTable({ items: [{ name: 'a' }], selectable: true })).toThrow(/row-key/)
    expect(() => mountTable({ items: [], columns: [...columns, columns[0]] })).toThrow(
      /two columns have the field "name"/,
    )
    document.body.replaceChildren()
  })
})

describe('sorting', () => {
  test('works by keyboard, tells its direction, and keeps blanks last', async () => {
    const items = [10, null, -2, undefined, 9].map((amount, id) => ({ id, amount }))
    mountTable({ items, columns: [{ field: 'amount' }] })
    await userEvent.keyboard('{Tab}{Tab}')
    const header = document.activeElement.closest('th')
    expect(document.activeElement.tagName).toBe('BUTTON')
    await userEvent.keyboard('{Enter}')
    expect([header.ariaSort, cellsOf('Amount')]).toEqual(['ascending', ['-2', '9', '10', '', '']])
    await userEvent.keyboard(' ')
    expect([header.ariaSort, cellsOf('Amount')]).toEqual(['descending', ['10', '9', '-2', '', '']])
    await userEvent.keyboard('{Enter}')
    expect(header.ariaSort).toBeNull()
  })

  test('takes a further level with Shift', async () => {
    mountTable({ items: makeRows(6) })
    await button('City').click()
    await button('Amount').click({ modifiers: ['Shift'] })
    await button('Amount').click({ modifiers: ['Shift'] })
    expect(names()).toEqual(['Row 6', 'Row 3', 'Row 5', 'Row 2', 'Row 4', 'Row 1'])
  })
})

test('a page survives while the items have not arrived, and gives way once they show that it is gone', async () => {
  const items = reactive([])
  const { models } = mountTable({ items }, { models: { query: createQuery({ pageIndex: 3 }) } })
  await expect.element(text('Nothing here yet')).toBeVisible()
  items.push(...makeRows(41))
  await expect.poll(names).toEqual(['Row 41'])
  items.pop()
  await expect.poll(() => models.query.pageIndex).toBe(2)
})

test.each([undefined, 200])('rows become cards on a phone, from columns of width %s', async (width) => {
  await page.viewport(375, 700)
  onTestFinished(() => page.viewport(1100, 800))
  mountTable({
    items: makeRows(3),
    columns: columns.map((column) => ({ ...column, width })),
    selectable: true,
    searchable: true,
  })
  const [, name, city] = [...bodyRows()[0].cells].map((cell) => cell.getBoundingClientRect())
  expect(city.top).toBeGreaterThanOrEqual(name.bottom)
  expect(city.right).toBeLessThanOrEqual(375)
  expect(document.documentElement.scrollWidth).toBe(375)
  await button('Amount').click()
  expect(await axeViolations()).toEqual([])
})

test.each(['light', 'dark'])('passes axe with everything on, in %s', async (theme) => {
  document.documentElement.dataset.bsTheme = theme
  const on = [
    'selectable',
    'searchable',
    'searchForm',
    'advancedFilter',
    'columnPicker',
    'exportable',
    'resizable',
    'reorderable',
    'striped',
  ]
  const query = createQuery({
    sort: [{ field: 'name', order: 'asc' }],
    filter: { field: 'city', action: 'contains', value: 'o' },
  })
  mountTable(
    {
      items: makeRows(4),
      save() {},
      remove() {},
      newRow: () => ({}),
      ...Object.fromEntries(on.map((name) => [name, true])),
    },
    { models: { query, selection: [1] } },
  )
  expect(await axeViolations()).toEqual([])
})

test('server-renders rows without inline styles, and hydrates without a warning or a request', async () => {
  const load = serve(makeRows(50))
  const fixed = columns.map((column) => ({ ...column, width: 150, pinned: 'start' }))
  const query = ref(createQuery())
  const { html, warnings } = await hydrate(() => [
    h(Table, {
      columns: fixed,
      items: makeRows(500),
      virtual: true,
      height: '300px',
      selectable: true,
      exportable: true,
    }),
    h(Table, {
      columns,
      load,
      initialResult: { items: [{ id: 1, name: 'From the server' }], total: 50 },
      query: query.value,
    }),
  ])
  expect(html).toContain('From the server')
  expect(html).toContain('Row 5')
  expect(html).not.toMatch(/style="[^"]/)
  expect(warnings).toEqual([])
  await expect.poll(() => document.querySelector('.sv-table').offsetHeight).toBe(300)
  expect(load).not.toHaveBeenCalled()
  query.value = createQuery({ pageIndex: 2 })
  await expect.poll(() => load.mock.calls.length).toBe(1)
})
