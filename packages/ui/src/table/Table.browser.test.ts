import { createQuery } from '@strapvue/query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick, reactive, ref } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import ConfigProvider from '../config/ConfigProvider.vue'
import de from '../locale/de/index.ts'
import Table from './Table.vue'
import { button, checkbox, text } from './testing/locators.ts'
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

describe('selection', () => {
  test.each(['items', 'load'])('follows keys across pages, from %s', async (mode) => {
    const { models } = mountTable({
      [mode]: mode === 'load' ? serve(makeRows(45)) : makeRows(45),
      selectable: true,
    })
    await checkbox('Select Row 1').click()
    await button('Page 2').click()
    await expect.element(checkbox('Select Row 21')).not.toBeChecked()
    await checkbox('Select Row 22').click()
    await button('Page 1').click()
    await expect.element(checkbox('Select Row 1')).toBeChecked()
    await expect.element(checkbox('Select all listed rows')).toBePartiallyChecked()
    expect(models.selection).toEqual([1, 22])
    await button('Clear selection').click()
    await button('Page 2').click()
    await expect.element(checkbox('Select Row 22')).not.toBeChecked()
    expect(models.selection).toEqual([])
  })

  test('skips rows that cannot be selected, in a range, a page and all pages', async () => {
    const { models } = mountTable({ items: makeRows(30), selectable: (row) => row.id % 3 > 0 })
    await expect.element(checkbox('Select Row 3')).toBeDisabled()
    await checkbox('Select Row 2').click()
    await checkbox('Select Row 5').click({ modifiers: ['Shift'] })
    expect(models.selection).toEqual([2, 4, 5])
    await checkbox('Select all listed rows').click()
    await expect.element(checkbox('Select all listed rows')).toBeChecked()
    expect(models.selection).toHaveLength(14)
    await button('Select all matching rows').click()
    await expect.element(text('20 selected')).toBeVisible()
  })

  test('renders only the row that changed', async () => {
    const format = vi.fn(String)
    const { models } = mountTable({
      items: makeRows(20),
      columns: [{ field: 'name' }, { field: 'city', format }],
      selectable: true,
    })
    await nextTick()
    format.mockClear()
    models.selection = [5]
    await nextTick()
    expect(format.mock.calls.map(([, row]) => row.id)).toEqual([5])
  })
})

describe('opening rows', () => {
  const tree = () => [
    {
      id: 1,
      name: 'B',
      children: [
        { id: 2, name: 'Z' },
        { id: 3, name: 'Y', children: [{ id: 4, name: 'Needle' }] },
      ],
    },
    { id: 5, name: 'A' },
  ]

  test('shows details', async () => {
    const { models } = mountTable(
      { items: makeRows(2) },
      { slots: { detail: ({ row }) => `About ${row.name}` } },
    )
    await button('Details of Row 2').click()
    await expect.element(text('About Row 2')).toBeVisible()
    expect(models.expanded).toEqual([2])
    expect(await axeViolations()).toEqual([])
  })

  test('sorts siblings, and opens the way to a match', async () => {
    const { models } = mountTable({ items: tree(), childrenField: 'children' })
    await button('Expand B').click()
    await button('Name').click()
    expect(names()).toEqual(['A', 'B', 'Y', 'Z'])
    expect(await axeViolations()).toEqual([])
    models.query = createQuery({ searchText: 'needle' })
    await expect.poll(names).toEqual(['B', 'Y', 'Needle'])
    expect(bodyRows().map((row) => row.ariaLevel)).toEqual(['1', '2', '3'])
    await button('Collapse Y').click()
    expect(names()).toEqual(['B', 'Y'])
  })

  test('loads children once, and again after a failure', async () => {
    const loadChildren = vi
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValue([{ id: 9, name: 'Child' }])
    mountTable({ load: serve(makeRows(2)), loadChildren, hasChildren: (row) => row.id === 1 })
    await button('Expand Row 1').click()
    await button('Try again').click()
    await expect.poll(names).toEqual(['Row 1', 'Child', 'Row 2'])
    await button('Collapse Row 1').click()
    await userEvent.keyboard('{ArrowRight}')
    expect(names()).toEqual(['Row 1', 'Child', 'Row 2'])
    expect(loadChildren).toHaveBeenCalledTimes(2)
  })
})

test('the cells are one tab stop, with arrows, Space and Enter', async () => {
  const onRowClick = vi.fn()
  const { models } = mountTable({
    items: makeRows(3),
    selectable: true,
    sortable: false,
    filterable: false,
    onRowClick,
  })
  await userEvent.keyboard('{Tab}{Tab}{ArrowDown}{ArrowRight}')
  expect(document.activeElement.textContent.trim()).toBe('Row 2')
  await userEvent.keyboard(' {Enter}{Tab}')
  expect(models.selection).toEqual([2])
  await expect.element(button('Clear selection')).toHaveFocus()
  await checkbox('Select Row 1').click()
  await text('Row 3').click()
  expect(onRowClick.mock.calls.map(([row]) => row.id)).toEqual([2, 3])
})

test('rows become cards on a phone', async () => {
  await page.viewport(375, 700)
  onTestFinished(() => page.viewport(1100, 800))
  mountTable({ items: makeRows(3), selectable: true, searchable: true })
  const [, name, city] = [...bodyRows()[0].cells].map((cell) => cell.getBoundingClientRect())
  expect(city.top).toBeGreaterThanOrEqual(name.bottom)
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
