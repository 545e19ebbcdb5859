import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { surroundings } from '../../foundation/dom/origins.ts'

const CARRIED = ['data-bs-theme', 'lang']

function variablesOf(element: Element): string[] {
  const names = element.computedStyleMap
    ? element.computedStyleMap().keys()
    : Array.from(getComputedStyle(element))
  return [...names].filter((name) => name.startsWith('--'))
}

function copy(origin: Element, host: HTMLElement) {
  for (const name of CARRIED) {
    const source = origin.closest(`[${name}]`)
    // The page's own setting is inherited. Repeating it would undo the variables that the app sets at the root.
    if (source && !source.contains(host)) host.setAttribute(name, source.getAttribute(name)!)
    else host.removeAttribute(name)
  }
  host.dir = isRightToLeft(origin) ? 'rtl' : 'ltr'
  host.toggleAttribute('disabled', !!origin.closest('fieldset[disabled]'))
  host.style.cssText = ''
  const [there, here] = [getComputedStyle(origin), getComputedStyle(host)]
  const differing = variablesOf(origin)
    .map((name) => [name, there.getPropertyValue(name)] as const)
    .filter(([name, value]) => value !== here.getPropertyValue(name))
  for (const [name, value] of differing) host.style.setProperty(name, value)
}

/** Keeps `host` in the theme, language, direction, lock and CSS variables of `origin`, until the result is called. */
export function carryLook(origin: Element, host: HTMLElement): () => void {
  copy(origin, host)
  const observer = new MutationObserver(() => origin.isConnected && copy(origin, host))
  for (const element of surroundings(origin))
    observer.observe(element, { attributeFilter: [...CARRIED, 'dir', 'disabled', 'class', 'style'] })
  return () => observer.disconnect()
}
