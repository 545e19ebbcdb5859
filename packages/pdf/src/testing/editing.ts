import { PDFDocument, PDFName } from '@cantoo/pdf-lib'
import { expect } from 'vitest'
import { cdp, page } from 'vitest/browser'
import { LOADING, openReader } from './reader.ts'

export async function openEditor(props, options) {
  const mounted = await openReader({ editable: true, ...props }, options)
  await expect.poll(() => mounted.find('.sv-pdf-marks'), LOADING).toBeTruthy()
  return withEditing(mounted)
}

/** A place in the browser's window, of which the test's own is a scaled frame. */
function inWindow([x, y]) {
  const { left, top, width } = frameElement.getBoundingClientRect()
  return { x: left + (x * width) / innerWidth, y: top + (y * width) / innerWidth }
}

/** Presses, moves and releases a real `mouse`, `pen` or `touch`. */
export async function dragThrough(points, pointerType = 'mouse') {
  const places = points.map(inWindow)
  const steps = [...places.map((place, index) => [index ? 1 : 0, place]), [2, places.at(-1)]]
  for (const [phase, place] of steps)
    await (pointerType === 'touch'
      ? cdp().send('Input.dispatchTouchEvent', {
          type: ['touchStart', 'touchMove', 'touchEnd'][phase],
          touchPoints: phase < 2 ? [place] : [],
        })
      : cdp().send('Input.dispatchMouseEvent', {
          type: ['mousePressed', 'mouseMoved', 'mouseReleased'][phase],
          ...{ ...place, pointerType, button: 'left', buttons: phase < 2 ? 1 : 0, clickCount: 1 },
        }))
}

export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect()
  return [left + across * width, top + down * height]
}

export function pick(input, ...files) {
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  input.files = transfer.files
  input.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Its left half has this colour, and its right half is black. */
export async function imageFile(color, type = 'image/png') {
  const pen = new OffscreenCanvas(120, 60).getContext('2d')
  pen.fillRect(0, 0, 120, 60)
  pen.fillStyle = color
  pen.fillRect(0, 0, 60, 60)
  return new File([await pen.canvas.convertToBlob({ type })], 'logo', { type })
}

export function withEditing(mounted) {
  const { box, find, pageElement, reader } = mounted
  const button = (name) => page.elementLocator(box).getByRole('button', { name, exact: true })
  const control = (name) => find(`[aria-label="${name}"]`)
  return {
    ...mounted,
    button,
    marks: () => [...box.querySelectorAll('[data-mark]')],
    /** A place on a page, in shares of its size as it is seen. */
    at: (across, down, number = reader.page) => pointIn(pageElement(number), across, down),
    /** Takes up a tool, without the wait of a real click. */
    async use(name) {
      await expect.poll(() => control(name)?.disabled, LOADING).toBe(false)
      if (control(name).ariaPressed !== 'true') control(name).click()
      await new Promise(requestAnimationFrame)
    },
    restyle(name, value) {
      control(name).value = value
      for (const type of ['input', 'change']) control(name).dispatchEvent(new Event(type, { bubbles: true }))
    },
    async append(bytes, name = 'other.pdf') {
      reader.setSidebar('thumbnails')
      await expect.poll(() => find('.sv-pdf-page-tools input'), LOADING).toBeTruthy()
      pick(find('.sv-pdf-page-tools input'), new File([bytes], name))
    },
    pageTexts: async () => {
      await reader.getText(1)
      return Promise.all(Array.from({ length: reader.pageCount }, (_, index) => reader.getText(index + 1)))
    },
  }
}

/** For each page of a file, its annotations other than fields and links, as pdf-lib reads them. */
export async function savedMarks(bytes) {
  return (await PDFDocument.load(bytes)).getPages().map(({ node, doc }) =>
    (node.Annots()?.asArray() ?? [])
      .map((ref) => doc.context.lookup(ref))
      .map((dict) => {
        const at = (key) => dict.lookup(PDFName.of(key))
        const numbers = (key) =>
          at(key)
            ?.asArray()
            .map((number) => +number.asNumber().toFixed(2))
        return {
          type: at('Subtype').decodeText(),
          text: at('Contents')?.decodeText(),
          rect: numbers('Rect'),
          color: numbers('C'),
        }
      })
      .filter(({ type }) => !['Widget', 'Link'].includes(type)),
  )
}
