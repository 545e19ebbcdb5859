import { page, userEvent } from 'vitest/browser'
import { render } from '../../../../../tests/testing/browser.ts'
import * as library from '../../index.ts'

/** Every component, with the prefix `Sv`. */
export const components = Object.fromEntries(
  Object.entries(library).flatMap(([name, value]) =>
    /^[A-Z][a-z]/.test(name) ? [[`Sv${name}`, value]] : [],
  ),
)

export const show = (template, scope = {}, { plugins = [], ...options } = {}) =>
  render({ template, setup: () => scope, ...options }, { global: { components, plugins } })

export const button = (name) => page.getByRole('button', { name, exact: true })

/** With a pause in which the page can change under the pointer. */
export const doubleClick = (locator) => userEvent.dblClick(locator, { delay: 60 })
