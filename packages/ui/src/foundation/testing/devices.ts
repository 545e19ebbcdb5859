import { onTestFinished } from 'vitest'
import { cdp } from 'vitest/browser'

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const nextFrame = () => new Promise(requestAnimationFrame)

/** Draws the page for paper until the test ends. */
export async function usePaper() {
  await cdp().send('Emulation.setEmulatedMedia', { media: 'print' })
  onTestFinished(() => cdp().send('Emulation.setEmulatedMedia', { media: '' }))
}

/** Puts a finger on the middle of an element, moves it through offsets from there, and lifts it after `hold`. */
export async function touch(element, offsets = [], hold = () => {}) {
  // Touches are aimed by the last frame that was painted.
  await nextFrame().then(nextFrame)
  const frame = window.frameElement.getBoundingClientRect()
  const scale = frame.width / innerWidth
  const { x, y, width, height } = element.getBoundingClientRect()
  const at = ([right, down]) => [
    { x: frame.x + (x + width / 2 + right) * scale, y: frame.y + (y + height / 2 + down) * scale },
  ]
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at([0, 0]) })
  for (const offset of offsets)
    await cdp().send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(offset) })
  await hold()
  // A finger that rests before it lifts starts no fling, which would swallow the next touch.
  if (offsets.length) await pause(150)
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await pause(100)
}
