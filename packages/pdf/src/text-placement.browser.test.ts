import { PDFHexString, PDFName } from '@cantoo/pdf-lib'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { makePdf } from './testing/documents.ts'
import { openReader } from './testing/reader.ts'

// First in its file, since pdf.js measures the smallest font size only once.
test("keeps the unseen text at its size under the app's rules for the body's children", async () => {
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = 'body > div { height: 100%; min-height: 100vh; padding: 8px }'
  onTestFinished(() => style.remove())
  const { find } = await openReader({ src: await makePdf() })
  await expect.poll(() => find('.textLayer span')).toBeTruthy()
  expect(getComputedStyle(find('.textLayer')).getPropertyValue('--min-font-size')).toBe('1')
})

test('runs an entry in the direction of its script, aligned as the file says', async () => {
  const src = await makePdf({
    edit(pdf) {
      const field = pdf.getForm().createTextField('greeting')
      field.addToPage(pdf.getPage(0), { x: 72, y: 620, height: 24 })
      field.acroField.dict.set(PDFName.of('V'), PDFHexString.fromText('שלום!'))
    },
  })
  const { find } = await openReader({ src })
  const field = () => find('[data-field="greeting"]')
  await expect.poll(() => field() && getComputedStyle(field()).direction).toBe('rtl')
  expect(getComputedStyle(field()).textAlign).toBe('left')
  await userEvent.fill(field(), 'Hello!')
  expect(getComputedStyle(field()).direction).toBe('ltr')
})

test('keeps the unseen text unseen under inherited ways of painting text', async () => {
  const { box, find } = await openReader({ src: await makePdf() })
  box.style.cssText += '-webkit-text-fill-color: red; -webkit-text-stroke: 1px red; text-emphasis: dot red'
  expect(getComputedStyle(find('.textLayer span'))).toMatchObject({
    webkitTextFillColor: 'rgba(0, 0, 0, 0)',
    webkitTextStrokeWidth: '0px',
    textEmphasisStyle: 'none',
  })
})
