import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { nextTick } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { RETRY_AFTER } from './source/request.ts'
import { everyFieldPdf, savedValues, writePdf } from './testing/forms.ts'
import {
  breakFile,
  elsewhere,
  LOADING,
  mendFile,
  mountReader,
  openReader,
  requestsFor,
  serve,
  trackWorkers,
} from './testing/reader.ts'

RETRY_AFTER.fill(10)

const large = everyFieldPdf({ weight: 140_000 })
const tryAgain = page.getByRole('button', { name: 'Try again' })

async function openFilled(props, how = 'stall') {
  const url = await serve(large)
  const mounted = await openReader({ src: `${url}?${how}`, range: 'only', ...props })
  await page.getByLabelText('amount').fill('250')
  return { url, ...mounted }
}

test('a page that does not arrive offers another try, and the entries stay', async () => {
  const { url, reader, events, drawn, pageElement, box } = await openFilled()
  await breakFile(url, 'drop')
  reader.goToPage(6)
  await expect.poll(() => pageElement(6).contains(tryAgain.query()), LOADING).toBe(true)
  expect(events.error).toMatchObject([{ fatal: false }])
  expect(await axeViolations(box)).toEqual([])
  await expect(reader.getBytes()).rejects.toMatchObject({ name: 'PdfReaderError', fatal: false })
  await expect.element(tryAgain).toBeVisible()
  await mendFile(url)
  await tryAgain.click()
  await drawn(6)
  expect([reader.error, reader.modified, events.loaded.length]).toEqual([null, true, 1])
  expect((await savedValues(await reader.getBytes())).amount).toBe('250')
})

test('bookmarks that do not arrive leave the pages open, and come with the next try', async () => {
  const padding = ['', ' '.repeat(700_000)]
  const bookmarks = '<</First @bookmark/Last @bookmark>>'
  const objects = {
    padding,
    bookmarks,
    bookmark: '<</Title(Terms)/Parent @bookmarks>>',
    morePadding: padding,
  }
  const bytes = writePdf({ catalog: '/Outlines @bookmarks', objects })
  const url = await serve(bytes)
  const { fetch } = globalThis
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (address, options) => {
    const [first, last] = new Headers(options?.headers).get('Range')?.match(/\d+/g) ?? []
    return first < 701_000 && last > 701_000 ? new Response('', { status: 403 }) : fetch(address, options)
  })
  onTestFinished(() => spy.mockRestore())
  const { reader } = await openReader({ src: `${url}?stall`, range: 'only' })
  expect([reader.outline, reader.error.fatal]).toEqual([[], false])
  spy.mockRestore()
  await tryAgain.click()
  await expect.poll(() => reader.outline).toMatchObject([{ title: 'Terms' }])
})

test('new headers, also as a Headers object, fetch the page that was refused', async () => {
  const { url, reader, props, drawn } = await openFilled({ headers: new Headers({ Authorization: 'old' }) })
  await breakFile(url, 401)
  reader.goToPage(6)
  await expect.poll(() => reader.error, LOADING).toMatchObject({ code: 'unauthorized', fatal: false })
  await mendFile(url)
  props.headers = new Headers({ Authorization: 'new' })
  await drawn(6)
  expect([reader.error, reader.modified]).toEqual([null, true])
})

test('a silent server ends in an error, and a token that came meanwhile is tried', async () => {
  const url = await serve(large)
  await breakFile(url, 'hang', 1)
  const silent = mountReader({ src: url, timeout: 200 })
  await silent.status('error')
  expect(silent.events.error).toMatchObject([{ code: 'network', reason: 'stalled' }])

  await breakFile(url, 'hang', 1)
  const { props, status } = mountReader({ src: `${url}?token=new`, timeout: 1500 })
  await expect.poll(() => requestsFor(url)).toHaveLength(2)
  props.headers = new Headers({ Authorization: 'new' })
  await status('ready')
})

test('a token that came while the sign-in page was being read is tried', async () => {
  const { fetch } = globalThis
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementationOnce(async () => {
    await nextTick()
    props.headers = { Authorization: 'new' }
    return new Response('<!doctype html><title>Sign in</title>')
  })
  onTestFinished(() => spy.mockRestore())
  await fetch('/__files/private.pdf', { method: 'PUT', body: everyFieldPdf() })
  const { props, events, status } = mountReader({ src: '/__files/private.pdf?token=new' })
  await status('ready')
  expect(events.error).toEqual([])
})

test.for([
  ['of its length', 'stall', 140_000],
  ['that may be cached', 'stall&cached', 140_000],
  ['that is shorter', 'stall', 90_000],
])('a new edition %s is not mixed with the old, and takes the entries over', async ([, how, weight]) => {
  const { url, reader, events } = await openFilled({}, how)
  const content = (number) => `BT /F 24 Tf 72 742 Td (Leaf ${number}) Tj ET`
  await fetch(url, { method: 'PUT', body: everyFieldPdf({ weight, content }) })
  await expect(reader.getText(11)).rejects.toMatchObject({ reason: 'replaced' })
  await tryAgain.click()
  await expect.poll(() => events.loaded.length, LOADING).toBe(2)
  expect([await reader.getText(1), await reader.getText(11)]).toEqual(['Leaf 1', 'Leaf 11'])
  expect([(await reader.getFields()).amount, reader.modified]).toEqual(['250', true])
})

test("another try and a reload ask the server, not the browser's cache", async () => {
  const url = await serve(new TextEncoder().encode('<!doctype html><title>Sign in</title>'))
  const { reader, status } = mountReader({ src: `${url}?cached` })
  await status('error')
  for (const [pages, load] of [
    [2, reader.retry],
    [3, reader.reload],
  ]) {
    await fetch(url, { method: 'PUT', body: writePdf({ pages }) })
    load()
    await expect.poll(() => reader.pageCount, LOADING).toBe(pages)
  }
})

test.each([
  ['compressed on another origin', async (url) => `${await elsewhere(url)}?gzip&held`],
  ['on another origin, by ranges', async (url) => `${await elsewhere(url)}?stall`],
  ['behind a single-use link', (url) => `${url}?once&held`],
  ['behind a single-use link, though only ranges are wanted', (url) => `${url}?once`, 'only'],
  ['from a server that sends only parts', (url) => `${url}?most=500000`],
  ['whose first answer is a part from its middle', (url) => `${url}?most=500000&from=9`],
  ['after a first answer of 503', async (url) => (await breakFile(url, 503, 1), url)],
])('opens a large file %s', async (_, address, range) => {
  const { reader, events } = await openReader({ src: await address(await serve(large)), range })
  expect([await reader.getText(12), events.error]).toEqual(['Page 12', []])
  expect((await reader.getBytes()).every((byte, index) => byte === large[index])).toBe(true)
})

test('a part whose place in the file is hidden is called incomplete', async () => {
  const { events, status } = mountReader({ src: `${await elsewhere(await serve(large))}?most=5000&from=9` })
  await status('error')
  expect(events.error).toMatchObject([{ code: 'truncated' }])
})

test('the end of an earlier upload does not mark entries that were carried into a replaced file', async () => {
  const { props, reader, events, drawn } = await openReader({ src: everyFieldPdf(), range: 'only' })
  await reader.getBytes()
  const url = await serve(large)
  props.src = `${url}?stall`
  await expect.poll(() => events.loaded.length, LOADING).toBe(2)
  await drawn()
  await page.getByLabelText('amount').fill('250')
  await fetch(url, { method: 'PUT', body: large })
  await expect(reader.getText(6)).rejects.toMatchObject({ reason: 'replaced' })
  reader.retry()
  await expect.poll(() => events.loaded.length, LOADING).toBe(3)
  reader.markSaved()
  expect(reader.modified).toBe(true)
})

test('names bare base64, and opens it as a data address', async () => {
  const base64 = btoa(String.fromCharCode(...everyFieldPdf()))
  const { props, events, status } = mountReader({ src: base64 })
  await status('error')
  expect(events.error).toMatchObject([{ code: 'source', message: expect.stringContaining('base64') }])
  props.src = `data:application/pdf;base64,${base64}`
  await status('ready')
})

test('closing at any moment throws nothing and leaves nothing', async () => {
  const thrown = []
  const listening = new AbortController()
  onTestFinished(() => listening.abort())
  for (const type of ['error', 'unhandledrejection'])
    addEventListener(type, (event) => thrown.push(event.reason ?? event.message), listening)
  const workers = trackWorkers()
  const leftovers = () => document.querySelectorAll('body > canvas, body > div > svg, .page').length
  await expect.poll(leftovers).toBe(0)

  const moments = [
    (_, url) => expect.poll(() => requestsFor(url), LOADING).toSatisfy((log) => log.length > 1),
    ({ reader }) => expect.poll(() => reader.pageCount, { ...LOADING, interval: 1 }).toBe(12),
    ({ find }) => expect.poll(() => find('canvas'), { ...LOADING, interval: 1 }).toBeTruthy(),
    async ({ reader, status }, url) => {
      await status('ready')
      await breakFile(url, 'hang')
      reader.search('page')
      reader.goToPage(7)
      void reader.print()
      void reader.download()
      await expect.poll(() => reader.printProgress).not.toBeNull()
    },
  ]
  for (const reach of moments) {
    const url = await serve(large)
    const mounted = mountReader({ src: `${url}?stall`, sidebar: 'thumbnails' })
    await reach(mounted, url)
    mounted.props.src = null
    await expect.poll(() => workers.size).toBe(0)
    expect([mounted.scroller().children.length, mounted.find('iframe'), mounted.events.error]).toEqual([
      0,
      null,
      [],
    ])
    mounted.wrapper.unmount()
  }
  expect([thrown, leftovers()]).toEqual([[], 0])
})

test('a search that waits for a missing page does not claim that there are no matches', async () => {
  const { url, reader } = await openFilled()
  await breakFile(url, 401)
  reader.goToPage(6)
  reader.search('Page')
  await expect.poll(() => reader.error, LOADING).toMatchObject({ code: 'unauthorized' })
  // Nothing tells when pdf.js, which starts after a pause, has been through the pages that it has.
  await new Promise((resolve) => setTimeout(resolve, 1000))
  expect(reader.matches).toEqual({ current: 0, total: 0, pending: true })
  await mendFile(url)
  reader.retry()
  await expect.poll(() => reader.matches, LOADING).toEqual({ current: 6, total: 12, pending: false })
})

test('null stands for no headers, and one that cannot be sent is named as the cause', async () => {
  const src = await serve(writePdf())
  await openReader({ src, headers: null, credentials: null })
  const { status, events } = mountReader({ src, headers: { 'X-User': 'Łukasz' } })
  await status('error')
  expect(events.error).toMatchObject([{ code: 'source', reason: 'headers' }])
})
