import { PDFDocument, PDFName } from '@cantoo/pdf-lib'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { openEditor } from './testing/editing.ts'
import { widget, writePdf } from './testing/forms.ts'
import { LOADING, openReader, printedPage } from './testing/reader.ts'

const labelled = (ranges) => writePdf({ pages: 3, catalog: ranges && `/PageLabels<</Nums[${ranges}]>>` })

test.each([
  ['0<</S/r>> 1<</S/D/P(A-)/St 5>>', undefined, 'i A-5 A-6 4 5 6'],
  [undefined, '0<</P(Cover)>> 1<</S/R>>', '1 2 3 Cover I II'],
  ['0<</S/r>>', '0<</S/D>>', 'i ii iii 4 5 6'],
])('appending keeps the page labels %s and %s', async (own, other, labels) => {
  const { reader, append } = await openEditor({ src: labelled(own) })
  await append(labelled(other))
  await expect.poll(() => reader.pageLabels?.join(' '), LOADING).toBe(labels)
})

test('fields that no page shows outlast a change of pages, and those of a deleted page do not', async () => {
  const src = writePdf({
    pages: 2,
    fields: '@record @buyer @batch @stale',
    annots: { 1: '@name', 2: '@salary @check @bonus' },
    objects: {
      record: '<</FT/Tx/T(record)/V(4711)>>',
      buyer: '<</T(buyer)/FT/Tx/Kids[@name @key @salary]>>',
      name: widget(1, 0, '/Parent @buyer/T(name)/V(Accounts)'),
      key: '<</Parent @buyer/T(key)/V(K-9)>>',
      salary: widget(2, 0, '/Parent @buyer/T(salary)/V(900)'),
      batch: '<</T(batch)/FT/Tx/Kids[@run @checked]>>',
      run: '<</Parent @batch/T(run)/V(7)>>',
      checked: '<</Parent @batch/T(checked)/V(no)/Kids[@check @stray]>>',
      check: widget(2, 1, '/Parent @checked'),
      bonus: widget(2, 3, '/FT/Tx/T(bonus)/V(50)'),
      stale: widget(2, 3, '/FT/Tx/T(bonus)/V(50)'),
      stray: widget(2, 2, '/Parent @checked'),
    },
  })
  const { reader } = await openReader({ src })
  await reader.arrangePages([2, 1])
  await reader.arrangePages([2])
  const fields = (await PDFDocument.load(await reader.getBytes())).getForm().getFields()
  expect(fields.map((field) => `${field.getName()}=${field.getText()}`).sort()).toEqual([
    'batch.run=7',
    'buyer.key=K-9',
    'buyer.name=Accounts',
    'record=4711',
  ])
})

test('relative links keep their base address', async () => {
  const src = writePdf({ pages: 2, catalog: '/URI<</Base(https://example.com/files/)>>' })
  const { reader } = await openReader({ src })
  await reader.arrangePages([2, 1])
  const { catalog } = await PDFDocument.load(await reader.getBytes())
  expect(String(catalog.lookup(PDFName.of('URI')))).toContain('https://example.com/files/')
})

test('arrangePages takes its list as it is at the call', async () => {
  const { reader } = await openReader({ src: writePdf({ pages: 3 }) })
  const order = [3, 1]
  const arranged = reader.arrangePages(order)
  order.pop()
  await arranged
  expect(reader.pageCount).toBe(2)
})

test('the warning about an appended signature names its file', async () => {
  const { append } = await openEditor({ src: writePdf() })
  const seal = widget(1, 0, '/FT/Sig/T(seal)/V<</Type/Sig/ByteRange[0 1 2 1]/Contents<3000>>>')
  await append(writePdf({ fields: '@seal', annots: { 1: '@seal' }, objects: { seal } }), 'note.pdf')
  await expect.element(page.getByText('note.pdf: This document is digitally signed'), LOADING).toBeVisible()
})

test('a Polish entry in a form without fonts is printed after a change of pages', async () => {
  const src = writePdf({
    pages: 2,
    content: () => '',
    catalog: '/AcroForm<</Fields[@name]>>',
    annots: { 2: '@name' },
    objects: { name: widget(2, 0, '/FT/Tx/T(name)').replace('/MK<</BC[0.5]>>', '') },
  })
  const mounted = await openReader({ src })
  await mounted.reader.setFields({ name: 'Żółć' })
  await mounted.reader.arrangePages([2])
  const canvas = await printedPage(mounted, 1)
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
  expect([data.some((value) => value < 128), mounted.events.error]).toEqual([true, []])
})
