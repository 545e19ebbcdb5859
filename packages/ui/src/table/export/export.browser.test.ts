import { applyQuery } from '@strapvue/query'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { button, text } from '../testing/locators.ts'
import { makeRows, mountTable, names, nextFrames, serve } from '../testing/tables.ts'

const decode = async (blob) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(await blob.arrayBuffer())

/** Reads CSV as RFC 4180 describes it. */
function parseCsv(csv, separator = ',') {
  const rows = [[]]
  for (const [, quoted, bare, end] of csv.matchAll(
    new RegExp(`(?:"((?:[^"]|"")*)"|([^"\r\n${separator}]*))(${separator}|\r\n)`, 'gy'),
  )) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare)
    if (end !== separator) rows.push([])
  }
  return rows.slice(0, -1)
}

/** One file of a zip archive, found through its central directory. */
async function unzip(blob, name) {
  const view = new DataView(await blob.arrayBuffer())
  const entry = new TextDecoder('latin1').decode(view).lastIndexOf(name) - 46
  const header = view.getUint32(entry + 42, true)
  const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true)
  const packed = blob.slice(start, start + view.getUint32(entry + 20, true))
  return new Response(packed.stream().pipeThrough(new DecompressionStream('deflate-raw'))).text()
}

function catchDownloads() {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  onTestFinished(() => click.mockRestore())
  return click.mock.contexts
}

const awkward = ['Müller', 'a,b;c', 'say "hi"', 'two\nlines', ' padded ']
const tableOf = (values, column) =>
  mountTable({
    items: values.map((name, id) => ({ id, name })),
    columns: [{ field: 'name', ...column }, { field: 'id' }],
  }).table

test.each([
  [{}, ',', true],
  [{ separator: ';', bom: false }, ';', false],
  [{ separator: '\t' }, '\t', true],
])('CSV cells parse back unchanged with %j', async (options, separator, hasMark) => {
  const csv = await decode(await tableOf(awkward).exportRows('csv', options))
  expect(csv.startsWith('\uFEFF')).toBe(hasMark)
  expect(parseCsv(csv.slice(Number(hasMark)), separator)).toEqual([
    ['Name', 'Id'],
    ...awkward.map((name, id) => [name, String(id)]),
  ])
})

test('text that looks like a formula stays text, and numbers stay numbers', async () => {
  const table = tableOf(['=1+1', '＝1+1', ' @x', '-2', -2.5])
  const csv = await decode(await table.exportRows('csv', { bom: false, decimal: ',' }))
  expect(parseCsv(csv).map(([cell]) => cell)).toEqual(['Name', "'=1+1", "'＝1+1", "' @x", "'-2", '-2,5'])
  const workbook = await table.exportRows('xlsx')
  const sheet = await unzip(workbook, 'xl/worksheets/sheet1.xml')
  expect(sheet).toContain('<c r="A2" t="inlineStr"><is><t>=1+1</t>')
  expect(sheet).toContain('<v>-2.5</v>')
  expect(sheet).not.toContain('<f>')
})

test('a timestamp is exported as the clock showed it', async () => {
  const table = tableOf([new Date('2025-01-31T11:00Z')], { type: 'datetime' })
  expect(await decode(await table.exportRows('csv'))).toContain('2025-01-31 12:00:00')
  expect(await unzip(await table.exportRows('xlsx'), 'xl/worksheets/sheet1.xml')).toContain('<v>45688.5</v>')
})

test('the menu downloads every matching row in order, even from a server that caps its pages', async () => {
  const rows = makeRows(700)
  const load = (query) => applyQuery(rows, { ...query, pageItems: Math.min(query.pageItems, 100) })
  const downloads = catchDownloads()
  mountTable({
    load,
    exportable: { bom: false },
    defaultQuery: { searchText: 'oslo', sort: [{ field: 'id', order: 'desc' }] },
  })
  await button('Export').click()
  await page.getByRole('menuitem', { name: 'CSV file' }).click()
  await expect.poll(() => downloads[0]?.download).toBe('Rows.csv')
  const exported = parseCsv(await (await fetch(downloads[0].href)).text())
  expect(exported.slice(1).map(([name]) => name)).toEqual(
    rows
      .filter((row) => row.city === 'Oslo')
      .map((row) => row.name)
      .toReversed(),
  )
})

test('an export shows its progress and can be cancelled', async () => {
  const answer = serve(makeRows(2500))
  const held = []
  const load = (query, { signal }) =>
    query.pageIndex === 2 ? new Promise((resolve) => held.push({ signal, resolve })) : answer(query)
  const downloads = catchDownloads()
  mountTable({ load, exportable: true })
  await expect.poll(names).toHaveLength(20)
  await button('Export').click()
  await page.getByRole('menuitem', { name: 'Excel workbook' }).click()
  await expect.element(text('Exporting 1,000 of 2,500…')).toBeVisible()
  await button('Cancel').click()
  expect(held[0].signal.aborted).toBe(true)
  held[0].resolve({ items: [], total: 2500 })
  await nextFrames()
  expect(downloads).toEqual([])
  expect(document.querySelector('[role=progressbar], [role=alert]')).toBeNull()
})

test('more rows than a sheet holds are refused at the first batch', async () => {
  const { table } = mountTable({ load: () => ({ items: makeRows(1), total: 2_000_000 }) })
  await expect(table.exportRows('xlsx')).rejects.toThrow(/holds 1048575 rows/)
})
