import type { App } from 'vue'
import { type Figures, root } from './host.ts'

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
export const layout = () => document.body.offsetHeight
export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]!

/** Resolves just after the next paint. */
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

export async function settle(ms: number) {
  await frame()
  await sleep(ms)
  await frame()
}

/** Lets Vue's flush finish without yielding to a paint. */
export async function microtasks() {
  for (let turn = 0; turn < 100; turn++) await null
}

/** Milliseconds from `action` until the page shows its result and is laid out, less the time spent looking. */
export async function timed(action: () => unknown, isShown: () => boolean): Promise<number> {
  let looking = 0
  function done() {
    const from = performance.now()
    const shown = isShown()
    looking += performance.now() - from
    return shown
  }
  // The stamps mark the timed span in a `--profile` trace.
  console.timeStamp('start')
  const start = performance.now()
  action()
  await microtasks()
  if (!done()) {
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => done() && (observer.disconnect(), resolve()))
      observer.observe(document.body, { subtree: true, childList: true, characterData: true })
    })
    await microtasks()
  }
  layout()
  console.timeStamp('end')
  return performance.now() - start - looking
}

const IDLE_WINDOW = 200
const IDLE_CPU = 4

/** A time under `name`, and under `nameCpu` the main thread's work from its start until the page is idle. */
export async function untilIdle(name: string, time: () => Promise<number>): Promise<Figures> {
  const start = await window.cpuMs()
  const ms = await time()
  let end = await window.cpuMs()
  for (let turn = 0; turn < 25; turn++) {
    await settle(IDLE_WINDOW)
    const now = await window.cpuMs()
    if (now - end < IDLE_CPU) break
    end = now
  }
  return { [name]: ms, [`${name}Cpu`]: end - start }
}

const FRAMES = 120

/** The frame times and the CPU of a frame, while `move` scrolls by so many pixels in each. */
export async function scrollFrames(move: (pixels: number) => unknown): Promise<Figures> {
  const cpu = await window.cpuMs()
  const stamps: number[] = []
  for (let count = 0; count <= FRAMES; count++) {
    await new Promise(requestAnimationFrame)
    stamps.push(performance.now())
    move(120)
  }
  const gaps = stamps.slice(1).map((stamp, index) => stamp - stamps[index]!)
  return { frameP95: quantile(gaps, 0.95), frameCpu: ((await window.cpuMs()) - cpu) / FRAMES }
}

/** A new renderer pays once for fonts and form controls, which belongs to no contestant. */
export async function warmUp() {
  const sample = document.body.appendChild(document.createElement('div'))
  sample.innerHTML =
    '<label>abc 012</label><input value="abc"><button>Go</button><p style="font-family: Arial, sans-serif">abc <b>abc</b></p>'
  await frame()
  sample.remove()
  await settle(400)
}

/** The heap's growth over 100 mounts and unmounts, after 20 that fill caches and compile code. */
export async function heapGrowth(create: () => App, isShown: () => boolean): Promise<Figures> {
  async function cycle(times: number) {
    for (let turn = 0; turn < times; turn++) {
      const app = create()
      app.mount(root)
      do await frame()
      while (!isShown())
      app.unmount()
    }
    await settle(1000)
    return window.heapMb()
  }
  const before = await cycle(20)
  return { heapBefore: before, heapAfter: await cycle(100) }
}
