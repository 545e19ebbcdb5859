import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import ConfigProvider from '../general/config/ConfigProvider.vue'
import ValidateForm from '../forms/form/components/ValidateForm.vue'
import InputText from '../forms/input/InputText.vue'
import de from '../locale/de/index.ts'
import { Breadcrumb, Layout, Menu, Pagination, Tabs } from './index.ts'

const button = (name) => page.getByRole('button', { name, exact: true })
const link = (name) => page.getByRole('link', { name })
const current = () =>
  [...document.querySelectorAll('[aria-current]')].map((element) => element.textContent.trim())

const menuItems = [
  { label: 'Home', to: '/' },
  {
    label: 'Sales',
    children: [
      { label: 'Invoices', to: '/invoices' },
      { label: 'Drafts', to: { name: 'drafts' } },
    ],
  },
  { label: 'Archive', to: '/invoices-old' },
  { label: 'Sign out', value: 'out' },
]
const tabItems = [
  { value: 'a', label: 'First' },
  { value: 'b', label: 'Second', disabled: true },
  { value: 'c', label: 'Third' },
]

async function withRouter(path) {
  const component = { render: () => null }
  const routes = [
    { path: '/invoices/drafts', name: 'drafts', component },
    { path: '/:rest(.*)', component },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push(path)
  return { router, global: { plugins: [router] } }
}

describe('Menu', () => {
  test('follows the router to the most specific entry and opens its group', async () => {
    const { router, global } = await withRouter('/')
    render(Menu, { props: { items: menuItems }, global })
    expect(current()).toEqual(['Home'])
    await expect.element(page.getByText('Invoices')).not.toBeVisible()
    await router.push('/invoices/17')
    await expect.poll(current).toEqual(['Invoices'])
    await link('Drafts').click()
    await expect.poll(current).toEqual(['Drafts'])
    await link('Archive').click()
    await expect.poll(current).toEqual(['Archive'])
    await expect.element(link('Drafts')).toBeVisible()
    await router.push('/elsewhere')
    await expect.poll(current).toEqual([])
    expect(await axeViolations()).toEqual([])
  })

  test('without a router it draws plain links and buttons', async () => {
    const menu = render(Menu, { props: { items: menuItems, active: 'out' } })
    expect(current()).toEqual(['Sign out'])
    await expect.element(link('Archive')).toHaveAttribute('href', '/invoices-old')
    await button('Sign out').click()
    expect(menu.emitted('select')).toEqual([[menuItems[3]]])
  })
})

test('a Breadcrumb links every step but the last, through the router', async () => {
  const { router, global } = await withRouter('/invoices/17')
  const items = [
    { label: 'Invoices', to: '/invoices' },
    { label: 'No. 17', to: '/invoices/17' },
  ]
  render(Breadcrumb, { props: { items }, global })
  expect(current()).toEqual(['No. 17'])
  expect(page.getByRole('link').elements()).toHaveLength(1)
  expect(await axeViolations()).toEqual([])
  await link('Invoices').click()
  await expect.poll(() => router.currentRoute.value.path).toBe('/invoices')
})

test('Tabs skip disabled ones, mount a panel on first use and keep its state', async () => {
  const tabs = render(Tabs, {
    props: { items: tabItems },
    slots: { a: '<input aria-label="Name">', default: ({ item }) => `Panel ${item.label}` },
  })
  expect(tabs.text()).not.toContain('Panel Third')
  await page.getByLabelText('Name').fill('kept')
  await userEvent.tab({ shift: true })
  await userEvent.tab({ shift: true })
  await userEvent.keyboard('{ArrowRight}')
  await expect.element(page.getByRole('tabpanel')).toHaveTextContent('Panel Third')
  await userEvent.keyboard('{Home}')
  await expect.element(page.getByRole('textbox')).toHaveValue('kept')
  expect(tabs.emitted('update:modelValue')).toEqual([['c'], ['a']])
  expect(await axeViolations()).toEqual([])
})

test('a failed submit opens the tab that holds the invalid field', async () => {
  const panels = { c: () => h(InputText, { name: 'city', label: 'City', required: true }) }
  render(ValidateForm, {
    props: { model: {} },
    slots: { default: () => [h(Tabs, { items: tabItems, eager: true }, panels), h('button', 'Save')] },
  })
  await button('Save').click()
  await expect.element(page.getByRole('textbox', { name: /^City/ })).toHaveFocus()
})

describe('Pagination', () => {
  test('pages, stops at the end with the focus kept, and restarts on a new size', async () => {
    const pager = render(Pagination, {
      props: { total: 95, pageSizes: [20, 50], showSummary: true, showJump: true },
    })
    await button('Page 4').click()
    await button('Next page').click()
    await userEvent.keyboard('{Enter}')
    await expect.element(button('Next page')).toHaveFocus()
    await expect.element(page.getByRole('status')).toHaveTextContent('81–95 of 95')
    await page.getByRole('combobox', { name: 'Rows per page' }).selectOptions('50')
    for (const typed of ['9', '2']) {
      await page.getByLabelText('Go to page').fill(typed)
      await userEvent.keyboard('{Enter}')
    }
    expect(pager.emitted('change').map(([{ page, pageSize }]) => [page, pageSize])).toEqual([
      [4, 20],
      [5, 20],
      [1, 50],
      [2, 50],
    ])
    expect(await axeViolations()).toEqual([])
  })

  test('an empty total leaves the page alone, and numbers follow the locale', async () => {
    const onUpdate = vi.fn()
    const draw = ({ total }) =>
      h(ConfigProvider, { locale: 'de', messages: de }, () =>
        h(Pagination, { total, page: 3, showSummary: true, 'onUpdate:page': onUpdate }),
      )
    draw.props = ['total']
    const pager = render(draw, { props: { total: 0 } })
    await pager.setProps({ total: 12000 })
    await expect.element(page.getByRole('status')).toHaveTextContent('41–60 von 12.000')
    expect(onUpdate).not.toHaveBeenCalled()
  })
})

describe('Layout', () => {
  const slots = { sidebar: () => h(Menu, { items: menuItems }), default: () => h('h1', 'Page') }
  const toggle = () => button('Show or hide navigation')

  test('skips to the page, and folds its sidebar on a wide screen', async () => {
    render(Layout, { slots })
    link('Skip to content').element().focus()
    await userEvent.keyboard('{Enter}')
    await expect.element(page.getByRole('main')).toHaveFocus()
    expect(await axeViolations()).toEqual([])
    await toggle().click()
    await expect.element(page.getByText('Home')).not.toBeVisible()
  })

  test('on a phone the sidebar is a drawer that a choice closes', async () => {
    await page.viewport(375, 700)
    onTestFinished(() => page.viewport(1100, 800))
    render(Layout, { slots })
    await expect.element(page.getByText('Home')).not.toBeVisible()
    await toggle().click()
    await page.getByRole('dialog').getByText('Sales').click()
    await button('Sign out').click()
    await expect.element(toggle()).toHaveFocus()
    expect(document.documentElement.scrollWidth).toBe(375)
  })
})

test('all of them hydrate', async () => {
  const { warnings } = await hydrate({
    render: () =>
      h(Layout, null, {
        sidebar: () => h(Menu, { items: menuItems, active: '/invoices' }),
        default: () => [
          h(Breadcrumb, { items: menuItems }),
          h(Tabs, { items: tabItems }, () => 'Panel'),
          h(Pagination, { total: 500, pageSizes: [10] }),
        ],
      }),
  })
  expect(warnings).toEqual([])
})
