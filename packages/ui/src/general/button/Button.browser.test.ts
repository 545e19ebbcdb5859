import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../../tests/testing/browser.ts'
import Button from './Button.vue'

test('a loading button keeps the focus and ignores presses', async () => {
  const onClick = vi.fn()
  const button = render(Button, { props: { onClick }, slots: { default: 'Save' } })
  await page.getByRole('button', { name: 'Save' }).click()
  await button.setProps({ loading: true })
  await userEvent.keyboard('{Enter}')
  expect(onClick).toHaveBeenCalledTimes(1)
  expect(document.activeElement).toBe(button.element)
  expect(await axeViolations()).toEqual([])
})

test('a label is the text unless an icon stands for it', () => {
  expect(render(Button, { props: { label: 'Save' } }).text()).toBe('Save')
  const iconOnly = render(Button, { props: { label: 'Save', icon: '<svg><path d="M0 0"/></svg>' } })
  expect([iconOnly.text(), iconOnly.attributes('aria-label')]).toEqual(['', 'Save'])
})

test('a link never gets an address that runs script', () => {
  expect(render(Button, { props: { to: '/invoices' } }).attributes('href')).toBe('/invoices')
  expect(render(Button, { props: { to: ' Java\nScript:alert(1)' } }).attributes('href')).toBeUndefined()
})

test('it works where it is registered under its own name', () => {
  const page = render({ template: '<Button>Go</Button>' }, { global: { components: { Button } } })
  expect(page.element.tagName).toBe('BUTTON')
})

test('it hydrates', async () => {
  const { html, warnings } = await hydrate({ render: () => h(Button, { type: 'submit' }, () => 'Go') })
  expect(html).toContain('type="submit"')
  expect(warnings).toEqual([])
})
