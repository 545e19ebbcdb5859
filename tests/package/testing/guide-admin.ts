import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { repositoryRoot } from '../../../tooling/source-aliases.ts'
import { visit } from './order-page.ts'

const guide = readFileSync(join(repositoryRoot, 'docs/content/guide/data-sources.md'), 'utf8')
const section = guide.split(/^## /m).find((text) => text.startsWith('An admin'))
const files = [...section.matchAll(/^```(?:ts|vue)\n(?:\/\/|<!--) (\S+).*\n([^]*?)^```/gm)]

/** Writes the guide's files into a Nuxt app as they stand, beside 100,000 products and 50,000 suppliers. */
export function addGuideAdmin(app) {
  for (const [, path, code] of files) {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    writeFileSync(join(app, path), code)
  }
  const database = new DatabaseSync(join(app, 'shop.sqlite'))
  const numbers = (count) =>
    `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`
  database.exec(`${/^```sql\n([^]*?)^```/m.exec(section)[1]}
    insert into suppliers (id, name) ${numbers(50_000)} select i, 'Supplier ' || (60000 - i) from n;
    insert into products (id, name, price, supplierId) ${numbers(100_000)} select i, 'Product ' || i, 1.5, 1 + i % 50000 from n;`)
  database.close()
}

export function testGuideAdmin(site) {
  test("the guide's admin is at most 60 lines", () => {
    const lines = files.flatMap(([, , code]) => code.trimEnd().split('\n'))
    expect([files.length, lines.length <= 60, lines.filter((line) => line.length > 100)]).toEqual([
      3,
      true,
      [],
    ])
  })

  test("the guide's admin is rendered on the server, and searches, edits and refuses", async () => {
    const { page, problems, requests } = await visit(site().browser, `${site().url}admin`)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    const products = page.getByRole('grid', { name: 'Products' })
    const firstRow = () => products.locator('tbody tr').first().innerText()
    const calls = () => requests.filter((request) => request.method() === 'POST')
    expect([await firstRow(), calls()]).toEqual([
      expect.stringMatching(/Product 1\s+€1.50\s+Supplier 59998/),
      [],
    ])

    await products.getByRole('button', { name: 'Supplier', exact: true }).click()
    await expect.poll(firstRow).toMatch(/Product 49999\s+€1.50\s+Supplier 10000/)
    expect(calls().map((request) => request.postDataJSON().call)).toEqual(['list', 'get'])

    await products.getByRole('button', { name: 'Edit Product 49999' }).click()
    await page.getByRole('combobox', { name: 'Supplier' }).fill('Acme')
    await page.getByRole('button', { name: 'New: Supplier' }).click()
    const adding = page.getByRole('dialog', { name: 'New: Supplier' })
    await adding.getByRole('button', { name: 'Save' }).click()
    await adding.waitFor({ state: 'detached' })
    await page.getByRole('button', { name: 'Save' }).click()
    await expect.poll(firstRow).toMatch(/Product 49999\s+€1.50\s+Acme/)
    expect(problems).toEqual([])

    await page.getByRole('button', { name: 'Delete Supplier 59999' }).click()
    await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click()
    await page.getByText('Other records still refer to this one.').waitFor()
  })
}
