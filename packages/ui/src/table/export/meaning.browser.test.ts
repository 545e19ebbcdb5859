import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextTick, reactive } from 'vue'
import { button, checkbox, text } from '../testing/locators.ts'
import { csvLines, readWorkbook } from '../testing/files.ts'
import { chips, makeRows, mountTable, names, queriesOf, serve } from '../testing/tables.ts'

const footer = () => document.querySelector('tfoot').textContent

test('no text damages a workbook or is changed by it', async () => {
  const nasty = [
    'constructor',
    '__proto__',
    '_x0041_',
    '_x005F_x0041_',
    'a\r\nb',
    '\0\x0b',
    '\ud800',
    ']]><&',
    ' a ',
    '😀',
  ]
  const texts = [
    ...nasty,
    ...fc.sample(fc.string({ unit: 'binary', minLength: 1 }), { seed: 1, numRuns: 300 }),
  ]
  const { table } = mountTable({
    items: texts.map((name) => ({ name })),
    columns: [{ field: 'name', type: 'text' }],
  })
  const { cells } = await readWorkbook(await table.exportRows('xlsx'))
  expect(texts.map((_, index) => cells[`A${index + 2}`].value)).toEqual(texts)
})

test('exports keep every digit, and a workbook has groups and real formats', async () => {
  const { table } = mountTable({
    timeZone: 'Asia/Tokyo',
    columns: [
      { field: 'net', currency: 'EUR', headerGroup: 'Money', aggregate: 'sum' },
      { field: 'rate', percent: true, headerGroup: 'Money', aggregate: 'count' },
      { field: 'at', type: 'datetime' },
      { field: 'day', type: 'date' },
      { field: 'time', type: 'time' },
    ],
    items: [
      {
        net: '12345678901234567.89',
        rate: 0.125,
        at: '2025-01-31T03:00:00.123456Z',
        day: '2025-01-31',
        time: '18:00:30',
      },
      { net: '0.10', rate: 1e-7, time: '06:00' },
    ],
  })
  expect(await csvLines(table, { footer: true })).toEqual([
    'Money / Net,Money / Rate,At,Day,Time',
    '12345678901234567.89,0.125,2025-01-31 12:00:00.123456,2025-01-31,18:00:30',
    '0.10,0.0000001,,,06:00',
    '12345678901234567.99,2,,,',
  ])
  expect(footer()).toContain('€12,345,678,901,234,567.99')
  const { cells, merges } = await readWorkbook(await table.exportRows('xlsx'))
  expect(merges).toEqual(['A1:B1'])
  expect(cells).toMatchObject({
    A1: { value: 'Money' },
    A3: { value: '12345678901234567.89' },
    A4: { value: 0.1, code: '"€"#,##0.00' },
    B3: { value: 0.125, code: '#,##0.0%' },
    C3: { value: expect.closeTo(45688.5, 4), code: 'mmm d", "yyyy", "h:mm AM/PM' },
    D3: { value: 45688, code: 'mmm d", "yyyy' },
    E4: { value: 0.25, code: 'h:mm AM/PM' },
  })
  expect(cells.A5).toBeUndefined()
})

test.each(['items', 'load'])('with %s, an exported total is in the unit of its rows', async (source) => {
  const rows = [110, 220, 440].map((cents, id) => ({ id, price: { cents }, low: cents, due: id }))
  const { table } = mountTable({
    [source]: source === 'load' ? serve(rows) : rows,
    timeZone: 'UTC',
    columns: [
      { field: 'price.cents', aggregate: 'sum', exportValue: (row) => row.price.cents / 100 },
      { field: 'low', aggregate: 'min', exportValue: (row) => -row.low },
      { field: 'due', aggregate: 'max', exportValue: (row) => new Date(Date.UTC(2025, 0, row.due + 1, 9)) },
    ],
  })
  expect((await csvLines(table, { footer: true, batchSize: 2 })).at(-1)).toBe('7.7,-440,2025-01-03 09:00:00')
})

test('the total of a column that is exported as words is written as shown', async () => {
  const format = (cents) => `$${cents / 100}`
  const { table } = mountTable({
    items: [110, 220].map((cents, id) => ({ id, cents })),
    columns: [{ field: 'cents', aggregate: 'sum', format, exportValue: (row) => format(row.cents) }],
  })
  expect(await csvLines(table, { footer: true })).toEqual(['Cents', '$1.1', '$2.2', '$3.3'])
})

test('a workbook keeps the zeros that a format puts first', async () => {
  const { table } = mountTable({
    items: [{ id: 1, plain: 42, grouped: 42 }],
    columns: [
      { field: 'plain', format: { minimumIntegerDigits: 5, useGrouping: false } },
      { field: 'grouped', format: { minimumIntegerDigits: 5 } },
    ],
  })
  const { cells } = await readWorkbook(await table.exportRows('xlsx'))
  expect([cells.A2.code, cells.B2.code]).toEqual(['00000', '00,000'])
})

test('totals and chips use a format function, and totals follow a change inside a long array', async () => {
  const items = reactive(Array.from({ length: 2500 }, (_, id) => ({ id, cents: 100 })))
  mountTable({
    items,
    columns: [{ field: 'cents', type: 'integer', aggregate: 'sum', format: (cents) => `$${cents / 100}` }],
    defaultQuery: { filter: { field: 'cents', action: 'greaterThan', value: 50 } },
  })
  await expect.poll(chips).toEqual(['Cents is more than $0.5'])
  items[2400].cents = 600
  await nextTick()
  expect(footer()).toContain('$2505')
})

test('the selection is exported alone, from any page, and missing rows are reported', async () => {
  const { table } = mountTable(
    { load: serve(makeRows(50)), selectable: true, defaultQuery: { sort: [{ field: 'id', order: 'desc' }] } },
    { models: { selection: [2, 999] } },
  )
  await checkbox('Select Row 50').click()
  await button('Next page').click()
  expect((await csvLines(table, { selected: true })).map((line) => line.split(',')[0])).toEqual([
    'Name',
    'Row 50',
    'Row 2',
  ])
  await expect.element(text('1 selected row is no longer available')).toBeVisible()
})

test('with query version 2 an export follows cursors and counts once', async () => {
  const load = serve(makeRows(25))
  const { table } = mountTable({ load, queryVersion: 2 })
  await expect.poll(names).toHaveLength(20)
  load.mockClear()
  expect(await csvLines(table, { batchSize: 10 })).toHaveLength(26)
  expect(queriesOf(load).map(({ after, summary }) => [after && 'cursor', summary])).toEqual([
    ['', undefined],
    ['cursor', false],
    ['cursor', false],
  ])
})

test('printing more than the limit is refused at the first batch, with the reason', async () => {
  const { table } = mountTable({ load: () => ({ items: makeRows(1), total: 10_001 }) })
  expect(await table.print()).toBe(false)
  await expect.element(text('There are 10,001 rows, and at most 10,000 can be printed.')).toBeVisible()
})

test('an average is a number with the decimals that the footer shows', async () => {
  const { table } = mountTable({
    items: [1, 1, 2].map((count, id) => ({ id, count, bare: count, price: `${count}.00` })),
    columns: [
      { field: 'count', type: 'integer', aggregate: 'average' },
      { field: 'bare', aggregate: 'average' },
      { field: 'price', currency: 'EUR', aggregate: 'average' },
    ],
  })
  const { cells } = await readWorkbook(await table.exportRows('xlsx', { footer: true }))
  const value = expect.closeTo(4 / 3, 8)
  expect([cells.A5, cells.B5, cells.C5]).toMatchObject([
    { value, code: '#,##0.00' },
    { value, code: '#,##0.00' },
    { value, code: '"€"#,##0.00' },
  ])
})

test('an unknown aggregate is named, with its column', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const columns = [{ field: 'amount', aggregate: 'avg' }]
  expect(() => mountTable({ load: serve([]), columns })).toThrow(
    '"avg", on the field "amount", is not an aggregate',
  )
  document.body.replaceChildren()
})

test('milliseconds are exported as the moment shown, and an unusual time keeps every character', async () => {
  const at = Date.UTC(2007, 0, 1, 20)
  const { table } = mountTable({
    timeZone: 'Asia/Tokyo',
    columns: [
      { field: 'day', type: 'date' },
      { field: 'at', type: 'datetime' },
      { field: 'unix', type: 'datetime', format: (seconds) => `${seconds} s` },
      { field: 'time', type: 'time' },
    ],
    items: [{ day: at, at, unix: 5, time: '15:30:45+02' }, { time: '24:00:00' }],
  })
  expect(await csvLines(table)).toEqual([
    'Day,At,Unix,Time',
    '2007-01-02,2007-01-02 05:00:00,5,15:30:45+02',
    ',,,24:00:00',
  ])
})

test('a printout has the headings and footers that slots draw', async () => {
  let printed
  const spy = vi.spyOn(window, 'print').mockImplementation(() => {
    printed = [...document.querySelectorAll('.sv-table-sheet th')].map((cell) => cell.textContent)
  })
  onTestFinished(() => spy.mockRestore())
  const slots = {
    'header-net': ({ column }) => `${column.field} in thousands`,
    'footer-net': ({ value, text }) => `${text} of ${value * 2}`,
    'footer-name': () => 'Unaudited',
  }
  const columns = [{ field: 'name' }, { field: 'net', aggregate: 'sum' }]
  const { table } = mountTable({ columns, items: [{ id: 1, name: 'A', net: 3 }] }, { slots })
  await table.print()
  expect(printed).toEqual(['Name', 'net in thousands', 'Unaudited', '3 of 6'])
})

test('a total is that of the rows in the file, though they change during the export', async () => {
  const items = reactive([1, 2, 3].map((id) => ({ id, amount: id })))
  const { table } = mountTable({ items, columns: [{ field: 'amount', aggregate: 'sum' }] })
  const onProgress = () => items.forEach((row) => (row.amount *= 10))
  const lines = await csvLines(table, { footer: true, batchSize: 1, onProgress })
  expect(lines.slice(1)).toEqual(['1', '20', '300', '321'])
})

test('a workbook shows no zeros that rounding leaves', async () => {
  const items = [0.3, 0.1 * 3].map((rate, id) => ({ id, rate }))
  const { table } = mountTable({ items, columns: [{ field: 'rate', percent: true }] })
  const { cells } = await readWorkbook(await table.exportRows('xlsx'))
  expect([cells.A2.code, cells.A3.code]).toEqual(['#,##0%', '#,##0%'])
})

test.each(['items', 'load'])('with %s, an export goes by the state at its call', async (mode) => {
  const rows = makeRows(3)
  const { table, models } = mountTable({
    selectable: true,
    columns: [{ field: 'name' }],
    [mode]: mode === 'load' ? serve(rows) : rows,
  })
  await expect.poll(names).toHaveLength(3)
  const exported = async (file) => (await (await file).text()).trimEnd().split('\r\n').slice(1)

  models.selection = [2]
  expect(await exported(table.exportRows('csv', { selected: true }))).toEqual(['Row 2'])

  models.query = { sort: [{ field: 'name', order: 'desc' }] }
  const selected = table.exportRows('csv', { selected: true })
  models.selection = []
  expect(await exported(selected)).toEqual(['Row 2'])

  const all = table.exportRows('csv')
  models.query = { searchText: 'Row 1' }
  expect(await exported(all)).toEqual(['Row 3', 'Row 2', 'Row 1'])
})

test('the user is warned if the query of a tree changes during its export', async () => {
  const { table, models } = mountTable({
    childrenField: 'children',
    items: [{ id: 9, name: 'Parent', children: makeRows(2) }],
  })
  await expect.poll(names).toEqual(['Parent'])
  const file = table.exportRows('csv')
  models.query = { searchText: 'Row 1' }
  await file
  await expect.poll(() => document.body.textContent).toContain('some may be missing')
})

test.each([false, true])('a search on a server follows its columns (virtual: %s)', async (virtual) => {
  const columns = reactive([{ field: 'name' }, { field: 'city' }])
  mountTable({ virtual, columns, load: serve(makeRows(3)) }, { models: { query: { searchText: 'Oslo' } } })
  await expect.poll(names).toEqual(['Row 2'])
  const city = columns.pop()
  await expect.poll(names).toEqual([])
  columns.push(city)
  await expect.poll(names).toEqual(['Row 2'])
})
