import { decodePDFRawStream, PDFDocument, PDFName, PDFRawStream, PDFString } from '@cantoo/pdf-lib'
import Dialog from '@strapvue/ui/overlays/Dialog.vue'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations } from '../../../tests/testing/browser.ts'
import { breakLines } from './edit/text.ts'
import { addAnnotation, addOutline, lockedPdf, makePdf } from './testing/documents.ts'
import { dragThrough, imageFile, openEditor, pick, pointIn, savedMarks } from './testing/editing.ts'
import { everyFieldPdf, savedValues, widget, writePdf } from './testing/forms.ts'
import { inkOf } from './testing/ink.ts'
import { catchDownloads, LOADING, openReader, printedPage, trackWorkers } from './testing/reader.ts'

const dialogButton = (name) => page.getByRole('button', { name, exact: true })

async function reopen({ props, events, drawn }, src, more) {
  const before = events.loaded.length
  Object.assign(props, { src, ...more })
  await expect.poll(() => events.loaded.length, LOADING).toBe(before + 1)
  await drawn()
}

function colourAt(canvas, across, down) {
  const [x, y] = [across * canvas.width, down * canvas.height]
  return [...canvas.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3)]
}

test('every kind of mark is made, listed, printed, saved and undone, with a text box still open', async () => {
  const src = await makePdf({ pages: 2 })
  const editor = await openEditor({ src, fit: 'page', height: 700 })
  const { reader, use, at, find, marks, box, button } = editor
  const word = find('.textLayer span')
  await use('Highlight')
  await dragThrough([pointIn(word, 0.02), pointIn(word, 0.4), pointIn(word, 0.74)])
  await dragThrough([at(0.6, 0.1), at(0.7, 0.12), at(0.8, 0.14)], 'touch')
  await use('Draw')
  editor.restyle('Colour', '#ff0000')
  editor.restyle('Size in points', '12')
  await dragThrough([at(0.2, 0.8), at(0.3, 0.8), at(0.4, 0.8)], 'pen')
  pick(find('.sv-pdf-edit-bar input[type=file]'), await imageFile('#00ff00'))
  await expect.poll(marks).toHaveLength(4)
  await userEvent.keyboard('{ArrowUp}{ArrowUp}{Shift>}{ArrowRight}{/Shift}')
  await use('Add text')
  await dragThrough([at(0.2, 0.3)])
  await userEvent.keyboard('Paid (in €){Enter}per cheque')
  expect([reader.modified, reader.page, reader.rotation]).toEqual([true, 1, 0])

  const bytes = await reader.getBytes()
  const [saved, second] = await savedMarks(bytes)
  expect(saved).toMatchObject([
    { type: 'Highlight', text: 'Page' },
    { type: 'Highlight', text: undefined },
    { type: 'Ink', color: [1, 0, 0] },
    { type: 'Stamp' },
    { type: 'FreeText', text: 'Paid (in €)\nper cheque' },
  ])
  expect([second, bytes.slice(0, src.length)]).toEqual([[], src])
  expect(saved[3].rect[2] - saved[3].rect[0]).toBeCloseTo(95, 1)
  const paper = await printedPage(editor, 1)
  expect([colourAt(paper, 0.3, 0.8), colourAt(paper, 0.7, 0.12)]).toEqual([
    [255, 0, 0],
    [255, 233, 77],
  ])

  reader.setSidebar('thumbnails')
  await page.getByRole('tab', { name: 'Marks' }).click()
  await expect.poll(() => box.querySelectorAll('.sv-pdf-mark-row').length).toBe(5)
  expect(await axeViolations(box)).toEqual([])
  box.querySelectorAll('.sv-pdf-mark-row')[2].click()
  await expect.poll(() => document.activeElement.ariaLabel).toBe('Drawing')
  await userEvent.keyboard('{Delete}')
  expect(marks()).toHaveLength(4)
  await userEvent.keyboard('{Control>}z{/Control}')
  reader.markSaved(bytes)
  expect([marks().length, reader.modified]).toEqual([5, false])
  for (let step = 0; step < 7; step++) button('Undo').element().click()
  expect([await reader.getBytes(), reader.modified, marks()]).toEqual([src, true, []])
  await userEvent.keyboard('{Control>}y{/Control}')
  await expect.poll(marks).toHaveLength(1)
  const russianUndo = { key: 'я', code: 'KeyZ', ctrlKey: true, bubbles: true }
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', russianUndo))
  await expect.poll(marks).toHaveLength(0)
})

test("the file's own marks are moved, restyled, retyped and deleted, and keep what else they hold", async () => {
  const edit = (pdf) => {
    const look = (drawing) => ({
      N: pdf.context.register(pdf.context.stream(drawing, { Subtype: 'Form', BBox: [0, 0, 1, 1] })),
    })
    const add = (entries) => addAnnotation(pdf, 1, { F: 4, ...entries })
    const QuadPoints = [100, 620, 200, 620, 100, 600, 200, 600]
    add({
      Subtype: 'Highlight',
      Rect: [100, 600, 200, 620],
      QuadPoints,
      C: [1, 1, 0],
      Contents: PDFString.of('Check'),
    })
    add({
      Subtype: 'Stamp',
      Contents: PDFString.of('Seal'),
      Rect: [100, 400, 200, 500],
      AP: look('0 0 1 rg 0 0 1 1 re f'),
    })
    add({
      Subtype: 'FreeText',
      Rect: [300, 400, 400, 420],
      DA: PDFString.of('0 g /Helv 10 Tf'),
      Contents: PDFString.of('Draft'),
    })
    add({
      Subtype: 'Ink',
      Rect: [300, 200, 400, 300],
      InkList: [[300, 200, 400, 300]],
      AP: look('1 0 0 rg 0 0 1 1 re f'),
    })
    pdf.getPage(0).node.addAnnot(pdf.context.nextRef())
    add({ Subtype: 'Stamp', F: 132, Rect: [100, 100, 150, 150], AP: look('0 0 1 1 re f') })
  }
  const editor = await openEditor({ src: await makePdf({ pages: 1, edit }), fit: 'page', height: 700 })
  const { reader, marks, at, find, drawn } = editor
  await expect.poll(marks).toHaveLength(5)
  const [highlight, stamp, text, ink, locked] = marks()
  await dragThrough([pointIn(stamp), at(0.5, 0.3), at(0.75, 0.25)])
  await expect.poll(() => find('.sv-pdf-shapes image')).toBeTruthy()
  await dragThrough([pointIn(highlight)])
  editor.restyle('Colour', '#00ff00')
  const inkOfText = async () =>
    (await printedPage(editor, 1)).getContext('2d').getImageData(300, 372, 100, 20).data
  text.focus()
  await userEvent.keyboard('{Enter}')
  expect((await inkOfText()).some((part) => part < 128)).toBe(true)
  await userEvent.fill(find('textarea'), 'Одобрено')
  await userEvent.keyboard('{Escape}')
  expect(find('.sv-pdf-shapes text').textContent).toBe('Одобрено')
  for (const mark of [ink, locked]) {
    mark.focus()
    await userEvent.keyboard('{Delete}')
  }
  const places = [
    [0.25, 0.43],
    [0.57, 0.68],
    [0.75, 0.25],
  ]
  const [white, blue] = [
    [255, 255, 255],
    [0, 0, 255],
  ]
  const coloursOf = (canvas) => places.map((place) => colourAt(canvas, ...place))
  await expect.poll(async () => coloursOf(await drawn())).toEqual([white, white, white])
  expect(coloursOf(await printedPage(editor, 1))).toEqual([white, white, blue])

  await editor.append(writePdf())
  await reader.arrangePages([1])
  reader.setSidebar(null)
  const bytes = await reader.getBytes()
  expect((await savedMarks(bytes))[0]).toMatchObject([
    { type: 'Highlight', text: 'Check', color: [0, 1, 0] },
    { type: 'Stamp' },
    { type: 'FreeText', text: 'Одобрено' },
    { type: 'Stamp' },
  ])
  await reopen(editor, bytes)
  expect([coloursOf(await drawn()), reader.modified]).toEqual([[white, white, blue], false])
  await expect.poll(marks).toHaveLength(4)
  await expect.poll(() => find('.stampAnnotation')).toBeTruthy()
  expect(await axeViolations(editor.box)).toEqual([])
  marks()[2].focus()
  await expect.poll(() => find('.sv-pdf-styles select')?.value).toBe('10')
})

test('a signature is drawn, typed or scanned, and remembered only on request', async () => {
  const KEY = 'strapvue:pdf-signature'
  onTestFinished(() => localStorage.removeItem(KEY))
  const editor = await openEditor({ src: writePdf(), editable: ['signature'], style: 'width: 375px' })
  const { reader, use, marks, find, button } = editor
  expect(button('Draw').query()).toBeNull()
  async function sign(make, finish = 'Place signature') {
    const before = marks().length
    await use('Add a signature')
    await expect.poll(() => document.querySelector('.sv-pdf-pad')).toBeTruthy()
    await make(document.querySelector('.sv-pdf-signing'))
    await dialogButton(finish).click()
    await expect.poll(() => document.activeElement).toBe(marks()[before])
  }
  await sign(async (dialog) => {
    const pad = dialog.querySelector('canvas')
    await dragThrough([pointIn(pad, 0.2, 0.7), pointIn(pad, 0.4, 0.2), pointIn(pad, 0.8, 0.6)], 'touch')
    expect(await axeViolations(dialog)).toEqual([])
  })
  const { width } = marks()[0].getBoundingClientRect()
  const [x, y] = pointIn(find('.sv-pdf-handle'))
  await dragThrough(
    [
      [x, y],
      [x + 20, y],
      [x + 40, y],
    ],
    'touch',
  )
  expect(marks()[0].getBoundingClientRect().width - width).toBeCloseTo(40, 0)
  await sign(async (dialog) => {
    await page.getByLabelText('Use an image').click()
    pick(dialog.querySelector('[type=file]'), new File(['no image'], 'notes.txt'))
    await expect.poll(() => dialog.textContent).toContain('notes.txt cannot be used')
    pick(dialog.querySelector('[type=file]'), await imageFile('white'))
    await expect.poll(() => dialog.querySelector('img')?.naturalWidth).toBe(60)
  })
  expect(localStorage.getItem(KEY)).toBeNull()
  await sign(async () => {
    await page.getByLabelText('Type it').click()
    await page.getByLabelText('Your name').fill('Accounts')
    await page.getByLabelText('Remember it in this browser').click()
  })
  expect(JSON.parse(localStorage.getItem(KEY))).toEqual({
    version: 1,
    image: expect.stringMatching(/^data:image\/png/),
  })
  localStorage.setItem(KEY, JSON.stringify((await import('./testing/fixtures/signature-1.json')).default))
  await sign(() => {}, 'Use this one')
  expect((await savedMarks(await reader.getBytes()))[0]).toMatchObject(
    Array(4).fill({ type: 'Stamp', text: 'Signature' }),
  )
  await use('Add a signature')
  await dialogButton('Forget it').click()
  expect(localStorage.getItem(KEY)).toBeNull()
})

test('pages are moved, deleted, extracted and appended, and take their entries, marks and bookmarks along', async () => {
  const edit = (pdf) => {
    addOutline(pdf, [
      ['First', 1],
      ['Second', 2],
      ['Third', 3],
    ])
    pdf.getForm().createTextField('note').addToPage(pdf.getPage(1), { x: 72, y: 600 })
  }
  const editor = await openEditor({
    src: await makePdf({ edit }),
    sidebar: 'thumbnails',
    fileName: 'Order.pdf',
    height: 760,
    style: 'width: 375px',
  })
  const { reader, use, find, box, pageTexts, button, append, events } = editor
  const downloads = catchDownloads()
  const expectPages = (...numbers) =>
    expect.poll(pageTexts, LOADING).toEqual(numbers.map((one) => (one > 0 ? `Page ${one}` : one)))
  await reader.setFields({ note: 'Kept' })
  await use('Highlight')
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => find('.sv-pdf-grip')).toBeTruthy()
  const bars = [...box.querySelectorAll('.sv-pdf-edit-bar, .sv-pdf-page-tools')]
  expect([bars.map((bar) => bar.scrollWidth - bar.clientWidth), await axeViolations(box)]).toEqual([
    [0, 0],
    [],
  ])

  find('[role=listbox]').focus()
  await userEvent.keyboard('{Alt>}{ArrowDown}{ArrowDown}{/Alt}')
  await expectPages(2, 3, 1)
  expect([reader.page, document.activeElement.role, events.loaded.length]).toEqual([3, 'listbox', 1])
  const rows = box.querySelectorAll('[role=option]')
  await dragThrough(
    [pointIn(rows[1].querySelector('.sv-pdf-grip')), pointIn(rows[0]), pointIn(rows[0], 0.5, 0.3)],
    'touch',
  )
  await expectPages(3, 2, 1)
  await reader.outline[2].go()
  await expect.poll(() => reader.page).toBe(1)

  await userEvent.keyboard('{ArrowDown} {ArrowDown} ')
  await button('Download 2 pages').click()
  await expect.poll(() => downloads, LOADING).toMatchObject([{ name: 'Order (2,3).pdf' }])
  expect((await savedMarks(downloads[0].bytes)).map(({ length }) => length)).toEqual([0, 1])
  expect((await PDFDocument.load(downloads[0].bytes)).getForm().getTextField('note').getText()).toBe('Kept')
  await reader.setFields({ note: 'Later' })
  await button('Delete 2 pages').click()
  await expectPages(3)
  expect([await reader.getFields(), reader.outline.map(({ title }) => title)]).toEqual([{}, ['Third']])
  await button('Delete the page').click()
  await expect.poll(() => box.textContent).toContain('at least one page')
  await button('Undo').click()
  await expectPages(3, 2, 1)
  expect(await reader.getFields()).toEqual({ note: 'Later' })

  for (const [bytes, said] of [
    [new Uint8Array(9), 'is not a PDF'],
    [await lockedPdf('secret'), 'needs a password'],
  ]) {
    await append(bytes)
    await expect.poll(() => box.textContent, LOADING).toContain(`other.pdf ${said}`)
  }
  await append(writePdf({ content: () => 'BT /F 24 Tf 72 700 Td (Delivery) Tj ET' }))
  await expectPages(3, 2, 1, 'Delivery')
  const bytes = await reader.getBytes()
  expect((await savedMarks(bytes)).map(({ length }) => length)).toEqual([0, 0, 1, 0])
  await reader.setFields({ note: 'Last' })
  await button('Undo').click()
  expect(await reader.getFields()).toEqual({ note: 'Last' })
  await button('Redo').click()
  await reader.setFields({ note: 'Later' })
  expect(reader.modified).toBe(true)
  reader.markSaved(bytes)
  expect([reader.modified, reader.fileName, events.error]).toEqual([false, 'Order.pdf', []])
})

test('a reader loads no editing until arrangePages, which keeps layers and descriptions and drops deleted content', async () => {
  const workers = trackWorkers()
  const src = everyFieldPdf({
    catalog: '/Lang(de)/OCProperties<</OCGs[@layer]/D<</OFF[@layer]>>>>',
    resources: '<</Font<</F @font>>/Properties<</L @layer>>>>',
    content: (number) => `BT /F 24 Tf 72 742 Td (Page ${number}) Tj ET /OC/L BDC 0 0 612 400 re f EMC`,
    more: { layer: '<</Type/OCG/Name(Hidden)>>' },
  })
  const { reader, props, find, drawn } = await openReader({ src })
  expect([workers.size, find('.sv-pdf-editing')]).toEqual([1, null])
  for (const wrong of [[], [0], [13], [1, 1], [1.5], ['1'], null])
    await expect(reader.arrangePages(wrong)).rejects.toThrow('page numbers from 1 to 12')
  expect(reader.modified).toBe(false)
  await reader.setFields({ 'buyer.name': 'Accounts', plan: 'Trial' })
  void reader.arrangePages([3, 9, 1])
  const bytes = await reader.getBytes()
  expect([reader.pageCount, await reader.getText(1), reader.modified]).toEqual([3, 'Page 3', true])
  expect(await savedValues(bytes)).toMatchObject({ 'buyer.name': 'Accounts', plan: 'Trial', amount: '100' })
  expect(inkOf(await drawn(reader.page)).ratio).toBeLessThan(0.05)
  await reader.arrangePages([2])
  const { catalog, context } = await PDFDocument.load(await reader.getBytes())
  const pages = context
    .enumerateIndirectObjects()
    .filter(([, one]) => one.get?.(PDFName.of('Type')) === PDFName.of('Page'))
  expect([catalog.lookup(PDFName.of('Lang')).decodeText(), pages.length]).toEqual(['de', 1])
  props.src = null
  await expect.poll(() => workers.size).toBe(0)
})

test('permissions limit the tools, and encryption outlasts every change', async () => {
  const encrypted = (permissions, userPassword) =>
    makePdf({ edit: (pdf) => pdf.encrypt({ userPassword, ownerPassword: 'owner', permissions }) })
  const editor = await openEditor({ src: await encrypted({}) })
  const { reader, box, button, use, append } = editor
  await expect.poll(() => box.textContent).toContain('restricts changes')
  const disabled = ['Highlight', 'Add a signature', 'Arrange pages', 'Print'].map(
    (name) => button(name).element().disabled,
  )
  expect(disabled).toEqual([true, true, true, false])
  await expect(reader.arrangePages([1])).rejects.toThrow('does not permit')

  const all = { annotating: true, documentAssembly: true }
  await reopen(editor, await encrypted(all, 'secret'), { password: 'secret' })
  await use('Add text')
  await userEvent.keyboard('{Enter}Confidential')
  await append(await encrypted(all))
  await expect.element(page.getByText('other.pdf is encrypted', { exact: false })).toBeVisible()
  await dialogButton('Continue anyway').click()
  await reader.arrangePages([4, 1])
  const bytes = await reader.getBytes()
  await expect(PDFDocument.load(bytes)).rejects.toThrow('encrypted')
  expect(new TextDecoder('utf-16be').decode(bytes) + new TextDecoder('utf-16le').decode(bytes)).not.toContain(
    'Confidential',
  )
  await reopen(editor, bytes, { page: 2, sidebar: null })
  await expect.poll(() => editor.marks()[0]?.ariaLabel).toBe('Text box: Confidential')
})

test('warns before a change to a digitally signed file, even one without SigFlags, and before the tab is closed', async () => {
  const objects = {
    field: widget(1, 0, '/FT/Sig/T(seal)/V @seal'),
    seal: '<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/adbe.pkcs7.detached/ByteRange[0 100 200 100]/Contents<3082>>>',
  }
  const { reader, use, button } = await openEditor({
    src: writePdf({ pages: 2, fields: '@field', annots: { 1: '@field' }, objects }),
  })
  const mayClose = () => dispatchEvent(new Event('beforeunload', { cancelable: true }))
  const refused = expect(reader.arrangePages([2, 1])).rejects.toMatchObject({ name: 'AbortError' })
  await expect.element(page.getByText('no longer valid', { exact: false })).toBeVisible()
  await dialogButton('Cancel').click()
  await refused
  expect([reader.modified, mayClose()]).toEqual([false, true])
  await use('Draw')
  await expect.element(page.getByText('will not cover your marks', { exact: false })).toBeVisible()
  await dialogButton('Continue anyway').click()
  await expect.element(button('Draw')).toHaveAttribute('aria-pressed', 'true')
  await expect.poll(() => document.activeElement.className).toContain('sv-pdf-scroller')
  await userEvent.keyboard('{Enter}')
  expect(reader.modified).toBe(true)
  await expect.poll(mayClose).toBe(false)
})

test("an image dropped on a page is that reader's, and one dropped elsewhere is the app's", async () => {
  const [one, other] = await Promise.all([1, 2].map(() => openEditor({ src: writePdf(), height: 300 })))
  await one.use('Add text')
  const onDrop = vi.fn()
  document.addEventListener('drop', onDrop)
  onTestFinished(() => document.removeEventListener('drop', onDrop))
  const dataTransfer = new DataTransfer()
  dataTransfer.items.add(await imageFile('red', 'image/jpeg'))
  const drop = (target) =>
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  expect([drop(document.body), drop(other.pageElement(1)), onDrop.mock.calls.length]).toEqual([
    true,
    false,
    1,
  ])
  await expect.poll(other.marks).toHaveLength(1)
  expect([one.marks(), one.reader.modified, other.reader.modified]).toEqual([[], false, true])
  other.props.editable = false
  await expect.poll(() => other.find('.sv-pdf-edit-bar')).toBeNull()
  expect([!!other.find('.sv-pdf-shapes image'), drop(other.pageElement(1))]).toEqual([true, true])

  one.scroller().focus()
  await userEvent.keyboard('{Enter}Short')
  await userEvent.fill(one.find('textarea'), 'Line\n'.repeat(80))
  expect([one.find('textarea').value, one.box.textContent]).toEqual([
    'Short',
    expect.stringContaining('no room'),
  ])
  // Unassigned, so no device has a font for it.
  await userEvent.fill(one.find('textarea'), 'Łódź \u{50000}')
  expect([one.find('textarea').value, one.box.textContent]).toEqual([
    'Short',
    expect.stringContaining('cannot be saved: \u{50000}'),
  ])
})

test('a text box stays open while the pages change, and one of the file keeps its width', async () => {
  const note =
    '<</Subtype/FreeText/Rect[100 600 200 660]/DA(/F 10 Tf)/Contents(Words that fill more than one line)>>'
  const src = writePdf({ pages: 3, annots: { 1: '@note' }, objects: { note } })
  const { reader, marks, find } = await openEditor({ src, fit: 'page' })
  await expect.poll(marks).toHaveLength(1)
  marks()[0].focus()
  await userEvent.keyboard('{Enter}{Control>}{End}{/Control}')
  const box = find('textarea')
  let typed = ''
  let changing = true
  const changed = reader.arrangePages([2, 3, 1]).finally(() => (changing = false))
  do {
    await userEvent.keyboard(' p')
    typed += ' p'
  } while (changing && typed.length < 400)
  await changed
  await userEvent.keyboard(' end')
  expect(document.activeElement).toBe(box)
  const [, , [{ text, rect }]] = await savedMarks(await reader.getBytes())
  expect(text).toBe(`Words that fill more than one line${typed} end`)
  expect(rect[2] - rect[0]).toBeLessThan(105)
  await reader.arrangePages([1, 2])
  await expect.poll(() => find('textarea')).toBeNull()
})

test('a soft hyphen and a control character are not drawn', () => {
  expect(breakLines('Liefer\xADschein\v7', 12, 500)).toEqual(['Lieferschein 7'])
})

test('what only a deleted page draws leaves the file, though all pages list it', async () => {
  const form = (drawing) => ['/Subtype/Form/BBox[0 0 612 792]/Resources @shared', drawing]
  const src = writePdf({
    pages: 2,
    resources: ' @shared',
    objects: {
      shared: '<</Font<</F @font>>/XObject<</Frame @frame/Our#20logo @logo/Salary @salary/Seal @seal>>>>',
      frame: form('/Our#20logo Do'),
      logo: form('BT /F 24 Tf 72 700 Td (Logo) Tj ET'),
      salary: form('BT /F 24 Tf 72 600 Td (Salary) Tj ET'),
      seal: form('0 0 9 9 re f'),
      look: form('/Seal Do'),
      stamp: '<</Subtype/Stamp/Rect[0 0 50 50]/AP<</N @look>>>>',
    },
    annots: { 1: '@stamp' },
    content: (number) => (number === 1 ? '/Frame Do' : '/Frame Do /Salary Do'),
  })
  const { reader } = await openReader({ src })
  await reader.arrangePages([1])
  const { context } = await PDFDocument.load(await reader.getBytes())
  const drawings = context
    .enumerateIndirectObjects()
    .filter(([, object]) => object instanceof PDFRawStream)
    .map(([, stream]) => new TextDecoder().decode(decodePDFRawStream(stream).decode()))
    .join()
  expect(drawings).toContain('0 0 9 9 re f')
  expect(drawings).not.toContain('Salary')
  expect(await reader.getText(1)).toBe('Logo')
})

test('a dialog asks before it discards a mark, and Escape first puts the mark down', async () => {
  const around = (reader) => h(Dialog, { open: true, title: 'Invoice' }, () => reader)
  const { use, reader } = await openEditor({ src: writePdf(), height: 400 }, { around })
  await use('Draw')
  await userEvent.keyboard('{Enter}{Escape}')
  expect([reader.modified, dialogButton('Keep editing').query()]).toEqual([true, null])
  await userEvent.keyboard('{Escape}')
  await dialogButton('Keep editing').click()
})

test('prints the layers that a document switches for paper', async () => {
  const layer = (state) => `<</Type/OCG/Name(Layer)/Usage<</Print<</PrintState/${state}>>>>>>`
  const names = ['copy', 'unlisted', 'screen']
  const mounted = await openReader({
    src: writePdf({
      objects: { copy: layer('ON'), unlisted: layer('ON'), screen: layer('OFF') },
      catalog:
        '/OCProperties<</OCGs[@copy @unlisted @screen]/D<</OFF[@copy @unlisted]/AS[<</Event/Print/Category[/Print]/OCGs[@copy @screen]>>]>>>>',
      resources: `<</Properties<<${names.map((name) => `/${name} @${name}`).join('')}>>>>`,
      content: () =>
        names.map((name, index) => `/OC/${name} BDC ${index * 204} 0 204 792 re f EMC`).join('\n'),
    }),
  })
  const shown = (canvas) => names.filter((_, index) => colourAt(canvas, (index + 0.5) / 3, 0.5)[0] === 0)
  expect([shown(await mounted.drawn()), shown(await printedPage(mounted, 1))]).toEqual([['screen'], ['copy']])
})
