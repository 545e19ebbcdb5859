import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Key } from 'selenium-webdriver'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { run, startServer } from '../../tests/testing/processes.ts'
import { ENGINES, launch, userOf } from './testing/engines.ts'

const root = join(import.meta.dirname, '..')
const field = (name) => `[name="${name}"]`

beforeAll(async () => {
  if (!process.env.STRAPVUE_REUSE_BUILD) await run(root, 'npm', 'run', 'build')
})

describe.each(Object.keys(ENGINES))('in %s', (engine) => {
  let folder, server, browser, user
  const visit = (path) => user.visit(server.url + path)

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'playground-'))
    server = await startServer(root, () => ['.output/server/index.mjs'], {
      DATABASE_FILE: join(folder, 'data.sqlite'),
    })
    await fetch(`${server.url}api/summary`)
    browser = await launch(ENGINES[engine])
    user = userOf(browser.driver)
  })
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.stop()])
    rmSync(folder, { recursive: true })
  })
  afterEach(async () => {
    expect(await user.faults()).toEqual([])
  })

  test('a form refuses, is filled in and saves, with a dialog on the way', async () => {
    await visit('invoices/new')
    await user.press('Save')
    await user.sees('This field is required.')

    await user.press('New: Customer')
    await user.type(field('name'), 'Sample customer')
    await user.keys(Key.ESCAPE)
    await user.press('Keep editing')
    await expect.poll(user.focused).toBe('name')
    await user.type(field('email'), 'sample@example.com')
    await user.type(field('city'), 'Oslo')
    await user.type('dialog [role=combobox]', 'Norw')
    await user.click('[role=option]', 'Norway')
    await user.click('dialog button', 'Save')
    await expect.poll(() => user.texts('dialog[open]')).toEqual([])

    await user.type(field('number'), 'TEST-1')
    await user.type(field('dueOn'), '1/31/2099')
    await user.type(field('lines.0.description'), 'Design')
    await user.type(field('lines.0.quantity'), '3')
    await user.type(field('lines.0.unitPrice'), '1,019.99')
    await user.press('Save')
    await expect.poll(() => browser.driver.getCurrentUrl()).toMatch(/invoices\/\d+/)
    const id = (await browser.driver.getCurrentUrl()).split('/').at(-1)
    expect(await (await fetch(`${server.url}api/invoices/${id}`)).json()).toMatchObject({
      number: 'TEST-1',
      dueOn: '2099-01-31',
      customer: { name: 'Sample customer', city: 'Oslo' },
      lines: [{ description: 'Design', quantity: 3, unitPrice: 1019.99 }],
    })
  })

  test('a table is edited by keys, a range is copied and pasted, and all is stored', async () => {
    const prices = () => user.texts('tbody [data-label=Price]')
    await visit('prices')
    await user.find('.sv-batch')
    await user.click('tbody tr:first-child [data-label=Price]')
    await user.keys('150', Key.ENTER)
    await user.sees('1 row changed')
    await user.keys('1,000.5', Key.ENTER)
    await user.sees('2 rows changed')
    await user.keys(Key.ARROW_UP)
    await browser.driver.actions().keyDown(Key.SHIFT).sendKeys(Key.ARROW_UP).keyUp(Key.SHIFT).perform()
    await user.withControl('c')
    await user.click('tbody tr:nth-child(3) [data-label=Price]')
    await user.withControl('v')
    await user.sees('4 rows changed')
    await user.withControl('s')
    await user.sees('No changes')
    expect(await user.faults()).toEqual([])
    await visit('prices')
    expect(await prices()).toEqual(['€150.00', '€1,000.50', '€150.00', '€1,000.50'])
  })

  test('a list is searched and sorted on the server', async () => {
    await visit('invoices')
    await user.type('[type=search]', 'INV-00001')
    await expect.poll(() => user.texts('tbody a')).toHaveLength(10)
    await user.click('thead button', 'Invoice')
    await user.click('thead button', 'Invoice')
    await expect
      .poll(async () => (await user.texts('tbody a')).slice(0, 2))
      .toEqual(['INV-000019', 'INV-000018'])
  })

  test('a PDF is drawn, signed by hand and stored', async () => {
    await visit('invoices/7')
    await expect.poll(async () => (await user.texts('.textLayer')).join()).toContain('INV-000007')
    await user.press('Add a signature')
    const origin = await user.find('.sv-pdf-pad')
    await browser.driver
      .actions()
      .move({ origin, x: -80, y: 10 })
      .press()
      .move({ origin, x: 0, y: -20 })
      .move({ origin, x: 80, y: 10 })
      .release()
      .perform()
    await user.press('Place signature')
    await user.press('Store PDF')
    await user.sees('The PDF was stored.')
    expect(await user.faults()).toEqual([])

    await visit('invoices/7')
    await user.press('Arrange pages')
    await user.click('[role=tab]', 'Marks')
    await expect
      .poll(() => user.texts('.sv-pdf-mark-row bdi'))
      .toEqual([expect.stringContaining('Signature')])
  })
})
