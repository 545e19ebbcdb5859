// A contestant takes `url` and `page`, and loads its engine only once it is mounted.
import { type Component, h, ref } from 'vue'
import { appOf, root } from '../../page/host.ts'
import { frame, heapGrowth, settle, sleep } from '../../page/timing.ts'

const canvases = root.getElementsByTagName('canvas')
const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!

/** The red square in a page's corner is the last thing drawn on it. */
function isPainted(page: number) {
  const canvas = root.querySelector<HTMLCanvasElement>(`[data-page-number="${page}"] canvas`)
  if (!canvas?.width || !canvas.checkVisibility({ visibilityProperty: true })) return false
  probe.clearRect(0, 0, 1, 1)
  probe.drawImage(canvas, 10, 10, 1, 1, 0, 0, 1, 1)
  const [red, green] = probe.getImageData(0, 0, 1, 1).data
  return red! > 200 && green! < 50
}

async function untilPainted(page: number, action: () => unknown) {
  const start = performance.now()
  action()
  do await new Promise(requestAnimationFrame)
  while (!isPainted(page))
  await sleep(0)
  return performance.now() - start
}

export default (contestant: Component): Window['tasks'] => ({
  async measure(pages) {
    const page = ref(1)
    const app = appOf({ render: () => h(contestant, { url: `/${pages}.pdf`, page: page.value }) }, {})
    const firstPage = await untilPainted(1, () => app.mount(root))
    await settle(1500)
    const lastPage = await untilPainted(pages, () => (page.value = pages))
    let most = 0
    for (let back = 1; back <= 15; back++) {
      await untilPainted(pages - back, () => (page.value = pages - back))
      await frame()
      most = Math.max(most, canvases.length)
    }
    return { firstPage, lastPage, canvases: most, heap: await window.heapMb() }
  },

  leak: (pages) =>
    heapGrowth(
      () => appOf(contestant, { url: `/${pages}.pdf`, page: 1 }),
      () => isPainted(1),
    ),
})
