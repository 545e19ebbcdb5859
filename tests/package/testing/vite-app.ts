import { PDFDocument } from '@cantoo/pdf-lib'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { repositoryRoot } from '../../../tooling/source-aliases.ts'
import { run, runTool, startServer } from '../../testing/processes.ts'
import { installApp } from './install.ts'
import { firstPageInk, testOrderPage, visit } from './order-page.ts'
import { startStaticHost } from './static-host.ts'

const OTHER_PDFJS = '5.4.296'
const STRICT_POLICY = "default-src 'self'; img-src 'self' data: blob:"

export async function buildViteApp(folder, strapvue) {
  const app = await installApp(folder, {
    fixture: 'vite',
    components: 'src',
    tools: ['vue', 'vite', '@vitejs/plugin-vue', 'unplugin-vue-components', 'typescript', 'vue-tsc'],
    dependencies: { strapvue, 'pdfjs-dist': OTHER_PDFJS },
  })
  await runTool(app, 'vite', 'build', '--base', '/app/')
  return app
}

/** Runs in the page: takes what the reader would print and puts it in the page's place, where it can be printed to a file. */
function printInPlace() {
  return new Promise((resolve) => {
    new MutationObserver(() => {
      const frame = document.querySelector('iframe')?.contentWindow
      if (!frame) return
      frame.print = async () => {
        const styles = new CSSStyleSheet()
        styles.replaceSync(
          [...frame.document.adoptedStyleSheets[0].cssRules].map((rule) => rule.cssText).join(''),
        )
        document.adoptedStyleSheets = [styles]
        document.querySelector('link[rel=stylesheet]').remove()
        document.body.replaceChildren(...document.importNode(frame.document.body, true).children)
        resolve(await Promise.all([...document.images].map((image) => image.decode())))
      }
    }).observe(document.body, { childList: true, subtree: true })
    document.querySelector('[aria-label=Print]').click()
  })
}

export function describeViteApp(setup) {
  let app
  beforeAll(async () => void (app = await setup.viteApp))

  describe('under the dev server', () => {
    let server
    beforeAll(async () => {
      server = await startServer(app, (port) => [
        'node_modules/vite/bin/vite.js',
        '--host',
        '127.0.0.1',
        '--port',
        port,
      ])
      // The resolver's imports are found on the first visit, which makes Vite reload the page.
      const page = await setup.browser.newPage()
      await page.goto(`${server.url}?src=pages.pdf`)
      await page.getByText('loaded 14').waitFor({ timeout: 120_000 })
      await page.close()
    })
    afterAll(() => server?.stop())
    testOrderPage(() => ({ browser: setup.browser, url: server.url }))
  })

  describe('built, below /app/, on a host that sends .mjs as a download', () => {
    let host
    beforeAll(async () => void (host = await startStaticHost(join(app, 'dist'))))
    afterEach(() => void Object.assign(host, { policy: undefined, hidden: undefined }))
    afterAll(() => host?.stop())
    const open = (query, options) => visit(setup.browser, `${host.url}?${query}`, options)
    testOrderPage(() => ({ browser: setup.browser, url: host.url }))

    test("leaves the app's own pdf.js alone", async () => {
      const { page } = await open('src=pages.pdf')
      await firstPageInk(page)
      expect(
        await page.evaluate(() => [document.documentElement.dataset.pdfjs, globalThis.pdfjsLib.version]),
      ).toEqual([OTHER_PDFJS, OTHER_PDFJS])
    })

    test('loads no engine without a document, and asks for engine, worker and document at once', async () => {
      const idle = await open('')
      await idle.page.getByText('No document to show').waitFor()
      expect(
        idle.requests.map((request) => request.url()).filter((url) => /engine|worker/.test(url)),
      ).toEqual([])

      const held = []
      await open('src=pages.pdf', {
        prepare: (page) =>
          page.context().route(/\/(engine|pdf-worker)-|\/pages\.pdf/, (route) => held.push(route)),
      })
      await expect.poll(() => held.length).toBe(3)
    })

    test.each([
      ['chinese.pdf', /GBK-EUC-H/, 'error asset', 'GBK-EUC-H.bcmap could not be loaded'],
      ['scan.pdf', /openjpeg/, 'error asset', 'Text or images may be missing'],
      ['pages.pdf', /pdf-worker/, 'error engine', 'The PDF viewer could not be loaded'],
    ])('reports for %s that %s is gone, and recovers', async (file, hidden, event, message) => {
      host.hidden = hidden
      const { page, events } = await open(`src=${file}`)
      await page.getByText(message).waitFor()
      expect(await events()).toContain(event)
      host.hidden = undefined
      await page.getByRole('button', { name: 'Try again' }).click()
      expect(await firstPageInk(page)).toBeGreaterThan(0.001)
    })

    test.each(['pages.pdf', 'chinese.pdf', 'scan.pdf&no-wasm'])(
      'breaks no same-origin policy with %s',
      async (query) => {
        host.policy = STRICT_POLICY
        const { page, problems } = await open(`src=${query}`)
        expect(await firstPageInk(page)).toBeGreaterThan(0.001)
        await page.getByRole('button', { name: 'Save' }).click()
        await page.getByRole('button', { name: 'Sidebar' }).click()
        await page.getByRole('option').first().click()
        await page.getByRole('button', { name: 'More' }).click()
        await page.getByRole('menuitem', { name: 'Document properties' }).click()
        await page.getByRole('dialog').waitFor()
        expect([await page.locator('style').count(), problems]).toEqual([0, []])
        // The policy is in force, and a violation would have been seen.
        await page.evaluate(() =>
          document.head.append(Object.assign(document.createElement('style'), { textContent: 'a{}' })),
        )
        await expect.poll(() => problems).toHaveLength(1)
      },
    )

    test('falls back to its JavaScript decoders where a policy bans WebAssembly', async () => {
      host.policy = STRICT_POLICY
      expect(await firstPageInk((await open('src=scan.pdf')).page)).toBeGreaterThan(0.99)
    })

    test('says so in a browser without Promise.withResolvers', async () => {
      const { page, events, problems } = await open('src=pages.pdf', {
        prepare: (fresh) => fresh.addInitScript('delete Promise.withResolvers'),
      })
      await page.getByText('This browser is too old').waitFor()
      expect([await events(), problems]).toEqual(['error unsupported', []])
    })

    test('prints each page once, at its own size', async () => {
      host.policy = STRICT_POLICY
      const { page, problems, events } = await open('src=sizes.pdf')
      await expect.poll(events).toBe('loaded 4')
      await page.evaluate(printInPlace)
      const printed = await PDFDocument.load(new Uint8Array(await page.pdf({ preferCSSPageSize: true })))
      const sizes = [
        [612, 792],
        [612, 792],
        [842, 595],
        [300, 421],
      ]
      expect(printed.getPages().map((sheet) => [sheet.getWidth(), sheet.getHeight()])).toEqual(
        sizes.map((size) => size.map((side) => expect.closeTo(side, -0.5))),
      )
      expect(problems).toEqual([])
    })
  })

  test('an app with one InputText holds no table, calendar or PDF code', async () => {
    const contents = JSON.parse(await run(app, 'node', 'list-modules.js')).map((id) => id.replace(app, ''))
    expect(contents.filter((id) => id.includes('InputText')).length).toBeGreaterThan(0)
    expect(
      contents.filter((id) =>
        /table|calendar|date|pdf|select|overlay|reka-ui|tanstack|\/query\/src\/(?!fold-text)/i.test(
          id.replace(/validate/gi, ''),
        ),
      ),
    ).toEqual([])
  })

  test("the benchmark's button, form and table stay within their byte budgets", async () => {
    const files = ['vue', ...['button', 'form', 'table'].map((name) => `${name}-strapvue-parts`)]
    const [vue, button, form, table] = await Promise.all(
      files.map(async (name) => {
        const file = `${name}.vue`
        copyFileSync(join(repositoryRoot, 'bench/suites/size', file), join(app, file))
        return JSON.parse(await run(app, 'node', 'first-load.js', file))
      }),
    )
    expect(button.css).toBeGreaterThan(3)
    expect(button.js + button.css - vue.js).toBeLessThanOrEqual(8)
    // The form misses its target of 42, and must not drift further from it.
    expect(form.js + form.css - vue.js).toBeLessThanOrEqual(53)
    expect(table.js + table.css - vue.js).toBeLessThanOrEqual(60)
    expect(table.js - vue.js).toBeLessThanOrEqual(45)
  })

  test('a family sheet holds what it needs, and neither utilities nor other families', async () => {
    writeFileSync(
      join(app, 'family.vue'),
      `<script setup>import 'strapvue/styles/overlay.css'</script><template><i /></template>`,
    )
    const { classes } = JSON.parse(await run(app, 'node', 'first-load.js', 'family.vue'))
    expect(classes).toEqual(expect.arrayContaining(['sv-modal', 'sv-toast', 'btn-primary']))
    expect(classes.filter((name) => /^(d-flex|mb-3|sv-pdf|sv-calendar)$/.test(name))).toEqual([])
  })

  test('server rendering in plain Node shares nothing between visitors and keeps nothing', async () => {
    // While V8 optimises a function in the background, it holds on to what that function saw.
    const flags = ['--expose-gc', '--no-concurrent-recompilation']
    const result = JSON.parse(await run(app, 'node', ...flags, 'render-on-server.js'))
    expect(result.components).toBeGreaterThan(25)
    expect(result.alone).toMatch(/class="sv-pdf".*Loading the document/s)
    expect(result.other).toMatch(/second-visitor.*Dokument wird geladen/s)
    expect(result.other).not.toContain('first-visitor')
    expect(result).toMatchObject({
      together: result.alone,
      afterwards: result.alone,
      kept: 0,
      engineLoaded: false,
    })
  })

  test("templates know the resolver's components", async () => {
    expect(await runTool(app, 'vue-tsc')).toBe('')
  })

  test("types hold under Node's resolution", async () => {
    // Other packages' declarations are not ours to judge.
    const printed = await runTool(app, 'tsc', '--project', 'tsconfig.node16.json').catch(
      ({ cause }) => cause.stdout,
    )
    expect(printed.split('\n').filter((line) => /^(?! |node_modules\/(?!strapvue\/))./.test(line))).toEqual(
      [],
    )
  })

  test('has the strapvue-css command, and both stylesheets', async () => {
    const inputFiles = ['node_modules/strapvue/dist/components.css']
    writeFileSync(join(app, 'bundler.json'), JSON.stringify([{ outputFileName: 'own.css', inputFiles }]))
    await runTool(app, 'strapvue-css', 'bundler.json', '--minify')
    const [own, full] = ['own.css', 'node_modules/strapvue/dist/style.css'].map((file) =>
      readFileSync(join(app, file), 'utf8'),
    )
    expect([own, full].map((css) => [css.includes('.sv-pdf'), css.includes('--bs-blue:')])).toEqual([
      [true, false],
      [true, true],
    ])
  })
}
