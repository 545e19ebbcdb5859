// A contestant takes `url` and `page`, and loads its engine only once it is mounted.
import { type Component, h, ref } from 'vue'
import { appOf, root } from '../../page/host.ts'
import { frame, heapGrowth, scrollFrames, settle, sleep, untilIdle } from '../../page/timing.ts'

const canvases = root.getElementsByTagName('canvas')
const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!

/** The red square in a page's corner is the last thing drawn on it. */
function isDrawn(canvas?: HTMLCanvasElement | null) {
  if (!canvas?.width || !canvas.checkVisibility({ visibilityProperty: true })) return false
  probe.clearRect(0, 0, 1, 1)
  probe.drawImage(canvas, 10, 10, 1, 1, 0, 0, 1, 1)
  const [red, green] = probe.getImageData(0, 0, 1, 1).data
  return red! > 200 && green! < 50
}

const isPainted = (page: number) =>
  isDrawn(root.querySelector<HTMLCanvasElement>(`[data-page-number="${page}"] canvas`))

async function until(isShown: () => boolean, action?: () => unknown) {
  const start = performance.now()
  action?.()
  do await new Promise(requestAnimationFrame)
  while (!isShown())
  await sleep(0)
  return performance.now() - start
}

function scrollBack() {
  const scroller = [...root.querySelectorAll('*')].find(({ scrollTop }) => scrollTop > 1e4)!
  return scrollFrames((pixels) => scroller.scrollBy({ top: -pixels, behavior: 'instant' }))
}

/** Of the page and its workers, WebAssembly included. */
async function allMemory() {
  const measuring = performance as unknown as { measureUserAgentSpecificMemory(): Promise<{ bytes: number }> }
  return (await measuring.measureUserAgentSpecificMemory()).bytes / 1e6
}

export default (contestant: Component): Window['tasks'] => ({
  async measure(pages) {
    const page = ref(1)
    const app = appOf({ render: () => h(contestant, { url: `/${pages}.pdf`, page: page.value }) }, {})
    const turnTo = (number: number) =>
      until(
        () => isPainted(number),
        () => (page.value = number),
      )
    let laidOut = 0
    // A contestant may show the first page before it has laid out the others.
    const firstPage = await untilIdle('firstPage', async () => {
      const times = await Promise.all([
        until(() => isDrawn(canvases[0])),
        until(
          () => isPainted(1),
          () => app.mount(root),
        ),
      ])
      laidOut = times[1]
      return times[0]
    })
    await settle(1500)
    const lastPage = await turnTo(pages)
    let most = 0
    for (let back = 1; back <= 15; back++) {
      await turnTo(pages - back)
      await frame()
      most = Math.max(most, canvases.length)
    }
    const heap = await window.heapMb()
    return {
      ...firstPage,
      laidOut,
      lastPage,
      canvases: most,
      heap,
      ...(await scrollBack()),
      memory: await allMemory(),
    }
  },

  leak: (pages) =>
    heapGrowth(
      () => appOf(contestant, { url: `/${pages}.pdf`, page: 1 }),
      () => isPainted(1),
    ),
})
