import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { run } from '../tests/testing/processes.ts'
import { launchChromium } from '../tooling/chromium.ts'
import { docsRoot, readPages } from './manual/pages.ts'

const output = join(docsRoot, '.output/public')
const paths = ['/', '/components', ...readPages().map(({ path }) => path)]
const readOutput = (path) =>
  readFileSync(join(output, path.includes('.') ? path : `${path}/index.html`), 'utf8')

let server, browser, context, origin

beforeAll(async () => {
  if (!process.env.STRAPVUE_REUSE_BUILD) await run(docsRoot, 'npm', 'run', 'build')
  const asFolders = {
    name: 'folders',
    configurePreviewServer: ({ middlewares }) =>
      void middlewares.use(
        (request, _, next) => ((request.url = request.url.replace(/^[^.?]*[^/.?](?=\?|$)/, '$&/')), next()),
      ),
  }
  server = await preview({
    root: docsRoot,
    configFile: false,
    appType: 'mpa',
    plugins: [asFolders],
    build: { outDir: output },
    preview: { host: '127.0.0.1', port: 0 },
  })
  origin = new URL(server.resolvedUrls.local[0]).origin
  browser = await launchChromium()
  context = await browser.newContext({
    reducedMotion: 'reduce',
    viewport: { width: 1360, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
  })
})

afterAll(() => Promise.all([browser?.close(), server?.close()]))

async function visit(path, finished = onTestFinished) {
  const page = await context.newPage()
  finished(() => page.close())
  const faults = []
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
  )
  page.on('pageerror', (error) => faults.push(error.message))
  page.on(
    'request',
    (request) =>
      /^https?:/.test(request.url()) &&
      !request.url().startsWith(origin) &&
      faults.push(`outside: ${request.url()}`),
  )
  await page.goto(origin + path)
  await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
  return { page, faults }
}

// The menu, highlighted code and the rows of generated tables are most of a page's nodes, and alike on every page.
const CHECKED_WHOLE = [
  '/components/button',
  '/components/select',
  '/components/attribute-table',
  '/guide/server-tables',
]
const REPEATED = ['nav[aria-label=Manual]', 'pre code', '.sv-attribute-table tbody > tr:nth-child(n + 3)']

function violations(page, path, options) {
  const exclude = CHECKED_WHOLE.includes(path) ? [] : REPEATED
  return page.evaluate(
    async ([exclude, options]) => {
      const { violations } = await window.axe.run({ exclude }, { ...options, resultTypes: ['violations'] })
      return violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 160)} ${node.any[0]?.message ?? ''}`),
      )
    },
    [exclude, options],
  )
}

test.concurrent.for(paths)(
  '%s is free of errors and passes axe, light, dark and narrow',
  async (path, { expect, onTestFinished }) => {
    const { page, faults } = await visit(path, onTestFinished)
    await page.waitForLoadState('networkidle')
    await page.evaluate(axe.source)
    const light = await violations(page, path)
    await page.emulateMedia({ colorScheme: 'dark' })
    await page.waitForSelector('html[data-bs-theme=dark]')
    const dark = await violations(page, path, { runOnly: ['color-contrast', 'link-in-text-block'] })
    await page.setViewportSize({ width: 375, height: 700 })
    expect({ faults, light, dark }).toEqual({ faults: [], light: [], dark: [] })
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(375)
  },
)

test('every link, search result and llms.txt entry leads to something', () => {
  const links = [
    ...paths.flatMap((path) =>
      [...readOutput(path).matchAll(/<a\s[^>]*?href="([/#][^"]*)"/g)].map(([, href]) =>
        href.startsWith('#') ? path + href : href,
      ),
    ),
    ...JSON.parse(readOutput('/search.json')).map(({ to }) => to),
    ...[...readOutput('/llms.txt').matchAll(/\]\(\.(.+?)\)/g)].map(([, path]) => path),
  ]
  const texts = new Map()
  const broken = [...new Set(links)].filter((link) => {
    const [path, id] = link.split('#')
    try {
      if (!texts.has(path)) texts.set(path, readOutput(path))
      return id && !texts.get(path).includes(` id="${decodeURIComponent(id)}"`)
    } catch {
      return true
    }
  })
  expect(links.length).toBeGreaterThan(paths.length)
  expect(broken).toEqual([])
})

test('the overview draws a sample of every family', async () => {
  const { page, faults } = await visit('/components')
  const cards = await page.locator('.overview-card').all()
  expect(cards).toHaveLength(paths.filter((path) => path.startsWith('/components/')).length)
  for (const card of cards) {
    await card.evaluate((element) => element.scrollIntoView())
    await card.locator('.family-sample .sv-config > div > *').first().waitFor({ state: 'attached' })
  }
  expect(faults).toEqual([])
})

test("a page's Markdown twin holds its demos and its tables", () => {
  const twin = readOutput('/components/circle.md')
  expect(twin).toContain(readFileSync(join(docsRoot, 'app/demos/circle/content.vue'), 'utf8'))
  expect(twin).toMatch(/\| `strokeWidth` \|.*\| `number` \| `2` \|/)
})

describe('a visitor', () => {
  test('finds a prop by keyboard and lands on its row', async () => {
    const { page } = await visit('/guide/installation')
    await page.keyboard.press('Control+k')
    await page.getByRole('combobox').fill('stroke-width')
    await page.getByRole('option').first().waitFor()
    await page.keyboard.press('Enter')
    await page.waitForURL('**/components/circle#Circle-props-strokeWidth')
    await expect
      .poll(() =>
        page
          .locator('#Circle-props-strokeWidth')
          .evaluate((row) => row.getBoundingClientRect().bottom < innerHeight),
      )
      .toBe(true)
    const defaults = await page.locator('[id^=Circle-props] > td:last-child').allTextContents()
    expect(defaults).toEqual(['0', '120', '2', "'primary'", 'true'])
  })

  test('changes a prop, and the component and its code follow', async () => {
    const { page } = await visit('/components/circle')
    const playground = page.locator('.playground')
    await playground.getByLabel('width', { exact: true }).fill('200')
    await playground.getByLabel('showProgress').click()
    await expect
      .poll(() => playground.locator('pre').textContent())
      .toBe('<Circle :value="40" :width="200" :show-progress="false" />')
    expect(await playground.locator('.sv-circle svg').getAttribute('width')).toBe('200')
  })

  test("reads and copies a demo's own source", async () => {
    const { page } = await visit('/components/circle')
    const source = readFileSync(join(docsRoot, 'app/demos/circle/content.vue'), 'utf8')
    await page.getByRole('button', { name: 'Source' }).click()
    expect(await page.locator('.prose .demo pre').textContent()).toBe(source)
    await page.locator('.demo-bar').getByRole('button', { name: 'Copy code' }).click()
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(source)
  })

  test('on a phone sees all of a three-column table, and code clear of its button', async () => {
    const { page } = await visit('/guide/data-sources')
    await page.setViewportSize({ width: 375, height: 800 })
    const table = page.locator('.prose-table').first()
    expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0)
    const last = table.locator('td').nth(2)
    expect(await last.evaluate((cell) => getComputedStyle(cell, '::before').content)).toContain('Holds its')
    const block = page.locator('.code-block').first()
    const [code, button] = await Promise.all(
      ['pre', 'button'].map((part) => block.locator(part).boundingBox()),
    )
    expect(code.x + code.width).toBeLessThanOrEqual(button.x)
  })

  test('switches to another Bootstrap theme, which restyles our own classes', async () => {
    const { page } = await visit('/components/circle')
    const stroke = () =>
      page.locator('.playground .sv-circle-progress').evaluate((ring) => getComputedStyle(ring).stroke)
    expect(await stroke()).toBe('rgb(13, 110, 253)')
    await page.getByRole('button', { name: 'Appearance' }).click()
    await page.getByRole('menuitemcheckbox', { name: 'Pulse' }).click()
    await expect.poll(stroke).toBe('rgb(89, 49, 150)')
  })

  test('who prefers dark gets it before any bundle runs', async () => {
    const page = await browser.newPage({ colorScheme: 'dark' })
    onTestFinished(() => page.close())
    await page.route('**/*.js', (route) => route.abort())
    await page.goto(`${origin}/components/circle`)
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(33, 37, 41)')
  })
})
