import { nextTick } from 'vue'

/** Bubbles from a control that is about to take the focus, so that a container can bring it into view. */
export const REVEAL_EVENT = 'sv-reveal'

const FOCUSABLE = ':is(input, textarea, select, button, [tabindex]):not(:disabled, [tabindex="-1"])'

/** Focuses a control, or the fitting member of a group of controls. */
export async function focusControl(element: HTMLElement | undefined): Promise<void> {
  if (!element) return
  const target = element.matches(FOCUSABLE)
    ? element
    : (element.querySelector<HTMLElement>('[type=radio]:checked') ??
      element.querySelector<HTMLElement>(FOCUSABLE) ??
      element)
  target.focus()
  if (target.matches(':focus')) return
  for (let box = element.closest('details'); box; box = box.parentElement?.closest('details') ?? null)
    box.open = true
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }))
  await nextTick()
  target.focus()
}

/** Sorts by position on the page, which differs from the order of mounting after a `v-if` or a move. */
export function inPageOrder<T extends { element?: HTMLElement }>(items: readonly T[]): T[] {
  return items
    .map((item) => ({ item, element: item.element }))
    .sort(({ element: a }, { element: b }) => {
      if (!a || !b) return Number(!a) - Number(!b)
      return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1
    })
    .map(({ item }) => item)
}
