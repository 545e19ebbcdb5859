import { expect, test } from 'vitest'
import { inkOf } from './testing/ink.ts'
import { openReader } from './testing/reader.ts'

const response = await fetch('/__samples/manifest.json')
const samples = response.ok ? await response.json() : []

const normalize = (text) => text.normalize('NFKC').replace(/\s+/g, '')
const countItems = (items) => items.reduce((sum, item) => sum + 1 + countItems(item.children), 0)

if (!response.ok) test.skip('real documents, which need the folder ../shared/pdf-samples')

for (const {
  file,
  password,
  pages,
  firstPageText = '',
  inkRatio,
  outlineItems = 0,
  labels = null,
} of samples)
  test(`${file} agrees with Poppler and qpdf`, async () => {
    const { reader, events, drawn, pageElement } = await openReader({ src: `/__samples/${file}`, password })
    expect([reader.pageCount, countItems(reader.outline), reader.pageLabels]).toEqual([
      pages,
      outlineItems,
      labels,
    ])
    expect(normalize(pageElement(1).textContent)).toContain(normalize(firstPageText))
    // The reference has fewer pixels, so thin lines weigh more in it; and form fields are not on the canvas.
    const { ratio } = inkOf(await drawn())
    expect(ratio).toBeGreaterThan(inkRatio < 0.005 ? 0 : inkRatio / 3)
    expect(ratio).toBeLessThan(inkRatio * 1.5 + 0.02)
    expect(events.error).toEqual([])
  })
