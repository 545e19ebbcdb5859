import axe from 'axe-core'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { makePdf } from '../../packages/pdf/src/testing/documents.ts'
import { workbook } from '../../packages/ui/src/import/testing/workbook.ts'
import { run, startServer } from '../../tests/testing/processes.ts'
import { launchChromium } from '../../tooling/chromium.ts'
import { withKeyboard, withPointer } from './testing/users.ts'

const root = join(import.meta.dirname, '..')
const folder = mkdtempSync(join(tmpdir(), 'playground-'))
// PLAYGROUND_DATABASE_URL runs these tests against an empty PostgreSQL database instead.
const settings = {
  DATABASE_FILE: join(folder, 'data.sqlite'),
  DATABASE_URL: process.env.PLAYGROUND_DATABASE_URL,
}
const start = () => startServer(root, () => ['.output/server/index.mjs'], settings)

let server, browser

beforeAll(async () => {
  if (!process.env.STRAPVUE_REUSE_BUILD) await run(root, 'npm', 'run', 'build')
  ;[server, browser] = await Promise.all([start(), launchChromium()])
  await fetch(`${server.url}api/summary`)
})

afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()])
  rmSync(folder, { recursive: true })
})

async function newPage(options) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  })
  onTestFinished(() => page.close())
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type()) && !message.text().includes('422'))
      faults.push(message.text())
  })
  async function visit(path) {
    await page.goto(new URL(path, server.url).href)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  }
  return { page, faults, visit }
}

test.for([
  ['pointer', withPointer],
  ['keyboard', withKeyboard],
])('an invoice is found, written and read again after a restart, by %s', async ([way, createUser]) => {
  const { page, faults, visit } = await newPage()
  const user = createUser(page)
  const role =
    (role) =>
    (name, scope = page) =>
      scope.getByRole(role, { name, exact: typeof name === 'string' })
  const [button, link, box, combobox] = ['button', 'link', 'textbox', 'combobox'].map(role)
  const field = (name) => page.locator(`[name="${name}"]`)
  const messageAt = (name) =>
    page
      .locator('.sv-field', { has: field(name) })
      .last()
      .locator('.invalid-feedback')
      .allTextContents()
  const rows = () => page.locator('tbody tr').allInnerTexts()
  const dialog = page.getByRole('dialog')
  const reader = page.locator('.sv-pdf-scroller')
  const pageShown = () => box('Page').inputValue()
  const [number, customer] = [`TEST-${way}`, `Sample ${way} customer`]

  await visit('/')
  await user.activate(link(/overdue invoices/))
  await user.activate(button('Advanced filter'))
  await user.activate(button('Add condition'))
  await user.chooseNative(combobox('Field').last(), 'Total')
  await user.chooseNative(combobox('Comparison').last(), 'is more than')
  await user.type(dialog.getByLabel('Value').last(), '4500')
  await user.activate(button('Apply'))
  await page.waitForURL(/total\+gt\+4500/)
  const isWanted = (row) => row.includes('Overdue') && Number(row.split('€')[1].replace(',', '')) > 4500
  await expect.poll(async () => (await rows()).every(isWanted)).toBe(true)
  const found = await rows()
  expect(found.length).toBeGreaterThan(5)
  await visit(page.url())
  expect(await rows()).toEqual(found)

  await user.activate(link('New invoice', page.getByRole('main')))
  await user.activate(button('Save'))
  await expect.poll(() => messageAt('lines.0.unitPrice')).toEqual(['This field is required.'])
  await user.activate(button('New: Customer'))
  await user.type(field('name'), 'Amber Anchor Labs')
  await user.type(field('email'), 'sample@example.com')
  await user.type(field('city'), 'Oslo')
  await user.choose(combobox(/^Country/), 'Norway')
  await user.activate(button('Save', dialog))
  await expect.poll(() => messageAt('name')).toEqual(['Another record has this value.'])
  await user.type(field('name'), customer)
  await user.activate(button('Save', dialog))
  await expect.poll(() => combobox(/^Customer/).inputValue()).toBe(customer)

  await user.type(field('number'), 'INV-000001')
  await user.type(field('dueOn'), '1/1/2020')
  await user.type(field('lines.0.description'), 'Design')
  await user.type(field('lines.0.unitPrice'), '19.99')
  await user.activate(button('Add line'))
  await user.type(field('lines.1.description'), 'Travel')
  await user.type(field('lines.1.quantity'), '3')
  await user.type(field('lines.1.unitPrice'), '0.10')
  await expect.poll(() => page.getByLabel('Total').textContent()).toBe('€20.29')
  await user.activate(button('Save'))
  await expect.poll(() => messageAt('dueOn')).toEqual(['An invoice cannot be due before it is issued.'])
  await user.type(field('dueOn'), '1/1/2099')
  await user.activate(button('Save'))
  await expect.poll(() => messageAt('number')).toEqual(['Another record has this value.'])
  await user.activate(link('Dashboard'))
  await user.activate(button('Keep editing', page.getByRole('alertdialog')))
  await user.type(field('number'), number)
  await user.activate(button('Save'))
  await page.waitForURL(/invoices\/\d+/)
  await expect.poll(() => reader.textContent()).toMatch(new RegExp(`Invoice ${number}.*${customer}.*€20.29`))

  const chooser = page.waitForEvent('filechooser')
  await user.activate(page.locator('form input[type=file]'))
  const buffer = Buffer.from(await makePdf({ pages: 5 }))
  await (await chooser).setFiles({ name: 'scan.pdf', mimeType: 'application/pdf', buffer })
  await user.activate(button('Save'))
  await page.getByText('of 5', { exact: true }).waitFor()
  const stored = page.waitForResponse(/last-page/)
  await user.turnPage(reader)
  await stored
  expect(await pageShown()).toBe('2')

  await server.stop()
  server = await start()
  await visit('/invoices')
  await user.type(page.getByRole('searchbox'), number)
  await expect.poll(rows).toEqual([expect.stringContaining('€20.29')])
  await user.openRow(number)
  await page.getByText('of 5', { exact: true }).waitFor()
  expect(await pageShown()).toBe('2')
  expect(await field('lines.1.description').inputValue()).toBe('Travel')
  expect(faults).toEqual([])
})

test('an invoice is highlighted, signed and joined with a delivery note, and is so after a reload', async () => {
  const { page, faults, visit } = await newPage()
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  await visit('/invoices/7')
  await press('Highlight')
  const { x, y, width, height } = await page
    .locator('.textLayer span', { hasText: 'INV-' })
    .first()
    .boundingBox()
  await page.mouse.move(x + 1, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width - 1, y + height / 2)
  await page.mouse.up()
  await press('Add a signature')
  await page.getByLabel('Type it').click()
  await page.getByLabel('Your name').fill('Accounts')
  await press('Place signature')
  const count = Number((await page.locator('.sv-pdf-count').first().textContent()).match(/\d+/)[0])
  const longer = page.getByText(`of ${count + 2}`, { exact: true })
  await press('Arrange pages')
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Append a PDF')])
  const buffer = Buffer.from(await makePdf({ pages: 2 }))
  await chooser.setFiles({ name: 'delivery-note.pdf', mimeType: 'application/pdf', buffer })
  await longer.waitFor()
  await page.getByRole('link', { name: 'Dashboard' }).click()
  await press('Keep editing')
  await press('Store PDF')
  await page.getByText('The PDF was stored.').first().waitFor()

  await visit('/invoices/7')
  await longer.waitFor()
  await press('Arrange pages')
  await page.getByRole('tab', { name: 'Marks' }).click()
  await expect
    .poll(() => page.locator('.sv-pdf-mark-row bdi').allTextContents())
    .toEqual([expect.stringMatching(/^Highlighted area: .*INV-000007$/), 'Image: Signature'])
  expect(faults).toEqual([])
})

test('a chart filters the list, and the report pivots all invoices on the server', async () => {
  const { page, faults, visit } = await newPage()
  const { byStatus } = await (await fetch(`${server.url}api/summary`)).json()
  const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })
  await visit('/')
  const bar = page.getByRole('figure', { name: 'Invoiced by month' }).getByRole('button').first()
  const amount = (await bar.textContent()).trim()
  await bar.press('Enter')
  await page.waitForURL(/invoices\?.*filter=/)
  await expect.poll(() => page.locator('tfoot').textContent()).toContain(amount)

  await page.getByRole('link', { name: 'Report' }).click()
  await expect
    .poll(() => page.locator('.sv-pivot-grid td').last().innerText())
    .toBe(euros.format(byStatus.reduce((sum, { total }) => sum + total, 0)))
  expect(faults).toEqual([])
})

test('an invoice is marked as paid in its row, and found again by the palette', async () => {
  const { page, faults, visit } = await newPage()
  const { items } = await (await fetch(`${server.url}api/invoices`)).json()
  const { id, number } = items.find(({ status }) => status !== 'paid')
  await visit('/invoices')
  await page.getByRole('searchbox').fill(number)
  await expect.poll(() => page.locator('tbody tr').count()).toBe(1)
  await page.getByRole('button', { name: /^Details/ }).click()
  await page.getByRole('button', { name: 'Mark as paid' }).click()
  await page.getByRole('button', { name: 'Yes, paid' }).click()
  await expect.poll(() => page.locator('tbody tr').first().innerText()).toContain('Paid')

  await page.keyboard.press('Control+k')
  await page.keyboard.type(number)
  await page.getByRole('option', { name: number }).waitFor()
  await page.keyboard.press('Enter')
  await page.waitForURL(`**/invoices/${id}`)
  expect(faults).toEqual([])
})

test('a day of the calendar leads to its unpaid invoices, and the report narrows to quarters', async () => {
  const { page, faults, visit } = await newPage()
  await visit('/due')
  const day = page.locator('td:has(a)').first()
  const count = Number(/(\d+) unpaid/.exec(await day.innerText())[1])
  await day.getByRole('link').click()
  await page.waitForURL(/invoices\?.*filter=/)
  await expect.poll(() => page.locator('tbody a[href^="/invoices/"]').count()).toBe(Math.min(count, 20))

  await visit('/report')
  const year = new Date().getFullYear() - 1
  await page.getByRole('combobox', { name: 'Issued in' }).fill(`Q1 ${year} - Q4 ${year}`)
  await page.keyboard.press('Enter')
  const years = async () => (await page.locator('.sv-pivot-grid thead').innerText()).match(/\d{4}/g)
  await expect.poll(years).toEqual([String(year)])
  expect(faults).toEqual([])
})

test.for(['/', '/due', '/report', '/invoices', '/invoices/new', '/invoices/7'])(
  '%s hydrates, passes axe and fits a phone',
  async (path) => {
    const { page, faults, visit } = await newPage({ colorScheme: 'dark' })
    await visit(path)
    await page.waitForLoadState('networkidle')
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    expect([faults, violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual([[], []])
    await page.setViewportSize({ width: 375, height: 700 })
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(375)
  },
)

test('the routes of the first release answer as they did', async () => {
  async function call(method, path, body) {
    const headers = { 'content-type': 'application/json' }
    const reply = await fetch(`${server.url}api/${path}`, { method, headers, body: JSON.stringify(body) })
    const answer = reply.status === 204 ? null : await reply.json()
    return reply.ok ? answer : [reply.status, answer.data?.errors]
  }
  const invoice = await call('GET', 'invoices/9')
  expect(Object.keys(invoice).sort().join(' ')).toBe(
    'customer customerId document dueOn id issuedOn lastPage lines note number revision status',
  )
  const { id: _, ...customer } = invoice.customer
  expect(await call('GET', `customers?search=${customer.name}`)).toEqual([invoice.customer])
  expect(await call('POST', 'customers', customer)).toEqual([
    422,
    { name: 'There is a customer of this name already.' },
  ])
  expect(await call('POST', 'invoices', invoice)).toEqual([
    422,
    { number: 'Another invoice has this number.' },
  ])
  expect(await call('PUT', 'invoices/9', { ...invoice, customerId: 99999 })).toEqual([
    422,
    { customerId: 'This customer no longer exists.' },
  ])
  expect(await call('PUT', 'invoices/9', { ...invoice, note: 'a' })).toEqual({
    ...invoice,
    note: 'a',
    revision: 2,
  })
  expect(await call('PATCH', 'invoices/9', { ...invoice, note: 'b' })).toBe(null)
  expect(await call('PUT', 'invoices/9', { ...invoice, revision: 2 })).toEqual([
    422,
    { '': expect.stringContaining('changed or deleted elsewhere') },
  ])
  const { items } = await call('GET', 'invoices?q=INV-000009')
  expect(items.map((row) => Object.keys(row).sort().join(' '))).toEqual([
    'city country customer dueOn id issuedOn note number status total',
  ])
  expect(await call('DELETE', 'invoices', { ids: [9] })).toBe(null)
  expect(await call('PATCH', 'invoices/9', invoice)).toEqual([404, undefined])
})

test('the server listens on loopback, and refuses what it must not store', async () => {
  async function upload(content, headers) {
    const body = new FormData()
    body.append('file', new File([content], 'a.pdf'))
    const reply = await fetch(`${server.url}api/documents`, { method: 'POST', body, headers })
    return [reply.status, (await reply.json()).message]
  }
  expect(server.log()).toContain('Listening on http://127.0.0.1:')
  expect(await upload('<html>')).toEqual([422, 'This file is not a PDF.'])
  expect(await upload('%PDF-', { origin: 'http://localhost:1' })).toEqual([
    403,
    expect.stringContaining('own pages'),
  ])
  expect(await upload('%PDF-'.padEnd(10_100_000))).toEqual([413, 'The request is larger than 10.0 MB.'])
  const missing = await fetch(`${server.url}invoices/999999`, { headers: { accept: 'text/html' } })
  expect([missing.status, await missing.text()]).toEqual([
    404,
    expect.stringContaining('There is no such invoice.'),
  ])
})

test('the price list takes a workbook, and is edited by paste and by keyboard', async () => {
  const { page, faults, visit } = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] })
  const button = (name) => page.getByRole('button', { name, exact: true })
  const prices = () => page.locator('tbody [data-label=Price]').allTextContents()
  await visit('/prices')
  await page.locator('.sv-batch').waitFor()
  await page.locator('tbody [data-label=Price]').first().focus()
  await page.evaluate(() => navigator.clipboard.writeText('150\r\n€1,000.50\r\n'))
  await page.keyboard.press('Control+V')
  for (const key of ['ArrowDown', 'ArrowDown', '9', 'Enter']) await page.keyboard.press(key)
  await page.getByText('3 rows changed').waitFor()
  await page.keyboard.press('Control+S')
  await page.getByText('No changes').waitFor()
  await visit('/prices')
  expect(await prices()).toEqual(['€150.00', '€1,000.50', '€9.00', '€299.00'])

  const added = Array.from({ length: 1200 }, (_, index) => [
    `A${index}`,
    'Part',
    'Hour',
    1.25,
    { date: 45688 },
  ])
  const rows = [['Code', 'Name', 'Unit', 'Price', 'Valid from'], ['0040', 'Licence', 'Piece', 310], ...added]
  await button('Import').click()
  const file = { name: 'prices.xlsx', mimeType: '', buffer: Buffer.from(workbook({ Prices: { rows } })) }
  const worker = page.waitForEvent('worker')
  await page.locator('[type=file]').setInputFiles(file)
  await worker
  await button('Import 1,201 rows').click()
  await page.getByText('Added: 1,200. Updated: 1.').waitFor()
  await visit('/prices')
  expect([(await prices()).slice(3, 5), faults]).toEqual([['€310.00', '€1.25'], []])
})

test('the app turns to Arabic, and the server then renders it so', async () => {
  const { page, faults, visit } = await newPage()
  await visit('/prices')
  await page.getByRole('button', { name: 'Language' }).click()
  await page.getByText('العربية').click()
  await page.locator('html[dir=rtl][lang=ar-EG]').getByRole('button', { name: 'استيراد' }).waitFor()
  expect(await (await page.request.get(page.url())).text()).toMatch(/<html[^>]* dir="rtl"/)
  await visit('/invoices')
  await page.getByRole('button', { name: 'تصدير' }).waitFor()
  expect(faults).toEqual([])
})
