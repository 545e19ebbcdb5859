import type { Directive } from 'vue'

/** A click listener that runs before the element's own. A router's link would otherwise have navigated already. */
export const vFirstClick: Directive<HTMLElement, (event: MouseEvent) => unknown> = {
  created: (element, { value }) => element.addEventListener('click', value),
}

/** A press that the browser answers by opening another tab or window. */
export const opensElsewhere = (event: MouseEvent): boolean =>
  event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
