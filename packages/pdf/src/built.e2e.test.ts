// A built app whose scripts come from another origin, checked against Poppler where that is installed.
import vue from '@vitejs/plugin-vue'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { findOnPath, launchChromium } from '../../../tooling/chromium.ts'
import { repositoryRoot, sourceAliases } from '../../../tooling/source-aliases.ts'
import { chinesePdf, cyanPdf, dingbatsPdf, jpeg2000Pdf } from './testing/documents.ts'
import { samplesFolder } from './testing/file-server.ts'
import { everyFieldPdf, lettersPdf, writePdf } from './testing/forms.ts'
import { inkOf } from './testing/ink.ts'
import { editAndCompare } from './testing/other-readers.ts'

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' }
const APP = `import { createApp, h } from 'vue'
import { PdfReader, usePdfReader } from 'strapvue/pdf'
import.meta.glob(['../../../packages/pdf/src/**/*.css', '../../../packages/ui/src/{general,navigation}/**/*.css'], { eager: true })
window.show = (bytes, props) => new Promise((resolve, reject) => {
  const reader = (window.reader = usePdfReader())
  const src = URL.createObjectURL(new Blob([Uint8Array.fromBase64(bytes)]))
  window.app?.unmount()
  window.app = createApp(() => h(PdfReader, { src, reader, ...props, onPageRendered: resolve, onError: reject }))
  window.app.mount('main')
})`

let root, browser, app, cdn
const servers = []

async function listen(handle) {
  const server = createServer(handle)
  servers.push(server)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return `http://127.0.0.1:${server.address().port}`
}

beforeAll(async () => {
  mkdirSync(join(repositoryRoot, 'node_modules/.cache'), { recursive: true })
  root = mkdtempSync(join(repositoryRoot, 'node_modules/.cache/pdf-app-'))
  writeFileSync(join(root, 'main.js'), APP)
  const output = {
    entryFileNames: 'main.js',
    assetFileNames: ({ names }) => (names[0].endsWith('.css') ? 'main.css' : 'assets/[name]-[hash][extname]'),
  }
  await build({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    resolve: { alias: sourceAliases },
    build: { minify: false, cssCodeSplit: false, rolldownOptions: { input: join(root, 'main.js'), output } },
  })
  cdn = await listen((request, response) => {
    const path = join(root, 'dist', new URL(request.url, cdn).pathname)
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream')
    response.end(readFileSync(path))
  })
  // The guide's policy for a CDN.
  const policy = `default-src 'self' ${cdn}; script-src 'self' ${cdn} 'wasm-unsafe-eval'; worker-src blob: ${cdn}; img-src 'self' ${cdn} data: blob:; connect-src 'self' ${cdn} data: blob:`
  app = await listen((_, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': policy })
      .end(
        `<!doctype html><link rel="stylesheet" href="${cdn}/main.css"><main></main><script type="module" src="${cdn}/main.js"></script>`,
      ),
  )
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  for (const server of servers) server.close()
  rmSync(root, { recursive: true, force: true })
})

async function show(bytes, props) {
  const page = await browser.newPage()
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  await page.goto(app)
  await page.evaluate(
    ([list, given]) => globalThis.show(list, given),
    [Buffer.from(bytes).toString('base64'), props],
  )
  return { page, problems, ink: await page.locator('.page canvas').first().evaluate(inkOf) }
}

test.each([
  ['a font', dingbatsPdf],
  ['a colour profile', cyanPdf],
  ['a decoder', jpeg2000Pdf],
  ['a decoder without WebAssembly', jpeg2000Pdf, { wasm: false }],
])('the worker and %s load from a CDN', async (_, make, props) => {
  const { page, ink, problems } = await show(await make(), props)
  expect([ink.ratio > 0.05, problems]).toEqual([true, []])
  await page.close()
})

test('a character map loads from a CDN', async () => {
  const { page } = await show(await chinesePdf())
  expect(await page.evaluate('reader.getText()')).toBe('中文')
  await page.close()
})

describe.skipIf(!findOnPath('pdftoppm'))('beside Poppler', () => {
  const poppler = (tool, bytes, ...flags) => execFileSync(tool, flags, { input: bytes, stdio: 'pipe' })

  test.each(['TimesNewRomanPSMT', 'CourierNewPSMT'])(
    'letters in %s cover the same part of the page',
    async (name) => {
      const bytes = lettersPdf(name, ['aogonek', 'ecaron', 'gbreve', 'Idotaccent'])
      const picture = poppler('pdftoppm', bytes, '-gray', '-r', '288', '-')
      const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(picture.toString('latin1'))
      const data = [...picture.subarray(header.length)].flatMap((grey) => [grey, grey, grey, 255])
      const theirs = inkOf({
        width: +width,
        height: +height,
        getContext: () => ({ getImageData: () => ({ data }) }),
      })
      const { page, ink } = await show(bytes, { zoom: 3 })
      // Each picks a substitute of its own.
      for (const side of ['left', 'right', 'top', 'bottom'])
        expect(Math.abs(ink[side] - theirs[side]), side).toBeLessThan(0.1)
      await page.close()
    },
  )

  test('what was entered is in the saved pages', async () => {
    const { page } = await show(everyFieldPdf())
    const saved = await page.evaluate(async () => {
      await globalThis.reader.setFields({ amount: '250 €', 'buyer.name': 'Zoë', country: '11', plan: null })
      return [...(await globalThis.reader.getBytes())]
    })
    expect(String(poppler('pdftotext', Uint8Array.from(saved), '-', '-'))).toMatch(
      /250 €.*Zoë.*Italy.*Page 9\s+Zoë/s,
    )
    await page.close()
  })
})

describe.skipIf(!findOnPath('pdftoppm'))('other readers show each change where it was put', () => {
  test.each([
    ['turned and cropped', '/Rotate 90/CropBox[50 100 500 770]', 0],
    ['upside down, in larger units and seen sideways', '/Rotate 180/UserUnit 2', 90],
  ])('on a page that is %s', (_, page, rotation) =>
    editAndCompare(show, root, writePdf({ pages: 2, page }), { rotation }),
  )

  // These take minutes, so they run on request.
  const samples = process.env.STRAPVUE_SAMPLES
    ? JSON.parse(readFileSync(join(samplesFolder, 'manifest.json'), 'utf8'))
    : []
  for (const { file, password, pages } of samples)
    test(`in ${file}`, () =>
      editAndCompare(show, root, readFileSync(join(samplesFolder, file)), {
        password,
        page: Math.min(2, pages),
      }))
})
