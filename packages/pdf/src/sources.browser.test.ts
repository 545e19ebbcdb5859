import { PDFDocument } from '@cantoo/pdf-lib'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { PdfReaderError } from './index.ts'
import { bulkyPdf, lockedPdf, makePdf } from './testing/documents.ts'
import { widget, writePdf } from './testing/forms.ts'
import {
  LOADING,
  mountReader,
  openReader,
  requestsFor,
  serve,
  settle,
  trackWorkers,
} from './testing/reader.ts'

const savedText = async (reader, name) =>
  (await PDFDocument.load(await reader.getBytes())).getForm().getTextField(name).getText()

const three = await makePdf()
const bulky = await bulkyPdf()
const encode = (text) => new TextEncoder().encode(text)

describe('sources', () => {
  test('starts no worker without a source, and then loads each kind of source in place', async () => {
    const workers = trackWorkers()
    const { props, events, box, status, drawn } = mountReader()
    await expect.element(page.getByText('No document to show')).toBeVisible()
    expect(await axeViolations(box)).toEqual([])
    expect(workers.size).toBe(0)

    const padded = new Uint8Array(three.length + 5000)
    padded.set(three, 2500)
    const sources = [
      [await serve(three, 'Caf%C3%A9.pdf'), 'Café.pdf'],
      [new File([three], 'scan.PDF'), 'scan.PDF'],
      [new Blob([three]), 'document.pdf'],
      [three.slice().buffer, 'document.pdf'],
      [padded.subarray(2500, 2500 + three.length), 'document.pdf'],
    ]
    for (const [index, [src, fileName]] of sources.entries()) {
      props.src = src
      await expect.poll(() => events.loaded[index], LOADING).toMatchObject({ pageCount: 3, fileName })
    }
    await drawn()
    expect(box.querySelectorAll('.page')).toHaveLength(3)

    props.src = null
    await status('empty')
    expect(box.querySelector('canvas')).toBeNull()
    await expect.poll(() => workers.size).toBe(0)
    expect(events.error).toEqual([])
  })

  test('leaves bytes from reactive state whole, for a second mount and a second reader', async () => {
    const store = reactive({ bytes: three.slice() })
    const first = await openReader({ src: store.bytes })
    first.wrapper.unmount()
    const readers = await Promise.all([openReader({ src: store.bytes }), openReader({ src: store.bytes })])
    expect(readers.map(({ pageElement }) => pageElement(1).textContent)).toEqual(['Page 1', 'Page 1'])
    expect(store.bytes).toEqual(three)
  })

  test('reports a missing Authorization header, loads once it is given, and keeps the document when it is renewed', async () => {
    const url = await serve(three)
    const { props, events, status } = mountReader({ src: new URL(`${url}?token=Bearer+a`, location.href) })
    await expect.element(page.getByRole('alert')).toMatchTextContent(/may not see this file \(HTTP 401\)/)
    expect(events.error).toMatchObject([{ code: 'unauthorized', status: 401, fatal: true }])

    props.headers = { Authorization: 'Bearer a' }
    await status('ready')
    props.headers = { Authorization: 'Bearer b' }
    props.src = new URL(props.src)
    await settle()
    expect(await requestsFor(url)).toHaveLength(2)
  })

  test('rejects what was asked of a document that is then closed', async () => {
    const { reader, wrapper } = await openReader({ src: three })
    const text = reader.getText(3)
    wrapper.unmount()
    await expect(text).rejects.toThrow('The document was closed.')
  })

  test('sends cookies unless told not to', async () => {
    document.cookie = 'pdf=1; path=/__files'
    const { props, status } = mountReader({ src: `${await serve(three)}?cookie=pdf`, credentials: 'omit' })
    await status('error')
    props.credentials = undefined
    await status('ready')
  })

  test('shows progress while a file arrives', async () => {
    mountReader({ src: `${await serve(bulky)}?stall`, range: false })
    await expect.poll(() => Math.round(page.getByRole('progressbar').query()?.ariaValueNow)).toBe(25)
  })

  test.each(['stall', 'break'])(
    'shows a large file by ranges although its download does %s',
    async (mode) => {
      const { reader, events } = await openReader({ src: `${await serve(bulky)}?${mode}` })
      expect(await reader.getText(3)).toBe('Page 3')
      if (mode === 'break') expect((await reader.getBytes()).length).toBe(bulky.length)
      expect(events.error).toEqual([])
    },
  )

  test('fetches only what is looked at when told to, and the rest for a download', async () => {
    const url = await serve(bulky)
    const { reader } = await openReader({ src: `${url}?stall`, range: 'only' })
    const ranges = (await requestsFor(url)).slice(1).map((range) => range.match(/\d+/g))
    expect(ranges.length).toBeGreaterThan(0)
    expect(ranges.reduce((sum, [first, last]) => sum + (last - first), 0)).toBeLessThan(bulky.length / 10)
    expect((await PDFDocument.load(await reader.getBytes())).getPageCount()).toBe(3)
  })

  test('copes with a server that offers ranges and then ignores them', async () => {
    const { reader } = await openReader({ src: `${await serve(bulky)}?ignore-ranges`, range: 'only' })
    expect(reader.pageCount).toBe(3)
  })
})

describe('faults', () => {
  test.each([
    ['missing', async () => '/__files/nothing.pdf', 'The file was not found (HTTP 404).'],
    ['http', async () => `${await serve(three)}?status=503`, 'The server answered with an error (HTTP 503).'],
    ['network', async () => `${URL.createObjectURL(new Blob([]))}0`, 'The server could not be reached'],
    ['empty', () => serve(new Uint8Array()), 'The file is empty.'],
    ['truncated', async () => three.slice(0, three.length / 2), 'its end is missing'],
    ['truncated', async () => `${await serve(three)}?break`, 'its end is missing'],
    ['web-page', () => serve(encode('<!DOCTYPE html><title>Sign in</title>')), 'This is a web page'],
    ['not-pdf', async () => new File(['PK\x03\x04'], 'report.docx'), 'The file is not a PDF.'],
    ['damaged', async () => encode('%PDF-1.7\nnonsense\n%%EOF'), 'The file is damaged.'],
    ['source', async () => ({ url: '/a.pdf' }), 'The source is not an address'],
  ])('names the cause "%s"', async (code, source, text) => {
    const workers = trackWorkers()
    const { events, status, find } = mountReader({ options: { src: await source() } })
    await status('error')
    expect(find('[role=alert]').textContent).toContain(text)
    expect(events.error.map((error) => [error instanceof PdfReaderError, error.code])).toEqual([[true, code]])
    expect(events.loaded).toEqual([])
    await expect.poll(() => workers.size).toBe(0)
  })

  test('shows what it can of a file that lost its end, with a warning', async () => {
    const whole = await makePdf({ save: { useObjectStreams: false } })
    const { events } = await openReader({ src: whole.slice(0, -12) })
    expect(events.error).toMatchObject([{ code: 'truncated', fatal: false }])
    await expect.element(page.getByRole('alert')).toMatchTextContent(/its end is missing/)
  })

  test('names a page that cannot be read, and shows the others', async () => {
    const src = await makePdf({ edit: (pdf) => pdf.context.assign(pdf.getPage(1).ref, pdf.context.obj(7)) })
    const { events } = await openReader({ src })
    await expect.poll(() => events.error).toMatchObject([{ code: 'page', detail: '2', fatal: false }])
  })

  test.each([
    ['flat', '@page1 @broken @page3 @page4'],
    ['nested', '@branch @page4'],
  ])('a broken entry in a %s page tree costs no other page, field or entry', async (_, kids) => {
    const src = writePdf({
      pages: 4,
      fields: '@late',
      annots: { 3: '@late' },
      objects: {
        pages: `<</Type/Pages/Count 4/Kids[${kids}]>>`,
        branch: '<</Type/Pages/Parent @pages/Count 3/Kids[@page1 @broken @page3]>>',
        broken: 'null',
        late: widget(3, 0, '/FT/Tx/T(late)/V(old)'),
      },
    })
    const { reader, events } = await openReader({ src })
    expect([reader.pageCount, await reader.getText(3)]).toEqual([4, 'Page 3'])
    expect(await reader.getFields()).toEqual({ late: 'old' })
    expect(events.error.at(-1)).toMatchObject({
      code: 'damaged',
      reason: 'fields',
      detail: '2',
      fatal: false,
    })
    await reader.setFields({ late: 'new' })
    expect(await savedText(reader, 'late')).toBe('new')
  })

  test('names a page whose list of fields is corrupt, and saves the entries of the others', async () => {
    const src = writePdf({
      pages: 2,
      fields: '@first',
      annots: { 1: '@first', 2: ']/Annots @list/Other[' },
      objects: { first: widget(1, 0, '/FT/Tx/T(first)'), list: '[ ) ]' },
    })
    const { reader, events } = await openReader({ src })
    await reader.setFields({ first: 'new' })
    expect(events.error).toContainEqual(expect.objectContaining({ reason: 'fields', detail: '2' }))
    expect(await savedText(reader, 'first')).toBe('new')
  })

  test('tries again on request, at the page that was asked for', async () => {
    const url = await serve(new Uint8Array())
    const { reader, box, status } = mountReader({ src: url, page: 2 })
    await status('error')
    expect(await axeViolations(box)).toEqual([])
    await fetch(url, { method: 'PUT', body: three })
    await page.getByRole('button', { name: 'Try again' }).click()
    await status('ready')
    expect([reader.page, reader.error]).toEqual([2, null])
  })

  test('lets slots replace the empty state and the message', async () => {
    const slots = { empty: () => 'Pick an invoice', error: ({ error }) => h('b', error.code) }
    const { props, box } = mountReader({ toolbar: false }, { slots })
    expect(box.textContent).toBe('Pick an invoice')
    props.src = new Blob([])
    await expect.poll(() => box.textContent).toBe('empty')
  })
})

describe('passwords', async () => {
  const locked = await lockedPdf('sesame')
  const field = page.getByLabelText('Password')

  test('asks again after a wrong one, and opens with the right one', async () => {
    const { box, drawn, events } = mountReader({ src: locked })
    await expect.element(field, LOADING).toHaveFocus()
    await userEvent.keyboard('wrong{Enter}')
    await expect.element(field).toHaveAccessibleDescription('That password is wrong. Try again.')
    expect(await axeViolations(box)).toEqual([])
    await expect.element(field).toHaveFocus()
    await userEvent.keyboard('sesame{Enter}')
    await drawn()
    expect(events.error).toEqual([])
  })

  test('stops asking after a cancel, and still takes the password as a prop', async () => {
    const { props, events, status } = mountReader({ src: locked })
    await status('password')
    await page.getByRole('button', { name: 'Cancel' }).click()
    await status('error')
    await settle()
    expect(field.query()).toBeNull()
    expect(events.error).toMatchObject([{ code: 'password' }])
    props.password = 'sesame'
    await status('ready')
  })
})
