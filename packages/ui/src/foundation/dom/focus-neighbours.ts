import { nextTick } from 'vue'

const TABBABLE =
  ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]):not([tabindex="-1"], :disabled)'
const LAYER = 'dialog, [popover]'

const follows = (element: Element, other: Element) =>
  !!(element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING)

/** Focuses the first of these that can take it. */
export function focusFirst(candidates: Iterable<HTMLElement>): boolean {
  for (const candidate of candidates) {
    candidate.focus({ preventScroll: true })
    if (candidate.matches(':focus')) return true
  }
  return false
}

/** The tab stops that come after an element, within its own layer. */
export const tabStopsAfter = (element: Element): HTMLElement[] =>
  [...(element.closest(LAYER) ?? document.body).querySelectorAll<HTMLElement>(TABBABLE)].filter(
    (stop) =>
      follows(element, stop) &&
      stop.closest(LAYER) === element.closest(LAYER) &&
      !stop.matches('.sv-tab-exit'),
  )

/** Notes where an element is. The result lists what is near that place, nearest first, even once the element has gone. */
export function noteNeighbours(element: Element): () => Iterable<HTMLElement> {
  const path: { parent: HTMLElement; previous: Element | null; next: Element | null }[] = []
  for (let child = element; child.parentElement && !child.matches(LAYER); child = child.parentElement)
    path.push({
      parent: child.parentElement,
      previous: child.previousElementSibling,
      next: child.nextElementSibling,
    })

  return function* () {
    for (const { parent, previous, next } of path) {
      const stops = [...parent.querySelectorAll<HTMLElement>(TABBABLE)]
      const isAfter = (stop: Element) =>
        next?.isConnected
          ? stop === next || follows(next, stop)
          : !!previous?.isConnected && follows(previous, stop) && !previous.contains(stop)
      yield* stops.filter(isAfter)
      yield* stops.filter((stop) => !isAfter(stop)).reverse()
      yield parent
    }
  }
}

export const isFocusLost = (): boolean => !document.activeElement || document.activeElement === document.body

/** Call it before `element` is removed. If the focus is in it, a neighbour gets that afterwards. */
export function handFocusOn(element: Element | null | undefined): void {
  if (!element?.contains(document.activeElement)) return
  const neighbours = noteNeighbours(element)
  void nextTick(() => isFocusLost() && focusFirst(neighbours()))
}
