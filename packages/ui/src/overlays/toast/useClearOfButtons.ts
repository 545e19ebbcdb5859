import { type Ref, watch } from 'vue'
import { layers, topModal } from '../layer/layers.ts'

const BUTTONS = 'button, a[href], [role^=menuitem], [type=submit]'
const FIXED_PARTS = '.sv-modal-header, .sv-modal-footer'
const FORM_BUTTONS = '.sv-form [type=submit], .sv-record-actions button'
/** Content moves without a word, so its buttons are looked for again this often. */
const INTERVAL = 200

const inLineWith = (box: DOMRect, obstacles: DOMRect[]) =>
  obstacles.filter(({ left, right, width }) => width && left < box.right && right > box.left)

/** The height of the tallest strip of the screen that is free of `obstacles`. */
function tallestGap(obstacles: DOMRect[]): number {
  const gapBelow = (start: number) =>
    Math.min(innerHeight, ...obstacles.filter(({ bottom }) => bottom > start).map(({ top }) => top)) - start
  return Math.max(...[0, ...obstacles.map(({ bottom }) => Math.max(0, bottom))].map(gapBelow))
}

/** How far to slide `box` from its edge of the screen to be off all of `obstacles`, if there is such a place. */
function clearOffset(box: DOMRect, obstacles: DOMRect[], fromTop: boolean): number | undefined {
  if (box.height > innerHeight) return undefined
  const inLine = inLineWith(box, obstacles)
  const offsets = inLine.map(({ top, bottom }) => (fromTop ? bottom - box.top : top - box.bottom))
  return [0, ...offsets.sort((a, b) => Math.abs(a) - Math.abs(b))].find((offset) => {
    const [top, bottom] = [box.top + offset, box.bottom + offset]
    const isOnScreen = !offset || (top >= 0 && bottom <= innerHeight)
    return isOnScreen && inLine.every((other) => other.bottom <= top + 1 || other.top >= bottom - 1)
  })
}

function slideClear(stack: HTMLElement, fromTop: boolean) {
  if (stack.matches(':hover')) return
  const reachable = layers.value.slice(
    Math.max(
      0,
      layers.value.findIndex(({ element }) => element === topModal()),
    ),
  )
  const buttons = reachable
    .flatMap(({ element }) => [...element.querySelectorAll(BUTTONS)])
    .concat(topModal() ? [] : [...document.querySelectorAll(FORM_BUTTONS)])
    .filter((button) => !button.closest('.sv-toasts'))
  const { scrollTop } = stack
  Object.assign(stack.style, { translate: '', maxBlockSize: '', overflowY: '' })
  const boxOf = (element: Element) => element.getBoundingClientRect()
  const offsetFor = (elements: Element[]) => clearOffset(boxOf(stack), elements.map(boxOf), fromTop)
  const fixed = buttons.filter((button) => button.closest(FIXED_PARTS))
  // With no place clear of them all, those that scroll can be moved from under it.
  let offset = offsetFor(buttons) ?? offsetFor(fixed)
  if (offset === undefined) {
    const room = Math.floor(tallestGap(inLineWith(boxOf(stack), fixed.map(boxOf))))
    Object.assign(stack.style, { maxBlockSize: `${room}px`, overflowY: 'auto' })
    stack.scrollTop = scrollTop
    offset = offsetFor(fixed)
  }
  if (offset) stack.style.translate = `0 ${offset}px`
}

/** Slides a stack of toasts up or down, off the buttons of the open overlays and those that send a form. One that fits nowhere scrolls. */
export function useClearOfButtons(
  stack: Readonly<Ref<HTMLElement | null>>,
  entries: () => readonly unknown[],
  fromTop: boolean,
): void {
  watch(
    [stack, entries, layers],
    ([element, { length }], _, onCleanup) => {
      if (!element) return
      slideClear(element, fromTop)
      // The newest is the last.
      if (!element.matches(':hover, :focus-within')) element.scrollTop = element.scrollHeight
      if (!length) return
      const timer = setInterval(slideClear, INTERVAL, element, fromTop)
      onCleanup(() => clearInterval(timer))
    },
    { flush: 'post' },
  )
}
