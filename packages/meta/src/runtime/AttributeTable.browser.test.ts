import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import AttributeTable from './AttributeTable.vue'
import { REGISTRY_KEY } from './registry.ts'

const metaOf = (name) => ({
  name,
  kind: 'component',
  props: [
    {
      name: 'strokeWidth',
      description: `Of ${name}.`,
      type: 'Size | Item',
      default: "'md'",
      values: ["'sm'", "'md'"],
    },
    { name: 'old', description: '', type: 'constructor', deprecated: 'Gone.', required: true },
  ],
  events: [{ name: 'close', description: 'Closed.', type: '[]' }],
  slots: [],
  exposed: [],
  references: { Size: "type Size = 'sm' | 'md'", Item: 'interface Item {}' },
})
const rowNames = () => [...document.querySelectorAll('tbody th > a')].map((link) => link.textContent)

beforeEach(() => vi.stubGlobal(Symbol.for(REGISTRY_KEY), async (name) => metaOf(name)))
afterEach(() => vi.unstubAllGlobals())

test('it follows its name, links rows and types, and filters', async () => {
  const table = render(AttributeTable, { props: { name: 'Ring', links: { Item: '/item' } } })
  await expect.element(page.getByText('Of Ring.')).toBeVisible()
  expect(table.findAll('tbody a').map((link) => link.attributes('href'))).toEqual([
    '#Ring-props-strokeWidth',
    '#Ring-type-Size',
    '/item',
    '#Ring-props-old',
    '#Ring-events-close',
  ])
  expect(document.getElementById('Ring-type-Size').textContent).toBe("type Size = 'sm' | 'md'")
  expect(await axeViolations()).toEqual([])
  await table.setProps({ name: 'Bar' })
  await expect.element(page.getByText('Of Bar.')).toBeVisible()
  await page.getByRole('searchbox').fill('stroke-w')
  expect(rowNames()).toEqual(['strokeWidth'])
})

test('an incomplete list says so, even if it is empty or filtered', async () => {
  const incomplete = { props: ['makeProps()'], slots: ['<template lang="pug">'] }
  vi.stubGlobal(Symbol.for(REGISTRY_KEY), async (name) => ({ ...metaOf(name), incomplete }))
  render(AttributeTable, { props: { name: 'Ring' } })
  const notes = () =>
    page
      .getByRole('note')
      .elements()
      .map((note) => note.querySelector('code').textContent)
  await expect.poll(notes).toEqual(['makeProps()', '<template lang="pug">'])
  await expect.element(page.getByRole('table', { name: /Slots.*may be incomplete/ })).toBeVisible()
  expect(await axeViolations()).toEqual([])
  await page.getByRole('searchbox').fill('nothing')
  await expect.element(page.getByRole('status')).toBeVisible()
  expect(notes()).toHaveLength(2)
})

test('hand-made rows are Markdown, but never HTML or script', () => {
  const description =
    '**Bold `a<b>`** snake_case_name <img src=x> [ok](https://example.com/a_(b)) [bad](javascript:alert(1))'
  const table = render(AttributeTable, { props: { items: [{ name: 'a', description }] } })
  expect(table.get('td span').element.innerHTML).toBe(
    '<strong>Bold <code>a&lt;b&gt;</code></strong> snake_case_name &lt;img src=x&gt; <a href="https://example.com/a_(b)">ok</a> <span>bad</span>',
  )
})

test('it renders on the server and hydrates', async () => {
  const { html, warnings } = await hydrate({
    render: () => h(AttributeTable, { name: 'Ring', sections: ['events'] }),
  })
  expect(html).toContain('Closed.')
  expect(rowNames()).toEqual(['close'])
  expect(warnings).toEqual([])
})

test('without the plugin it says so', async () => {
  vi.unstubAllGlobals()
  render(AttributeTable, { props: { name: 'Ring' }, global: { config: { errorHandler() {} } } })
  await expect.poll(() => page.getByRole('alert').element().textContent).toContain('add componentMeta()')
})
