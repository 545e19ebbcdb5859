import { arraySource } from '@strapvue/data'
import { applyQuery, GROUP_COUNT } from '@strapvue/query'
import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import Table from '../Table.vue'
import { csvLines, readWorkbook } from '../testing/files.ts'
import { button, checkbox, text } from '../testing/locators.ts'
import { fields, linesOf, makeSales } from '../testing/sales.ts'
import { makeRows, mountTable, queriesOf, scroller, serve } from '../testing/tables.ts'

const byCity = [{ field: 'city' }]
const CITIES = ['Lyon 3 rows | 30', 'Oslo 2 rows | 0.3', '(empty) 2 rows | 12']
const lines = () => linesOf('.sv-table tbody > [data-line]')
const firsts = () => lines().map((line) => line.split(' | ')[0])
const open = (name) => page.getByRole('button', { name: new RegExp(`^Expand .*: .?${name}`) }).click()
const menuItem = (name) => page.getByRole('menuitem', { name, exact: true })

describe.each(['local', 'server'])('%s', (mode) => {
  function start(groupBy, props = {}, rows = reactive(makeSales())) {
    const source = mode === 'local' ? { items: rows } : { load: serve(rows, props.columns ?? fields) }
    const defaultQuery = { groupBy, ...props.defaultQuery }
    return {
      rows,
      ...source,
      ...mountTable({ columns: fields, groupable: true, ...source, ...props, defaultQuery }),
    }
  }

  test('groups show counts and exact subtotals, and the blanks open like any other', async () => {
    start(byCity, { selectable: true })
    await expect.poll(lines).toEqual(CITIES)
    await open('\\(empty')
    await expect.poll(firsts).toEqual(['Lyon 3 rows', 'Oslo 2 rows', '(empty) 2 rows', 'S4', 'S5'])
    expect(linesOf('tfoot tr')[0]).toContain('42.3')
    expect(await axeViolations()).toEqual([])
  })

  test('the groups of a lookup follow their labels, on screen and in a file', async () => {
    const lookup = [
      { value: 'Lyon', label: 'South' },
      { value: 'Oslo', label: 'North' },
    ]
    const { table } = start(byCity, { columns: fields.with(1, { field: 'city', lookup }) })
    await expect.poll(firsts).toEqual(['North 2 rows', 'South 3 rows', '(empty) 2 rows'])
    expect((await csvLines(table))[1]).toContain('North')
    await button('City').last().click()
    await button('City').last().click()
    await expect.poll(firsts).toEqual(['South 3 rows', 'North 2 rows', '(empty) 2 rows'])
  })

  test('levels are added, changed and removed in the bar', async () => {
    const { models } = start(undefined)
    await button('Group by').click()
    await menuItem('City').click()
    await button('Group by').click()
    await menuItem('Day').click()
    await menuItem('Quarter').click()
    await open('Lyon')
    await expect.poll(lines).toEqual(CITIES.toSpliced(1, 0, 'Q1 2026 1 row | 10', 'Q2 2026 2 rows | 20'))
    await button('City').first().click()
    await menuItem('Stop grouping by this').click()
    await expect.poll(firsts).toEqual(['Q1 2026 4 rows', 'Q2 2026 2 rows', '(empty) 1 row'])
    await button('Day (Quarter)').click()
    await menuItem('Stop grouping by this').click()
    await expect.poll(firsts).toHaveLength(7)
    expect(models.query.groupBy).toBeUndefined()
    await expect.element(button('Group by')).toHaveFocus()
  })

  test('a column is grouped by from its menu, and by dragging', async () => {
    const { models } = start(undefined, { filterable: true })
    await button('Filter City').click()
    await button('Group by this column').click()
    await expect.poll(lines).toEqual(CITIES)
    await userEvent.dragAndDrop(button('Day'), page.getByRole('group', { name: 'Grouping' }))
    await expect.poll(() => models.query.groupBy).toEqual([...byCity, { field: 'day', bucket: 'month' }])
  })

  test('the keyboard opens, enters and selects a group', async () => {
    const { models } = start(byCity, { selectable: (row) => row.id !== 6 })
    await expect.poll(lines).toEqual(CITIES)
    document.querySelector('.sv-table-group-name').focus()
    await userEvent.keyboard(' ')
    await expect.poll(() => models.selection).toEqual([2, 7])
    await expect.element(checkbox('Select Lyon')).toBeChecked()
    await userEvent.keyboard('{ArrowRight}')
    await expect.poll(firsts).toContain('S2')
    await userEvent.keyboard('{ArrowDown} ')
    expect(models.selection).toEqual([7])
    await expect.element(checkbox('Select Lyon')).toBePartiallyChecked()
    await userEvent.keyboard('{ArrowUp}{ArrowLeft}')
    await expect.poll(lines).toEqual(CITIES)
  })

  test("the header's box takes in closed groups, or says that it could not", async () => {
    const { models } = start(byCity, { selectable: true })
    await open('Oslo')
    await expect.poll(firsts).toContain('S1')
    await checkbox('Select all listed rows').click()
    expect(models.selection).toHaveLength(mode === 'local' ? 7 : 2)
    await expect.poll(() => document.body.textContent.includes('were left out')).toBe(mode === 'server')
  })

  test('an edited row moves to its new group, and both subtotals follow', async () => {
    const { rows } = start(byCity, {
      editMode: 'cell',
      save: (row) => void Object.assign(rows[row.id - 1], row),
    })
    await open('Lyon')
    await expect.poll(firsts).toContain('S2')
    document.querySelector('[data-label="City"]').focus()
    await userEvent.keyboard('O')
    await expect.poll(() => document.activeElement.value).toBe('O')
    await userEvent.keyboard('slo{Enter}')
    await expect
      .poll(() => linesOf('.sv-table-group'))
      .toEqual(['Lyon 2 rows | 20', 'Oslo 3 rows | 10.3', CITIES[2]])
    await expect.poll(firsts).not.toContain('S2')
  })

  test('open groups stay open through live data and a search', async () => {
    const { rows, table } = start(byCity, { searchable: true })
    await open('Oslo')
    rows.push({ id: 8, name: 'S8', city: 'Oslo', amount: 1 }, { id: 9, name: 'S9', city: 'Bern', amount: 2 })
    if (mode === 'server') table.refresh()
    await expect
      .poll(firsts)
      .toEqual(['Bern 1 row', 'Lyon 3 rows', 'Oslo 3 rows', 'S1', 'S3', 'S8', '(empty) 2 rows'])
    await page.getByRole('searchbox').fill('S8')
    await expect.poll(firsts).toEqual(['Oslo 1 row', 'S8'])
  })

  test('groups follow a sort by a subtotal or by their count', async () => {
    start(byCity, { defaultQuery: { sort: [{ field: GROUP_COUNT, order: 'asc' }] } })
    await expect.poll(lines).toEqual([CITIES[1], CITIES[2], CITIES[0]])
    await button('Amount').click()
    await button('Amount').click()
    await expect.poll(lines).toEqual([CITIES[0], CITIES[2], CITIES[1]])
  })

  test('pages hold outermost groups, and a long group offers more', async () => {
    start(byCity, { defaultQuery: { pageItems: 2 } })
    await open('Lyon')
    await button('Show more (1 left)').click()
    await expect.poll(firsts).toEqual(['Lyon 3 rows', 'S2', 'S6', 'S7', 'Oslo 2 rows'])
    await button('Next page').click()
    await expect.poll(lines).toEqual([CITIES[2]])
  })

  test('a virtual table draws only what is in view of open groups', async () => {
    start(byCity, { virtual: true, height: '400px' }, makeRows(30_000))
    await expect.poll(firsts).toHaveLength(3)
    await button('Open the groups').click()
    await expect.poll(firsts).toContain('Row 3')
    await expect.poll(() => ((scroller().scrollTop = 1e8), firsts().at(-1))).toBe('Row 29998')
    expect(lines().length).toBeLessThan(60)
  })

  test('a workbook has the groups as an outline, and a CSV file has the rows alone', async () => {
    const { table } = start(byCity)
    await expect.poll(lines).toEqual(CITIES)
    const file = await table.exportRows('xlsx')
    const { cells } = await readWorkbook(file)
    expect([cells.A2, cells.D2, cells.A3, cells.A6, cells.D6].map(({ value }) => value)).toEqual([
      'Lyon (3 rows)',
      30,
      'S2',
      'Oslo (2 rows)',
      0.3,
    ])
    const sheet = strFromU8(unzipSync(new Uint8Array(await file.arrayBuffer()))['xl/worksheets/sheet1.xml'])
    expect(sheet.match(/<row [^>]*outlineLevel="1"/g)).toHaveLength(7)
    expect((await csvLines(table)).slice(1, 8).map((line) => line.slice(0, 2))).toEqual([
      'S2',
      'S6',
      'S7',
      'S1',
      'S3',
      'S4',
      'S5',
    ])
  })

  test('a filter lists values with their counts under the other filters', async () => {
    const filter = { field: 'amount', action: 'greaterThan', value: 0.15 }
    start(undefined, { filterable: true, defaultQuery: { filter } })
    await button('Filter City').click()
    await checkbox('Oslo 1').click()
    await checkbox('(empty) 2').click()
    await expect.element(checkbox('Lyon 2')).not.toBeChecked()
    expect(await axeViolations()).toEqual([])
    await button('Apply').click()
    await expect.poll(firsts).toEqual(['S3', 'S4', 'S5'])
  })

  test('a search reaches any of 100,000 values', { timeout: 30_000 }, async () => {
    start(undefined, { filterable: true }, makeRows(100_000))
    await button('Filter Name').click()
    await expect.element(text('99,800 more')).toBeVisible()
    await page.getByRole('searchbox').fill('row 99999')
    await checkbox('Row 99999 1').click()
    await button('Apply').click()
    await expect.poll(firsts).toEqual(['Row 99999'])
  })
})

test('a server is asked for one level at a time, and a failure can be retried', async () => {
  const load = serve(makeSales(), fields)
  const groupBy = [...byCity, { field: 'name' }]
  mountTable({ columns: fields, groupable: true, load, defaultQuery: { groupBy }, onError: vi.fn() })
  await expect.poll(lines).toEqual(CITIES)
  expect(queriesOf(load).map((query) => query.groupBy)).toEqual([byCity])
  load.mockRejectedValueOnce(new Error('Down'))
  await open('Oslo')
  await page.getByRole('button', { name: /Try again|Retry/ }).click()
  await expect.poll(firsts).toContain('S3 1 row')
  expect(queriesOf(load).at(-1).groupBy).toEqual([{ field: 'name' }])
})

test('a server that ignores `groupBy` is named as the cause', async () => {
  const onError = vi.fn()
  const load = (query) => applyQuery(makeSales(), { ...query, groupBy: undefined })
  mountTable({ columns: fields, groupable: true, load, defaultQuery: { groupBy: byCity }, onError })
  await expect.poll(() => onError.mock.lastCall?.[0].message).toContain('`groups`')
})

test('references are grouped under their labels, in the order of those', async () => {
  const source = arraySource(
    [
      { id: 1, name: 'Zed' },
      { id: 2, name: 'Abe' },
    ],
    { fields: [{ field: 'name' }] },
  )
  const columns = [{ field: 'name' }, { field: 'owner', reference: { source, label: 'name' } }]
  const items = [1, 2, 1].map((owner, id) => ({ id, name: `S${id}`, owner }))
  mountTable({ columns, items, groupable: true, defaultQuery: { groupBy: [{ field: 'owner' }] } })
  await expect.poll(lines).toEqual(['Abe 1 row', 'Zed 2 rows'])
})

test('a grouped table hydrates', async () => {
  const props = { columns: fields, items: makeSales(), groupable: true, defaultQuery: { groupBy: byCity } }
  const { warnings } = await hydrate({ render: () => h(Table, props) })
  await expect.poll(lines).toEqual(CITIES)
  expect(warnings).toEqual([])
})

test('the browser prints the rows of closed groups, from every page', async () => {
  mountTable({
    groupable: true,
    columns: fields,
    items: makeSales(),
    defaultQuery: { groupBy: byCity, pageItems: 2 },
  })
  await expect.poll(lines).toEqual(CITIES.slice(0, 2))
  const printed = () => {
    window.dispatchEvent(new Event('beforeprint'))
    return linesOf('.sv-table-sheet tbody tr:has(td)').map((line) => line.split(' | ')[0])
  }
  await expect.poll(printed).toEqual(['S2', 'S6', 'S7', 'S1', 'S3', 'S4', 'S5'])
  expect(document.querySelector('.sv-table-sheet p')).toBeNull()
})

describe('a column of objects', () => {
  const start = (groupBy, props) =>
    mountTable({
      columns: [{ field: 'city' }, { field: 'buyer', format: ({ name }) => name }],
      items: ['Ann', 'Bob'].map((name, id) => ({ id, city: 'Oslo', buyer: { name } })),
      groupable: true,
      defaultQuery: { groupBy },
      ...props,
    })
  const refusal = () => expect.element(text('"buyer" holds objects')).toBeVisible()

  test('is refused as the first level', async () => {
    const onError = vi.fn()
    start([{ field: 'buyer' }], { onError })
    await refusal()
    expect(onError).toHaveBeenCalledOnce()
  })

  test('is refused as a later level', async () => {
    start([...byCity, { field: 'buyer' }], { onError: vi.fn() })
    await open('Oslo')
    await refusal()
  })

  test('has no list of values', async () => {
    start()
    await button('Filter Buyer').click()
    await refusal()
  })
})

test('a server that leaves out the subtotals is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const load = async (query) => applyQuery(makeSales(), { ...query, aggregates: [] }, { fields })
  mountTable({ columns: fields, groupable: true, load, defaultQuery: { groupBy: byCity } })
  await open('Oslo')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the sum of "amount"')]])
  warn.mockRestore()
})
