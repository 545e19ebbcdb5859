import vue from '@vitejs/plugin-vue'
import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchOptions } from '../../../../../tooling/chromium.ts'
import { sourceAliases } from '../../../../../tooling/source-aliases.ts'

describe.skipIf(spawnSync('pdftotext', ['-v']).error)('printing, as Poppler reads it', () => {
  let browser, files

  beforeAll(async () => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      plugins: [vue()],
      resolve: { alias: sourceAliases },
      define: { 'process.env.NODE_ENV': '"production"' },
      build: {
        write: false,
        minify: false,
        lib: { entry: join(import.meta.dirname, '../testing/print-page.ts'), formats: ['iife'], name: 'app' },
      },
    })
    files = output
    browser = await chromium.launch(launchOptions())
  })
  afterAll(() => browser?.close())

  /** The text of each sheet. With `alone`, the table's own `print()` is called first. */
  async function print(options, { alone = false, show = 'show', ready = 'text=r0c0x' } = {}) {
    const page = await browser.newPage()
    await page.setContent(
      '<!doctype html><html data-bs-theme="dark"><nav>Navigation</nav><div id="app"></div>',
    )
    await page.addStyleTag({
      content: String(files.find(({ fileName }) => fileName.endsWith('.css')).source),
    })
    await page.addScriptTag({ content: files[0].code })
    await page.evaluate(([name, given]) => window.app[name](given), [show, options])
    await page.locator(ready).waitFor()
    if (alone) expect(await page.evaluate(() => ((window.print = () => {}), window.table.print()))).toBe(true)
    const input = await page.pdf({ format: 'A4' })
    expect(await page.locator('.sv-table-sheet').count()).toBe(0)
    await page.close()
    return execFileSync('pdftotext', ['-layout', '-', '-'], { input, encoding: 'utf8' })
      .split('\f')
      .slice(0, -1)
  }

  const cellCount = (sheets) => new Set(sheets.join().match(/r\d+c\d+x/g)).size

  test.each([
    ['a table with a height', { rows: 120, columns: 4, props: { height: '300px', pagination: false } }],
    ['a paged table', { rows: 120, columns: 4 }],
    ['a wide virtual table', { rows: 90, columns: 40, props: { virtual: true } }],
  ])('the page has every cell of %s, the heading on each sheet, and no controls', async (_, options) => {
    const sheets = await print(options)
    expect(cellCount(sheets)).toBe(options.rows * options.columns)
    expect(sheets.length).toBeGreaterThan(1)
    for (const sheet of sheets) expect(sheet).toContain('Head0')
    expect(sheets.join()).toContain('Navigation')
    expect(sheets.join()).not.toMatch(/Search|Export|Print|per page/)
  })

  test.each([
    ['Dialog', false],
    ['Drawer', false],
    ['Dialog', true],
  ])('a table in a %s has every cell, without the page behind (print(): %s)', async (inside, alone) => {
    const sheets = await print({ rows: 150, columns: 4, inside }, { alone })
    expect(cellCount(sheets)).toBe(600)
    for (const sheet of sheets) expect(sheet).toContain('Head0')
    expect(sheets.join()).not.toContain('Navigation')
  })

  test('a wide pivot goes on over further sheets, each with the names of its rows', async () => {
    const sheets = await print({ kind: 'pivot' }, { show: 'showReport', ready: '.sv-pivot-grid' })
    expect(sheets.join().match(/(?<![\d,])[78]\d\d\b/g)).toHaveLength(180)
    expect(sheets.at(-1)).toContain('142,110')
    for (const sheet of sheets) expect(sheet).toContain('Row2')
  })

  test.each(['table', 'groups', 'pivot', 'chart'])(
    'a printout says that the %s had not loaded',
    async (kind) => {
      const sheets = await print({ kind, isWaiting: true }, { show: 'showReport', ready: '#app > *' })
      expect(sheets.join()).toContain('Loading…')
    },
  )

  test('the page says so when a server has more rows', async () => {
    expect((await print({ rows: 120, columns: 4, server: true })).join()).toContain('Rows printed: 20 of 120')
  })

  test('print() fetches every row, and leaves the rest of the page out', async () => {
    const sheets = await print(
      { rows: 1200, columns: 4, server: true, props: { virtual: true } },
      { alone: true },
    )
    expect(cellCount(sheets)).toBe(4800)
    for (const sheet of sheets) expect(sheet).toContain('Head3')
    expect(sheets.join()).not.toContain('Navigation')
    expect(sheets.join().match(/Count 1,200/g)).toHaveLength(1)
  })
})
