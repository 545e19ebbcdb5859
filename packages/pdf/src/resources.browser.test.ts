import Dialog from '@strapvue/ui/overlays/Dialog.vue'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { addLink, destination, makePdf } from './testing/documents.ts'
import { inkOf } from './testing/ink.ts'
import {
  LOADING,
  mountReader,
  openReader,
  serve,
  setPixelRatio,
  settle,
  trackWorkers,
} from './testing/reader.ts'

const fifty = await makePdf({ pages: 50, edit: (pdf) => addLink(pdf, 0, { Dest: destination(pdf, 40, 60) }) })

describe('resources', () => {
  test('holds few canvases, each within a budget, through 500 pages at pixel ratio 3', async () => {
    await setPixelRatio(3)
    const { reader, box, scroller, drawn, pageElement } = await openReader({
      src: await makePdf({ pages: 500 }),
      zoom: 1.5,
    })
    const first = await drawn(1)
    for (const number of [2, 3, 4, 100, 101, 300, 499]) {
      scroller().scrollTop = pageElement(number).offsetTop
      await drawn(number)
      const canvases = [...box.querySelectorAll('canvas')]
      expect(canvases.length).toBeLessThanOrEqual(10)
      expect(Math.max(...canvases.map(({ width, height }) => width * height))).toBeLessThan(10_100_000)
    }
    scroller().scrollTop = scroller().scrollHeight
    await expect.poll(() => reader.page).toBe(500)
    expect([first.isConnected, first.width]).toEqual([false, 0])
  })

  test('shows the wanted page of a long document before the others are laid out, just where it will be', async () => {
    const { box, drawn, find } = mountReader({ src: await makePdf({ pages: 300 }), page: 120 })
    const seen = await new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        const canvas = find('canvas')
        if (!canvas) return
        observer.disconnect()
        resolve({
          pages: box.querySelectorAll('.page').length,
          place: canvas.getBoundingClientRect(),
          ink: inkOf(canvas),
        })
      }).observe(box, { childList: true, subtree: true })
    })
    const canvas = await drawn(120)
    expect([seen.pages, find('.sv-pdf-first-look')]).toEqual([0, null])
    expect(seen.ink.right).toBeCloseTo(inkOf(canvas).right, 2)
    for (const side of ['top', 'left', 'width'])
      expect(Math.abs(seen.place[side] - canvas.getBoundingClientRect()[side]), side).toBeLessThan(1.5)
  })

  test('reaches the last page of a document that is taller than an element can be', async () => {
    const { reader, drawn, topOf, scroller } = await openReader({
      src: await makePdf({ pages: 400, size: [200, 14_000] }),
      zoom: 5,
    })
    reader.goToPage(400)
    await drawn(400)
    expect(topOf(400)).toBe(12)
    scroller().scrollTop = 0
    scroller().dispatchEvent(new WheelEvent('wheel', { deltaY: -100, cancelable: true }))
    expect(reader.page).toBe(399)
    reader.setZoom(0.1)
    expect([reader.page, scroller().querySelectorAll('.page').length]).toEqual([399, 400])
  })

  test('lets the last of many requests win, frees everything on unmounting, and leaves its neighbour alone', async () => {
    const neighbour = await openReader({ src: fifty, height: 200 })
    const workers = trackWorkers()
    const fonts = document.fonts.size
    const busy = await openReader({ src: fifty })
    for (let step = 1; step <= 20; step++) {
      Object.assign(busy.props, { page: step * 2, zoom: 0.5 + step / 20 })
      await new Promise((resolve) => setTimeout(resolve, 30))
    }
    await busy.drawn(40)
    expect([busy.reader.page, busy.reader.zoom]).toEqual([40, 1.5])

    // Each swap catches the last load at a later stage.
    for (const pause of [0, 20, 100, 200, 300, 450]) {
      busy.props.src = pause === 20 ? `${await serve(fifty)}?stall` : fifty.slice()
      await new Promise((resolve) => setTimeout(resolve, pause))
    }
    busy.props.src = await makePdf({ pages: 2 })
    await expect.poll(() => busy.events.loaded.at(-1).pageCount, LOADING).toBe(2)
    const canvas = await busy.drawn(2)
    busy.reader.search('page')
    busy.reader.zoomIn()
    busy.wrapper.unmount()
    await expect.poll(() => workers.size).toBe(0)
    expect([canvas.width, busy.events.error]).toEqual([0, []])
    await expect.poll(() => document.fonts.size).toBe(fonts)

    neighbour.reader.goToPage(30)
    expect(inkOf(await neighbour.drawn(30)).ratio).toBeGreaterThan(0)
    expect(document.documentElement.style.getPropertyValue('--viewer-container-height')).toBe('')
  })

  test('is right when shown after mounting hidden, and keeps its place when hidden again', async () => {
    const shown = ref(false)
    const around = (reader) => h('div', { hidden: !shown.value }, [reader])
    const { status, drawn, topOf, pageElement, scroller, events } = mountReader(
      { src: fifty, page: 12 },
      { around },
    )
    await status('ready')
    shown.value = true
    await drawn(12)
    expect(topOf(12)).toBe(12)
    expect(scroller().clientWidth - pageElement(12).offsetWidth).toBeLessThan(27)
    scroller().scrollTop += 212
    await settle()
    for (const visible of [false, true]) {
      shown.value = visible
      await settle()
    }
    expect(topOf(12)).toBe(-200)
    expect(events['page-changed']).toEqual([])
  })

  test('fits inside a dialog, where Escape closes the search and not the dialog', async () => {
    const around = (reader) => h(Dialog, { open: true, title: 'Invoice' }, () => reader)
    const { scroller, pageElement, find } = await openReader({ src: fifty }, { around })
    expect(scroller().clientWidth - pageElement(1).offsetWidth).toBeLessThan(27)
    await page.getByRole('button', { name: 'Search' }).click()
    await userEvent.keyboard('{Escape}')
    expect([find('.sv-pdf-search'), find('dialog').open]).toEqual([null, true])
  })
})
