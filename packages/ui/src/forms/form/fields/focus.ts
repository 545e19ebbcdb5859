import { nextTick } from 'vue'
import { REVEAL_EVENT } from '../../../foundation/dom/reveal.ts'

const FOCUSABLE = ':is(input, textarea, select, button, [tabindex]):not(:disabled, [tabindex="-1"])'

export const isShown = (element: Element | null | undefined): boolean =>
  !!element?.isConnected && (element.checkVisibility?.({ visibilityProperty: true }) ?? true)

// A tab in the background gets no frames.
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve)
    setTimeout(resolve, 100)
  })

/** Focuses a control, or the fitting member of a group of controls, opening what hides it. */
export async function focusControl(element: HTMLElement | undefined): Promise<void> {
  if (!element) return
  function tryFocus() {
    const target = element!.matches(FOCUSABLE)
      ? element!
      : (element!.querySelector<HTMLElement>('[type=radio]:checked') ??
        element!.querySelector<HTMLElement>(FOCUSABLE) ??
        element!)
    target.focus()
    if (!target.matches(':focus')) return false
    // A smooth scroll stops short, because the rows that it passes get their real height on the way.
    const { top, bottom } = target.getBoundingClientRect()
    if (bottom < 0 || top > innerHeight) target.scrollIntoView({ block: 'center', behavior: 'instant' })
    return true
  }
  if (tryFocus()) return
  for (let box = element.closest('details'); box; box = box.parentElement?.closest('details') ?? null)
    box.open = true
  element.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }))
  await nextTick()
  if (tryFocus()) return
  // Reka UI shows a tab's panel a few renders after the change.
  await nextFrame()
  if (!tryFocus()) element.scrollIntoView?.({ block: 'nearest' })
}

/** Sorts by position on the page, which differs from the order of mounting after a `v-if` or a move. */
export function inPageOrder<T extends { id: string; element?: HTMLElement }>(items: readonly T[]): T[] {
  const root = (items.find(({ element }) => element?.isConnected) ?? items[0])?.element?.getRootNode() as
    | ParentNode
    | undefined
  const byId = new Map<string, T>()
  items.forEach((item) => byId.set(item.id, item))
  // One scan, because comparing two positions takes as long as there are siblings.
  const placed = new Set<T>()
  root?.querySelectorAll('[id]').forEach(({ id }) => byId.has(id) && placed.add(byId.get(id)!))
  return [...placed, ...items.filter((item) => !placed.has(item))]
}
