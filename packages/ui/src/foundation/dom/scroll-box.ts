export const pageBox = (): HTMLElement =>
  (document.scrollingElement ?? document.documentElement) as HTMLElement

/** The nearest box around an element that may scroll up and down and passes `accepts`, or else the page. */
export function scrollBoxOf(element: Element, accepts = (_: HTMLElement) => true): HTMLElement {
  for (let box = element.parentElement; box && box !== document.documentElement; box = box.parentElement) {
    // The body hands its overflow to the page, unless the root has one of its own.
    if (box === document.body && getComputedStyle(document.documentElement).overflowY === 'visible') break
    if (/auto|scroll/.test(getComputedStyle(box).overflowY) && accepts(box)) return box
  }
  return pageBox()
}

export const scrollBehavior = (): ScrollBehavior =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth'

/** Makes Tab and a screen reader go on from an element, as they do after a link to a fragment. */
export function continueFrom(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true })
  }
  element.focus({ preventScroll: true })
}
