import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, nextTick } from 'vue'
import { addLink, addRomanLabels, destination, makePdf, rotatedPdf } from './testing/documents.ts'
import { inkOf } from './testing/ink.ts'
import { mountReader, openReader, setPixelRatio, settle } from './testing/reader.ts'

const fifty = await makePdf({ pages: 50, edit: (pdf) => addLink(pdf, 0, { Dest: destination(pdf, 40, 60) }) })
const pageBox = page.getByRole('textbox', { name: 'Page' })

describe('the current page', () => {
  test('opens at the given page, and reports each real change once, whatever caused it', async () => {
    const { props, events, reader, scroller, pageElement, topOf } = await openReader(
      { src: fifty, page: 7 },
      { models: ['page'] },
    )
    expect(topOf(7)).toBe(12)
    expect(pageElement(1).querySelector('canvas')).toBeNull()

    scroller().scrollTop = pageElement(8).offsetTop + 30
    await expect.poll(() => props.page).toBe(8)
    await settle()
    expect(topOf(8)).toBe(-30)
    await page.getByRole('button', { name: 'Next page' }).click()
    props.page = 45
    await settle()
    expect(topOf(45)).toBe(12)
    reader.goToPage(45)
    reader.setZoom(0.25)
    reader.rotate()
    reader.setTwoPage(true)
    await settle()
    reader.goToPage(50)
    await settle()
    expect(events['page-changed']).toEqual([8, 9, 45, 50])
    expect(events['update:page']).toEqual([8, 9, 50])
  })

  test('corrects a page beyond the end', async () => {
    const { props, events } = await openReader({ src: fifty, page: 99 }, { models: ['page'] })
    expect(props.page).toBe(50)
    props.page = 60
    await expect.poll(() => props.page).toBe(50)
    expect(events['page-changed']).toEqual([])
  })

  test('is not dragged back by a parent that answers late', async () => {
    const answers = []
    const { props, reader, events } = await openReader({
      src: fifty,
      page: 1,
      'onUpdate:page': (to) => answers.push(to),
    })
    for (const to of [2, 3, 4]) await nextTick(reader.goToPage(to))
    for (const answer of [...answers]) await nextTick(void (props.page = answer))
    expect(events['page-changed']).toEqual([2, 3, 4])
  })

  test('follows a link to a far page without touching the address', async () => {
    const { events, find, topOf, drawn } = await openReader({ src: fifty })
    const address = location.href
    await page.getByRole('link', { name: 'Link within the document' }).click()
    await drawn(40)
    await settle()
    // The link leads to the foot of page 40, so that more of page 41 is in view.
    expect(topOf(41)).toBeLessThan(120)
    expect(events['page-changed']).toEqual([40])
    expect(location.href).toBe(address)
    expect(document.activeElement).toBe(find('.sv-pdf-scroller'))
  })

  test('takes labels in the page box, and visibly refuses junk', async () => {
    const { reader } = await openReader({
      src: await makePdf({ pages: 8, edit: (pdf) => addRomanLabels(pdf, 4) }),
    })
    const enter = async (text) => (await pageBox.fill(text), userEvent.keyboard('{Enter}'))
    await enter('IV')
    expect(reader.page).toBe(4)
    await expect.element(pageBox).toHaveValue('iv')
    await enter('2')
    expect(reader.page).toBe(6)
    for (const junk of ['abc', '0', '9', '1.5', '']) {
      await enter(junk)
      await expect.element(pageBox).toHaveAccessibleDescription('Enter a page from 1 to 8')
      expect(reader.page).toBe(6)
    }
    await userEvent.keyboard('{Escape}')
    await expect.element(pageBox).toHaveValue('2')
  })

  test('never scrolls the page around it', async () => {
    const around = (reader) =>
      h('div', { style: 'position: relative; height: 700px; overflow: auto' }, [
        h('div', { style: 'margin-block: 900px' }, [reader]),
      ])
    const { reader, box, find } = await openReader(
      { src: await makePdf({ pages: 1 }), fit: 'page' },
      { around },
    )
    reader.goToPage(1)
    reader.search('page')
    await expect.poll(() => find('.highlight.selected')).toBeTruthy()
    await settle()
    expect([box.firstChild.scrollTop, scrollY]).toEqual([0, 0])
  })
})

describe('zoom, fit and rotation', () => {
  test('are models, and a prop wins over the shared options', async () => {
    const options = { src: fifty, zoom: 2, rotation: 180, height: 300, toolbar: false }
    const { props, pageElement, find, reader } = await openReader(
      { options, rotation: 0 },
      { models: ['zoom', 'fit', 'rotation'] },
    )
    expect([pageElement(1).offsetWidth, find('.sv-pdf').offsetHeight, find('.sv-pdf-bar')]).toEqual([
      1632,
      300,
      null,
    ])
    expect(reader.rotation).toBe(0)

    props.fit = 'height'
    await expect.poll(() => Math.abs(pageElement(1).offsetHeight - 274)).toBeLessThan(2)
    await expect.poll(() => props.zoom).toBeCloseTo(274 / 1056, 2)
    expect(props.fit).toBe('height')
    props.zoom = 0.5
    await expect.poll(() => props.fit).toBeNull()
    reader.rotate(-90)
    await expect.poll(() => props.rotation).toBe(270)
    expect(pageElement(1).offsetWidth).toBe(528)
  })

  test('a zoom prop wins over a shared fit', () => {
    expect(mountReader({ options: { fit: 'page' }, zoom: 2 }).reader).toMatchObject({ zoom: 2, fit: null })
  })

  test('follows the width both ways, at two canvas pixels for each CSS pixel', async () => {
    await setPixelRatio(2)
    const { box, pageElement, scroller, topOf } = await openReader({ src: fifty, page: 20 })
    for (const width of [1000, 400]) {
      box.style.width = `${width}px`
      await expect
        .poll(() => Math.abs(pageElement(20).offsetWidth - (scroller().clientWidth - 24)))
        .toBeLessThan(3)
      await expect
        .poll(() => pageElement(20).querySelector('canvas')?.width / pageElement(20).offsetWidth)
        .toBeCloseTo(2, 2)
      expect(scroller().scrollWidth).toBe(scroller().clientWidth)
      expect(topOf(20)).toBe(12)
    }
  })

  test.each([0, 90])('keeps text and search marks over the words of a page stored at %i°', async (angle) => {
    const { reader, drawn, find } = await openReader({ src: await rotatedPdf(angle) })
    reader.setZoom(1.5)
    reader.rotate(90)
    reader.search('Page 1')
    await expect.poll(() => find('.highlight.selected')).toBeTruthy()
    const canvas = await drawn()
    const [ink, frame] = [inkOf(canvas), canvas.getBoundingClientRect()]
    const words = {
      left: frame.left + ink.left * frame.width,
      right: frame.left + ink.right * frame.width,
      top: frame.top + ink.top * frame.height,
      bottom: frame.top + ink.bottom * frame.height,
    }
    // The letters are 64 pixels high; their side bearings and the line's leading make up the difference.
    for (const element of [find('.highlight'), find('.highlight').parentElement])
      for (const side of ['left', 'right', 'top', 'bottom'])
        expect(Math.abs(element.getBoundingClientRect()[side] - words[side]), side).toBeLessThan(14)
  })

  test('zooms about the pointer with Ctrl and the wheel, and with a pinch', async () => {
    const { reader, scroller, pageElement } = await openReader({ src: fifty, page: 3 })
    const { left, top } = scroller().getBoundingClientRect()
    const [clientX, clientY] = [Math.round(left + 300), Math.round(top + 200)]
    const underPointer = () => {
      const box = pageElement(3).getBoundingClientRect()
      return [(clientX - box.left) / box.width, (clientY - box.top) / box.height]
    }
    const before = underPointer().map((share) => expect.closeTo(share, 2))
    const fitted = reader.zoom
    const wheel = (ctrlKey) =>
      scroller().dispatchEvent(
        new WheelEvent('wheel', { ctrlKey, deltaY: -100, clientX, clientY, cancelable: true }),
      )
    expect([wheel(false), reader.zoom]).toEqual([true, fitted])
    expect(wheel(true)).toBe(false)
    expect([reader.zoom > fitted * 1.2, reader.fit]).toEqual([true, null])
    expect(underPointer()).toEqual(before)

    const wheeled = reader.zoom
    for (const [type, spread] of [
      ['touchstart', 50],
      ['touchmove', 100],
    ]) {
      const touches = [-1, 1].map(
        (side) =>
          new Touch({ identifier: side + 1, target: scroller(), clientX: clientX + side * spread, clientY }),
      )
      scroller().dispatchEvent(new TouchEvent(type, { touches, cancelable: true }))
    }
    expect(reader.zoom).toBeCloseTo(wheeled * 2, 1)
    expect(underPointer()).toEqual(before)
  })
})

test('an update that the app ignores is undone, but a prop without a listener only says how to start', async () => {
  const held = { page: 2, zoom: 1, rotation: 0, twoPage: false, sidebar: null }
  const deaf = Object.fromEntries(Object.keys(held).map((name) => [`onUpdate:${name}`, () => {}]))
  const free = await openReader({ src: fifty, ...held })
  const bound = await openReader({ src: fifty, ...held, ...deaf })
  for (const { reader } of [free, bound]) {
    reader.goToPage(7)
    reader.setZoom(2)
    reader.rotate()
    reader.setTwoPage(true)
    reader.setSidebar('thumbnails')
  }
  await expect.poll(() => ({ ...bound.reader }), { timeout: 5000 }).toMatchObject(held)
  expect([bound.topOf(2), bound.pageElement(2).offsetWidth]).toEqual([12, 816])
  expect({ ...free.reader }).toMatchObject({
    page: 7,
    zoom: 2,
    rotation: 90,
    twoPage: true,
    sidebar: 'thumbnails',
  })
})

test.each([
  ['display: inline-block', 800],
  ['display: flex', 800],
  ['display: flex; width: 300px', 300],
  ['display: grid; grid-template-columns: 1fr 1fr', 400],
])('has a width inside a plain element in "%s"', (style, width) => {
  const { find } = mountReader({}, { around: (reader) => h('div', { style }, [h('div', [reader])]) })
  expect(find('.sv-pdf').offsetWidth).toBe(width)
})

test('an app holds the reader to some pages by sending it back', async () => {
  const { reader, topOf } = await openReader({
    src: fifty,
    'onUpdate:page': (page) => page > 2 && reader.goToPage(2),
  })
  for (const page of [5, 7]) {
    reader.goToPage(page)
    await expect.poll(() => reader.page).toBe(2)
    expect(Math.abs(topOf(2))).toBeLessThan(20)
  }
})

describe('the current page stays in view as the pages grow', () => {
  test('when the last page is gone to from a much wider one', async () => {
    const src = await makePdf({ pages: 4, edit: (pdf) => pdf.getPage(1).setSize(2400, 792) })
    const { reader, topOf } = await openReader({ src, page: 2 })
    await settle()
    reader.goToPage(4)
    await settle()
    expect([reader.page, topOf(4)]).toEqual([4, 12])
  })

  test('when the last of several pages in view is zoomed', async () => {
    const { reader, topOf } = await openReader({ src: fifty, page: 50, zoom: 0.2 })
    reader.setZoom(2)
    await settle()
    expect([reader.page, topOf(50)]).toEqual([50, 12])
  })

  test('when a page that begins lower down is zoomed', async () => {
    const { reader, topOf, scroller, pageElement } = await openReader({ src: fifty, zoom: 0.25 })
    scroller().scrollTop = pageElement(20).offsetTop - 150
    await expect.poll(() => reader.page).toBe(20)
    reader.setZoom(2)
    await settle()
    expect([reader.page, topOf(20)]).toEqual([20, 150])
  })
})
