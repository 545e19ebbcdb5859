import { expect, onTestFinished, test } from 'vitest'
import { inkOf } from '../../../packages/pdf/src/testing/ink.ts'
import { hasSamples, SAMPLES } from './install.ts'

/** Opens an address in a fresh profile. `problems` collects warnings, errors and requests to other origins. */
export async function visit(browser, url, { prepare, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1000, height: 800 }, ...options })
  onTestFinished(() => context.close())
  const page = await context.newPage()
  page.setDefaultTimeout(90_000)
  const problems = []
  const requests = []
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type()) && !message.location().url.endsWith('favicon.ico'))
      problems.push(message.text())
  })
  context.on('request', (request) => {
    requests.push(request)
    if (/^http/.test(request.url()) && new URL(request.url()).origin !== new URL(url).origin)
      problems.push(request.url())
  })
  await prepare?.(page)
  await page.goto(url)
  return { page, problems, requests, events: () => page.locator('#events').textContent() }
}

/** The share of the first page that is not white, once it is drawn. */
export async function firstPageInk(page) {
  const drawn = page.locator('.page[data-page-number="1"][data-loaded]:not(.loadingIcon) canvas').first()
  return (await drawn.evaluate(inkOf)).ratio
}

/** What every app must do, however it is served. `site` gives the browser and the address. */
export function testOrderPage(site) {
  const open = (file) => visit(site().browser, `${site().url}?src=${file}`)

  test('refuses and then accepts the form', async () => {
    const { page, problems } = await open('pages.pdf')
    // Only a hydrated page can have drawn it.
    await firstPageInk(page)
    const email = page.getByLabel('Email')
    await email.fill('nobody')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect.poll(() => email.getAttribute('aria-invalid')).toBe('true')
    expect(await page.locator('#saved').textContent()).toBe('')
    await email.fill('orders@example.com')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect.poll(() => page.locator('#saved').textContent()).toBe('orders@example.com')
    expect(problems).toEqual([])
  })

  for (const [file, pageCount] of Object.entries({
    'pages.pdf': 14,
    'chinese.pdf': 1,
    'scan.pdf': 1,
    ...SAMPLES,
  }))
    test.skipIf(file in SAMPLES && !hasSamples)(
      `draws ${file}${pageCount > 1 ? ' and reports scrolling' : ''}`,
      async () => {
        const { page, problems, events } = await open(file)
        expect(await firstPageInk(page)).toBeGreaterThan(0.001)
        await expect.poll(events).toBe(`loaded ${pageCount}`)
        if (pageCount > 1) {
          await page.locator('.sv-pdf-scroller').hover()
          await page.mouse.wheel(0, 1300)
          await expect.poll(events).toBe(`loaded ${pageCount}, page 2`)
        }
        expect(problems).toEqual([])
      },
    )
}
