import { expect, onTestFinished, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { h, shallowReactive } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import { PdfReader, usePdfReader } from '../index.ts'

// The first document of a run waits for Vite to prepare the engine.
vi.setConfig({ testTimeout: 120_000 })
export const LOADING = { timeout: 60_000, interval: 20 }

const EVENTS = [
  'loaded',
  'page-changed',
  'page-rendered',
  'error',
  'update:page',
  'update:zoom',
  'update:fit',
  'update:rotation',
]

/** Mounts a reader in an 800-pixel box. `props` is reactive, and the `models` are bound both ways. */
export function mountReader(initial = {}, { models = [], slots, around = (reader) => reader } = {}) {
  const props = shallowReactive({ ...initial })
  const reader = usePdfReader()
  const events = Object.fromEntries(EVENTS.map((name) => [name, []]))
  const listeners = {}
  for (const name of EVENTS) {
    const model = name.split(':')[1]
    if (model && !models.includes(model)) continue
    listeners[
      `on${name[0].toUpperCase()}${name.slice(1).replace(/-(\w)/, (_, letter) => letter.toUpperCase())}`
    ] = (value) => {
      events[name].push(value)
      if (model) props[model] = value
    }
  }
  const wrapper = render(() =>
    h('div', { style: 'width: 800px' }, [around(h(PdfReader, { reader, ...listeners, ...props }, slots))]),
  )
  const box = wrapper.element
  const find = (selector) =>
    box.querySelector(selector) ?? document.querySelector(`.sv-layer :is(${selector})`)
  const pageElement = (number) => find(`.page[data-page-number="${number}"]`)

  return {
    props,
    reader,
    events,
    wrapper,
    box,
    find,
    pageElement,
    /** The controls of a field on the pages that are drawn. */
    controls: (name, within = box) => [...within.querySelectorAll(`[data-field="${name}"]`)],
    scroller: () => find('.sv-pdf-scroller'),
    status: (wanted) => expect.poll(() => reader.status, LOADING).toBe(wanted),
    /** Waits until a page is drawn and has its text, and returns its canvas. */
    async drawn(number = 1) {
      const done = () =>
        reader.status === 'ready' &&
        pageElement(number)?.matches('[data-loaded]:not(.loadingIcon):has(.endOfContent)')
      await expect.poll(done, LOADING).toBe(true)
      return pageElement(number).querySelector('canvas')
    },
    /** How far a page's top is below the top of the view, in pixels. */
    topOf: (number) =>
      Math.round(
        pageElement(number).getBoundingClientRect().top -
          find('.sv-pdf-scroller').getBoundingClientRect().top,
      ),
  }
}

export async function openReader(props, options) {
  const mounted = mountReader(props, options)
  await mounted.status('ready')
  await mounted.drawn(mounted.reader.page)
  return mounted
}

/** Prints without a dialog, and returns a canvas of each sheet, with a pixel for each point of the given size. */
export async function printedPages({ reader, box }, pages, width = 612, height = 792) {
  const frame = () => box.querySelector('iframe')
  const observer = new MutationObserver(() => frame() && (frame().contentWindow.print = () => {}))
  observer.observe(box, { childList: true, subtree: true })
  await reader.print({ pages })
  observer.disconnect()
  return Array.from(frame().contentDocument.images, (image) => {
    const canvas = Object.assign(document.createElement('canvas'), { width, height })
    canvas.getContext('2d').drawImage(image, 0, 0, width, height)
    return canvas
  })
}

export const printedPage = async (mounted, number) => (await printedPages(mounted, [number]))[0]

let served = 0

/** Puts bytes on the test server, and returns their address. */
export async function serve(bytes, name = 'file.pdf') {
  const url = `/__files/${Date.now()}-${served++}/${name}`
  await fetch(url, { method: 'PUT', body: bytes })
  return url
}

/** The address of a served file on another origin. */
export const elsewhere = async (url) =>
  (await (await fetch('/__elsewhere')).text()) + url.replace('/__files', '')

/** Makes the next requests for a served file fail: with a status, or by `drop` or `hang`. */
export const breakFile = (url, how, times = Infinity) =>
  fetch(`${url}?how=${how}&times=${times}`, { method: 'PATCH' })
export const mendFile = (url) => breakFile(url, '', 0)

/** The range that each request for a served file asked for, or "all". */
export const requestsFor = async (url) => (await fetch(`${url}?log`)).json()

/** Lets scroll handlers, observers and the viewer's trailing update run. */
export async function settle() {
  for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame)
}

export async function setPixelRatio(deviceScaleFactor) {
  const metrics = { width: top.innerWidth, height: top.innerHeight, mobile: false }
  await cdp().send('Emulation.setDeviceMetricsOverride', { ...metrics, deviceScaleFactor })
  onTestFinished(() => cdp().send('Emulation.setDeviceMetricsOverride', { ...metrics, deviceScaleFactor: 1 }))
  await expect.poll(() => devicePixelRatio).toBe(deviceScaleFactor)
}

/** Collects `{ name, bytes }` of the files that would be saved. */
export function catchDownloads() {
  const files = []
  const spy = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(async function () {
    files.push({ name: this.download, bytes: await (await fetch(this.href)).bytes() })
  })
  onTestFinished(() => spy.mockRestore())
  return files
}

/** The workers that are running, of those started from now on. */
export function trackWorkers() {
  const running = new Set()
  const { Worker } = globalThis
  globalThis.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters)
      running.add(this)
    }

    terminate() {
      running.delete(this)
      super.terminate()
    }
  }
  onTestFinished(() => void (globalThis.Worker = Worker))
  return running
}
