import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../../tests/testing/browser.ts'
import ConfigProvider from '../../general/config/ConfigProvider.vue'
import TreeView from './TreeView.vue'

const node = (label, children, more) => ({ value: label, label, children, ...more })
const items = [node('Brazil', [node('São Paulo'), node('Recife')]), node('Norway', [node('Oslo')])]
const tree = () => page.getByRole('tree').element()
const shown = () =>
  page
    .getByRole('treeitem')
    .elements()
    .map((row) => row.textContent.trim())
const active = () => document.getElementById(tree().getAttribute('aria-activedescendant'))

async function press(keys) {
  tree().focus()
  await userEvent.keyboard(keys)
  return active().textContent.trim()
}

test('the keyboard opens, walks, ticks and closes', async () => {
  const view = render(TreeView, { props: { items, checkable: true, label: 'Places' } })
  expect(await press('{ArrowRight}{ArrowRight}{ArrowDown} ')).toBe('Recife')
  expect(view.emitted('update:selection')).toEqual([[['Recife']]])
  expect(await press('{ArrowLeft}')).toBe('Brazil')
  expect(active().ariaChecked).toBe('mixed')
  expect(await axeViolations()).toEqual([])
  expect(await press('sa')).toBe('São Paulo')
  await press('{Home}{ArrowLeft}')
  expect(shown()).toEqual(['Brazil', 'Norway'])
})

test('the arrows swap in right-to-left text', async () => {
  render({ render: () => h(ConfigProvider, { locale: 'ar' }, () => h(TreeView, { items })) })
  expect(await press('{ArrowLeft}{ArrowLeft}')).toBe('São Paulo')
})

test('a search ignores accents, and clearing it restores the open branches', async () => {
  const view = render(TreeView, { props: { items, searchable: true, expanded: ['Norway'] } })
  await page.getByRole('searchbox').fill('sao')
  expect(shown()).toEqual(['Brazil', 'São Paulo'])
  await page.getByText('São Paulo').click()
  expect(view.emitted('update:selection')).toEqual([[['São Paulo']]])
  await page.getByRole('searchbox').fill('zzz')
  await expect.element(page.getByRole('status')).toHaveTextContent('Nothing matches')
  await page.getByRole('searchbox').clear()
  expect(shown()).toEqual(['Brazil', 'Norway', 'Oslo'])
})

test('a failed load shows its reason, ticks nothing, and is retried', async () => {
  const load = vi
    .fn()
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValue([node('Lima')])
  const view = render(TreeView, {
    props: { items: [node('Peru', undefined, { hasChildren: true })], load, checkable: true },
  })
  await press(' ')
  await expect.element(page.getByRole('alert')).toHaveTextContent('Could not load: offline')
  expect(view.emitted('error')).toHaveLength(1)
  expect(view.emitted('update:selection')).toBeUndefined()
  await press(' {ArrowRight}')
  await expect.element(page.getByRole('treeitem', { name: 'Lima' })).toBeChecked()
  await press('{ArrowLeft}{ArrowRight}')
  expect(load).toHaveBeenCalledTimes(2)
  view.vm.reload('Peru')
  await expect.poll(() => load.mock.calls.length).toBe(3)
})

test('unmounting aborts a load', async () => {
  const load = vi.fn(() => new Promise(() => {}))
  const view = render(TreeView, {
    props: { items: [node('Peru', undefined, { hasChildren: true })], load, expanded: ['Peru'] },
  })
  await expect.poll(() => load.mock.calls.length).toBe(1)
  view.unmount()
  expect(load.mock.calls[0][1].signal.aborted).toBe(true)
})

test('of 10,000 nodes few are drawn, and the last can be reached and chosen', async () => {
  const many = Array.from({ length: 100 }, (_, g) =>
    node(
      `Group ${g}`,
      Array.from({ length: 99 }, (_, n) => node(`Node ${g}.${n}`)),
    ),
  )
  const view = render(TreeView, {
    props: { items: many, virtual: true, expanded: many.map(({ value }) => value) },
  })
  expect(await press('{End}{Enter}')).toBe('Node 99.98')
  await expect.element(active()).toBeInViewport()
  expect(shown().length).toBeLessThan(40)
  expect(view.emitted('update:selection')).toEqual([[['Node 99.98']]])
})

test.each([false, true])('it hydrates, virtual: %s', async (virtual) => {
  const { warnings, html } = await hydrate({
    render: () => h(TreeView, { items, virtual, expanded: ['Norway'] }),
  })
  expect(html).toContain('Oslo')
  expect(warnings).toEqual([])
})
