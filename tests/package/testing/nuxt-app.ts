import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { runTool, startServer } from '../../testing/processes.ts'
import { addGuideAdmin, testGuideAdmin } from './guide-admin.ts'
import { installApp } from './install.ts'
import { testOrderPage, visit } from './order-page.ts'

/** Texts that only the code of these parts has. */
const MARKS = { table: 'sv-table', calendar: 'sv-calendar', reader: 'sv-pdf', engine: 'pdfjsLib' }

const partsIn = (code) => Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))
const readScripts = (cwd) =>
  globSync('**/*.js', { cwd, absolute: true })
    .map((file) => readFileSync(file, 'utf8'))
    .join()

export async function buildNuxtApp(folder, strapvue) {
  const tools = ['nuxt', 'vue', 'typescript', 'vue-tsc', 'kysely', '@types/node']
  const app = await installApp(folder, {
    fixture: 'nuxt',
    components: 'app/components',
    tools,
    dependencies: { strapvue },
  })
  addGuideAdmin(app)
  await runTool(app, 'nuxt', 'build')
  return app
}

export function describeNuxtApp(setup) {
  let app
  let server
  beforeAll(async () => {
    app = await setup.nuxtApp
    server = await startServer(app, () => ['.output/server/index.mjs'])
  })
  afterAll(() => server?.stop())
  testOrderPage(() => ({ browser: setup.browser, url: server.url }))

  testGuideAdmin(() => ({ browser: setup.browser, url: server.url }))

  test('is styled with scripts off, and has a placeholder for the reader', async () => {
    const { page } = await visit(setup.browser, `${server.url}?src=pages.pdf`, { javaScriptEnabled: false })
    const fill = await page
      .getByRole('button', { name: 'Save' })
      .evaluate((button) => getComputedStyle(button).backgroundColor)
    expect(fill).toBe('rgb(194, 65, 12)')
    expect((await page.locator('.sv-pdf:has([role=progressbar])').boundingBox()).height).toBe(480)
    expect(server.log()).not.toMatch(/error|warn/i)
  })

  test("a page with one InputText loads no other part, and the app's own Badge is kept", async () => {
    const { page, requests, problems } = await visit(setup.browser, `${server.url}input-only`)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    expect(await page.locator('main').innerText()).toMatch(/en-US\s+The app's own badge/)
    const scripts = requests.filter((request) => request.resourceType() === 'script')
    const loaded = (
      await Promise.all(scripts.map(async (request) => (await request.response()).text()))
    ).join()
    expect(loaded).toContain('form-control')
    expect([partsIn(loaded), problems]).toEqual([[], []])
    expect(partsIn(readScripts(join(app, '.output/public')))).toEqual(
      expect.arrayContaining(['table', 'reader', 'engine']),
    )
    expect(partsIn(readScripts(join(app, 'node_modules/strapvue/dist')))).toEqual(Object.keys(MARKS))
  })

  test("a Button's link is a NuxtLink, and a lazy table arrives dressed and in the module's zone", async () => {
    const { page, problems } = await visit(setup.browser, `${server.url}input-only`)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    expect(await page.getByRole('link').getAttribute('href')).toBe('/stock/')
    await page.getByRole('link').click()
    await page.getByText('Jun 16, 2025, 1:08 AM').click()
    const styleOf = (selector) =>
      page.locator(selector).evaluate((element) => getComputedStyle(element).display)
    expect([await styleOf('.sv-table'), await styleOf('.sv-toast'), problems]).toEqual(['flex', 'flex', []])
  })

  test('templates, composables and the options of the module are typed', async () => {
    await runTool(app, 'nuxt', 'prepare')
    expect(await runTool(app, 'vue-tsc', '--noEmit')).toBe('')
    expect(await runTool(app, 'tsc', '--noEmit', '--project', 'tsconfig.node.json')).toBe('')
  })
}
