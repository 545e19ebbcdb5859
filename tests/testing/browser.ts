import { mount } from '@vue/test-utils'
import axe from 'axe-core'
import { onTestFinished, vi } from 'vitest'
import { compile, createSSRApp, nextTick } from 'vue'
import { renderToString } from 'vue/server-renderer'

/** Mounts into the page, with real transitions. It is unmounted after the test. */
export function render(component, options = {}) {
  const global = { stubs: { transition: false, 'transition-group': false }, ...options.global }
  return mount(component, { attachTo: document.body, ...options, global })
}

/** What axe finds, one line each: compare it with `[]`. */
export async function axeViolations(root = document.body) {
  // A test page is a fragment, not a whole site with landmarks.
  const { violations } = await axe.run(root, { rules: { region: { enabled: false } } })
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  )
}

/** Renders to a string and hydrates it. `beforeHydration` can act on the inert page. */
export async function hydrate(component, { beforeHydration } = {}) {
  // The browser's server renderer has no compiler of its own.
  if (component.template)
    component = { ...component, template: undefined, render: compile(component.template) }
  const warnings = []
  const spies = ['warn', 'error'].map((level) =>
    vi.spyOn(console, level).mockImplementation((...parts) => warnings.push(parts.join(' '))),
  )
  const container = document.body.appendChild(document.createElement('div'))
  const html = await renderToString(createSSRApp(component))
  container.innerHTML = html
  await beforeHydration?.(container)
  const app = createSSRApp(component)
  app.mount(container)
  onTestFinished(() => {
    app.unmount()
    container.remove()
  })
  await nextTick()
  for (const spy of spies) spy.mockRestore()
  return { container, html, warnings }
}
