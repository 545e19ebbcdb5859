import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib'
import { helveticaWidth } from './edit/helvetica.ts'
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { assetListFile, assetListSource } from '../../../tooling/pdf-assets.ts'
import { PdfReader, usePdfReader } from './index.ts'
import { findPage } from './page-labels.ts'
import { listPages } from './page-range.ts'
import { faultAtStart, isTruncated } from './source/diagnose.ts'
import { responseFileName } from './source/file-name.ts'
import { parseFragment } from './source/fragment.ts'
import { parseZoom } from './zoom.ts'

const encode = (text) => new TextEncoder().encode(text)
import { redirectAssets } from './worker/redirect-assets.ts'

test('an asset whose download breaks off is reported', async () => {
  const body = new ReadableStream({ pull: (controller) => controller.error(new TypeError('cut')) })
  const worker = { fetch: async () => new Response(body), postMessage: vi.fn() }
  vi.stubGlobal('self', worker).stubGlobal('XMLHttpRequest', class {})
  onTestFinished(() => vi.unstubAllGlobals())
  redirectAssets()
  await expect(worker.fetch('/?asset=/78-H.bcmap')).rejects.toThrow('Cannot load 78-H.bcmap')
  expect(worker.postMessage.mock.calls).toEqual([[{ missingAsset: '78-H.bcmap' }]])
})

test('the list of assets is that of the installed pdf.js', () => {
  expect(readFileSync(assetListFile, 'utf8')).toBe(assetListSource())
})

test('the server draws a placeholder and loads no engine', async () => {
  const html = await renderToString(createSSRApp(() => h(PdfReader, { src: '/a.pdf', title: 'Invoice' })))
  expect(html).toMatch(/Invoice.*role="progressbar"/s)
  expect(globalThis.pdfjsLib).toBeUndefined()
})

test('a controller keeps commands until it has a document, and says why it has no bytes', async () => {
  const reader = usePdfReader()
  reader.goToPage(4)
  reader.setZoom(99)
  reader.setRotation(-450)
  expect(reader).toMatchObject({ page: 4, zoom: 10, fit: null, rotation: 270, status: 'empty' })
  expect(() => reader.setFit('wide')).toThrow('not "wide"')
  await expect(reader.getBytes()).rejects.toThrow('no open document')
})

test.each([
  ['https://a.test/x/Q1%20report.pdf?v=2#page=3', null, 'Q1 report.pdf'],
  ['https://a.test/100%.pdf', null, '100%.pdf'],
  ['https://a.test/get', 'inline; filename="a \\"b\\"; c.pdf"', 'a "b"; c.pdf'],
  ['https://a.test/get', "attachment; filename=x.pdf; filename*=UTF-8''%E8%AB%8B%E6%B1%82.pdf", '請求.pdf'],
  ['https://a.test/get', 'attachment; FILENAME=MÃ¼ller.pdf', 'Müller.pdf'],
  ['https://a.test/get', 'attachment; filename="..\\..\\Müller.pdf"', 'Müller.pdf'],
  ['https://a.test/get', 'inline; filename="=?utf-8?B?UHLD?= =?utf-8?B?vGZ1bmcucGRm?="', 'Prüfung.pdf'],
  ['https://a.test/get', 'inline; filename==?ISO-8859-2?Q?Za=B3=B1cznik_1.pdf?=', 'Załącznik 1.pdf'],
  ['https://a.test/get', "inline; filename*=iso-8859-1'de'M%FCller.pdf", 'Müller.pdf'],
  ['https://a.test/get', "inline; filename*=nonsense''a.pdf; filename=b.pdf", 'b.pdf'],
  ['https://a.test/get', 'inline; filename*=M%C3%BCller.pdf', 'Müller.pdf'],
  ['https://a.test/get', 'inline; filename*1="b 5%.pdf"; filename*0*=UTF-8\'\'%C3%A4', 'äb 5%.pdf'],
  ['https://a.test/get', 'inline; filename*0="long "; filename*1=name.pdf', 'long name.pdf'],
  ['https://a.test/get', 'inline; name="filename=x"; xfilename=y; filename = a, b.pdf', 'a, b.pdf'],
  ['https://a.test/get', 'attachment; filename=a.pdf, attachment; filename=a.pdf', 'a.pdf'],
  ['https://a.test/get', "filename='a.pdf'", 'a.pdf'],
  ['https://a.test/b.pdf', 'attachment; filename=""', 'b.pdf'],
  ['data:application/pdf;base64,JVBE/Ri0=', null, ''],
])('the file at %s with %s is called "%s"', (url, disposition, name) => {
  expect(responseFileName(url, disposition)).toBe(name)
})

test('a file is judged by its start and its end', () => {
  expect(
    ['\uFEFF\n%PDF-1.4', '%PD', ' <HTML>', '{"error":1}'].map((text) => faultAtStart(encode(text))),
  ).toEqual([undefined, 'truncated', 'web-page', 'not-pdf'])
  expect(isTruncated(encode(`%PDF-1.4 %%EOF${'\0'.repeat(4000)}`))).toBe(false)
  expect(isTruncated(encode('%PDF-1.4 <</Linearized 1/L 9000>> %%EOF 4 0 obj'))).toBe(true)
})

test('a web page may mention a PDF header, and a PDF may follow stray markup', () => {
  const starts = [
    '<html><body>Sign in to get your %PDF-1.7 file',
    '<html>Warning</html>%PDF-1.7\n%',
    '<html>Warning</html>%PDF-1.7 Scanner\n1 0 obj',
    '%PDF-1.7 <html>',
  ]
  expect(starts.map((text) => faultAtStart(encode(text)))).toEqual([
    'web-page',
    undefined,
    undefined,
    undefined,
  ])
})

test('typed pages and zooms may have spaces and full-width digits', () => {
  expect(
    [' 3 ', '３', 'A-1', '-1', '1e1'].map((text) => findPage({ pageLabels: ['a-1'], pageCount: 20 }, text)),
  ).toEqual([3, 3, 1, undefined, undefined])
  expect(['150', '１５０％', '150\u00A0%', '%150', '0', 'x'].map(parseZoom)).toEqual([
    1.5,
    1.5,
    1.5,
    1.5,
    undefined,
    undefined,
  ])
})

test.each([
  ['page=3&zoom=150,0,700', { page: 3, zoom: 1.5 }],
  ['Page=0&zoom=page-width', { fit: 'width' }],
  ['view=Fit&toolbar=0', { fit: 'page' }],
  ['nameddest=C++%20rules', { destination: 'C++ rules' }],
  ['terms', { destination: 'terms' }],
  ['', {}],
])('the fragment "%s" is read', (fragment, opening) => {
  expect(parseFragment(fragment)).toEqual(opening)
})

test('a page range is listed, or refused with its cause', () => {
  expect(listPages('-2, 4 ,6–7,9-', 10)).toEqual([1, 2, 4, 6, 7, 9, 10])
  expect([listPages([3, 1], 3), listPages(undefined, 2)]).toEqual([
    [3, 1],
    [1, 2],
  ])
  for (const pages of ['', '-', '0', '3-2', '1 2', '4', 'x', [], [1.5], [-1]])
    expect(() => listPages(pages, 3), String(pages)).toThrow('has pages 1 to 3')
})

test('a text box is as wide as Helvetica needs', async () => {
  const font = (await PDFDocument.create()).embedStandardFont(StandardFonts.Helvetica)
  for (const letter of [
    ...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)),
    'Ä',
    '€',
  ])
    expect(helveticaWidth(letter), letter).toBeCloseTo(font.widthOfTextAtSize(letter, 1), 3)
})
