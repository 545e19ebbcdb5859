import { PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import {
  addAnnotation,
  addLink,
  chinesePdf,
  cyanPdf,
  dingbatsPdf,
  jpeg2000Pdf,
  makePdf,
  uriAction,
} from './testing/documents.ts'
import { inkOf } from './testing/ink.ts'
import { catchDownloads, openReader, settle } from './testing/reader.ts'

const colourOf = (canvas) => [...canvas.getContext('2d').getImageData(50, 50, 1, 1).data].slice(0, 3)

describe('drawing', () => {
  test('reads Chinese through a character map', async () => {
    const { pageElement } = await openReader({ src: await chinesePdf() })
    expect(pageElement(1).textContent).toBe('中文')
  })

  test.each([true, false])('decodes JPEG 2000 with wasm set to %s', async (wasm) => {
    const { drawn } = await openReader({ src: await jpeg2000Pdf(), wasm })
    expect(colourOf(await drawn())).toEqual([200, 30, 30])
  })

  test('has the standard fonts', async () => {
    const { drawn } = await openReader({ src: await dingbatsPdf() })
    // A star, a disc and a square, all solid.
    expect(inkOf(await drawn()).ratio).toBeGreaterThan(0.08)
  })

  test('converts printing ink through a colour profile', async () => {
    const { drawn } = await openReader({ src: await cyanPdf() })
    // Poppler draws this cyan as 0, 173, 239; pdf.js without its profile as 0, 185, 242.
    const [red, green] = colourOf(await drawn())
    expect([red, Math.abs(green - 173) < 5]).toEqual([0, true])
  })
})

describe('search', async () => {
  const src = await makePdf({
    pages: 30,
    edit(pdf, font) {
      const write = (number, text, y) => pdf.getPage(number - 1).drawText(text, { x: 72, y, size: 14, font })
      write(2, 'Total, subtotal, TOTAL and Café', 600)
      write(25, 'The goods remain ours until payment', 120)
      write(25, 'has been received in full.', 102)
    },
  })

  test('finds a phrase that wraps on a page not drawn yet, as one match with both parts marked', async () => {
    const { reader, events, box, scroller } = await openReader({ src })
    reader.search('until payment has been')
    const marks = () => [...box.querySelectorAll('.highlight.selected')]
    await expect.poll(() => marks().map((mark) => mark.textContent)).toEqual(['until payment', 'has been'])
    await settle()
    expect(reader.matches).toEqual({ current: 1, total: 1, pending: false })
    const frame = scroller().getBoundingClientRect()
    for (const { top, bottom } of marks().map((mark) => mark.getBoundingClientRect()))
      expect([top > frame.top, bottom < frame.bottom]).toEqual([true, true])
    expect(events['page-changed']).toEqual([25])
  })

  test('counts and steps through matches, by case and by whole words', async () => {
    const { box, scroller } = await openReader({ src })
    const shows = (text) => expect.poll(() => page.getByRole('status').element().textContent).toBe(text)
    scroller().focus()
    await userEvent.keyboard('{Control>}f{/Control}')
    await userEvent.keyboard('total')
    await shows('1 of 3')
    await userEvent.keyboard('{Enter}')
    await shows('2 of 3')
    await userEvent.keyboard('{Shift>}{Enter}{Enter}{/Shift}')
    await shows('3 of 3')
    expect(await axeViolations(box)).toEqual([])
    await page.getByLabelText('Whole words').click()
    await shows('1 of 2')
    await page.getByLabelText('Match case').click()
    await shows('No matches')
    await page.getByLabelText('Find in document').fill('Cafe')
    await shows('1 of 1')
    await userEvent.keyboard('{Escape}')
    await expect.poll(() => box.querySelector('.highlight')).toBeNull()
    expect(document.activeElement).toBe(scroller())
  })
})

test('text can be selected, and Ctrl+A copies every page', async () => {
  await openReader({ src: await makePdf({ pages: 12 }) })
  await page.getByText('Page 1', { exact: true }).tripleClick()
  expect(String(getSelection()).trim()).toBe('Page 1')
  const write = vi.spyOn(navigator.clipboard, 'write').mockResolvedValue()
  await userEvent.keyboard('{Control>}ac{/Control}')
  const [[item]] = write.mock.lastCall
  expect(await (await item.getType('text/plain')).text()).toMatch(/^Page 1\n.*\nPage 12$/s)
  write.mockRestore()
})

test('runs no script, links only safe schemes, and keeps a title as text', async () => {
  const title = '<img src=x onerror="window.pdfRan = 1">'
  const script = { S: 'JavaScript', JS: PDFString.of('this.getField("a").value = "ran"; app.alert(1)') }
  const src = await makePdf({
    edit(pdf) {
      pdf.setTitle(title)
      pdf.getForm().createTextField('a').addToPage(pdf.getPage(0), { x: 350, y: 600 })
      pdf.catalog.set(PDFName.of('OpenAction'), pdf.context.obj(script))
      addLink(pdf, 0, uriAction('https://example.com/terms'))
      addLink(pdf, 1, uriAction('javascript:window.pdfRan=1'))
      addLink(pdf, 2, uriAction('file:///report.pdf'))
      addLink(pdf, 3, { A: script })
    },
  })
  const { box, find } = await openReader({ src })
  await expect.poll(() => find('.annotationLayer a')).toBeTruthy()
  const links = [...box.querySelectorAll('a[href]')].map(({ href, target, rel }) => ({ href, target, rel }))
  expect(links).toEqual([
    { href: 'https://example.com/terms', target: '_blank', rel: 'noopener noreferrer nofollow' },
  ])
  expect(find('.sv-pdf-title').textContent).toBe(title)
  expect([find('img'), window.pdfRan, find('.annotationLayer input').value]).toEqual([null, undefined, ''])
})

test('shows a note with its icon and its text', async () => {
  const note = {
    Subtype: 'Text',
    Name: 'Comment',
    Rect: [300, 650, 330, 680],
    Contents: PDFString.of('Check this'),
  }
  const { find } = await openReader({ src: await makePdf({ edit: (pdf) => addAnnotation(pdf, 1, note) }) })
  await page.getByAltText('Note').click()
  await expect.element(page.getByText('Check this')).toBeVisible()
  await expect.poll(() => find('img').naturalWidth).toBeGreaterThan(0)
  expect(find('img').src).toMatch(/annotation-comment\.svg(\?|$)/)
})

test('saves filled form fields with the download, and keeps them out of a surrounding form', async () => {
  const src = await makePdf({
    pages: 20,
    edit(pdf) {
      pdf.getForm().createTextField('signer').addToPage(pdf.getPage(0), { x: 72, y: 620, height: 24 })
      pdf
        .getForm()
        .createCheckBox('agreed')
        .addToPage(pdf.getPage(0), { x: 72, y: 570, width: 20, height: 20 })
    },
  })
  const files = catchDownloads()
  const { reader, find, box, drawn } = await openReader(
    { src, fileName: 'contract' },
    { around: (inner) => h('form', [inner]) },
  )
  await page.getByLabelText('signer').fill('Accounts')
  await page.getByLabelText('agreed').click()
  expect([reader.modified, [...new FormData(find('form'))]]).toEqual([true, []])
  expect(await axeViolations(box)).toEqual([])
  reader.goToPage(20)
  await drawn(20)
  reader.goToPage(1)
  await expect.element(page.getByLabelText('signer')).toHaveValue('Accounts')

  await page.getByRole('button', { name: 'Download' }).click()
  await expect.poll(() => files[0]?.name).toBe('contract.pdf')
  const form = (await PDFDocument.load(files[0].bytes)).getForm()
  expect([form.getTextField('signer').getText(), form.getCheckBox('agreed').isChecked()]).toEqual([
    'Accounts',
    true,
  ])
  expect(reader.modified).toBe(false)
})

test('printing shows its progress and can be cancelled', async () => {
  const { reader, find, events } = await openReader({ src: await makePdf({ pages: 300 }) })
  await page.getByRole('button', { name: 'Print' }).click()
  await expect.poll(() => Number(find('[role=progressbar]')?.ariaValueNow)).toBeGreaterThan(0)
  const print = vi.spyOn(find('iframe').contentWindow, 'print')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await settle()
  expect([reader.printProgress, find('iframe'), print.mock.calls, events.error]).toEqual([null, null, [], []])
})
