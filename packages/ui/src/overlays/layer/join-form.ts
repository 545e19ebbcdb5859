import { surroundings } from '../../foundation/dom/origins.ts'

let formCount = 0

/** Lets the controls in `host` belong to the form around `origin`, as they would if they were drawn there. */
export function joinForm(origin: Element, host: HTMLElement): (() => void) | undefined {
  const form = [...surroundings(origin)].find((element) => element.matches('form'))
  if (!form) return undefined
  // Not `form.id`, which a control of that name would shadow.
  const id = form.getAttribute('id') || `sv-form-${++formCount}`
  form.setAttribute('id', id)

  function adopt() {
    for (const control of host.querySelectorAll(':is(input, select, textarea, button):not([form])'))
      if (control.closest('form, .sv-layer') === host) control.setAttribute('form', id)
  }

  adopt()
  const observer = new MutationObserver(adopt)
  observer.observe(host, { childList: true, subtree: true })
  return () => observer.disconnect()
}
