import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { ref } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { axeViolations } from '../../../../tests/testing/browser.ts'
import { button, show } from '../foundation/testing/show.ts'

const link = (name) => page.getByRole('link', { name })
const current = () =>
  [...document.querySelectorAll('[aria-current]')].map((element) => element.textContent.trim())

async function routerAt(address) {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/:rest(.*)', component: { render: () => null } }],
  })
  await router.push(address)
  return router
}

const items = [
  { label: 'All', to: '/orders' },
  { label: 'Late', to: { path: '/orders', query: { status: 'very late' } } },
  { label: 'Again', to: '/orders' },
  { label: 'German', to: '/aufträge' },
  { label: 'Terms', to: '/help#terms' },
  { label: 'Help', to: '/help', children: [] },
]

test.each([
  ['/orders/7', 'All'],
  ['/orders?page=2&status=very+late', 'Late'],
  ['/orders?status=open', 'All'],
  ['/auftr%C3%A4ge/100%', 'German'],
  ['/help#terms', 'Terms'],
  ['/help', 'Help'],
])('at %s only %s is current, with a router or without', async (active, label) => {
  show('<SvMenu :items="items" :active="active" />', { items, active })
  show('<SvMenu :items="items" />', { items }, { plugins: [await routerAt(active.replace(/%$/, ''))] })
  expect(current()).toEqual([label, label])
})

test('without a router a link keeps its whole address', async () => {
  show(`<SvButton :to="{ path: '/a', query: { b: [1, 'x y'], c: undefined }, hash: '#d' }">Go</SvButton>`)
  await expect.element(link('Go')).toHaveAttribute('href', '/a?b=1&b=x+y#d')
})

test.each([
  ['loading', '/'],
  ['@click.prevent', '/'],
  ['@click.stop', '/next'],
])('a link Button with %s leads to %s', async (attribute, path) => {
  const router = await routerAt('/')
  show(
    `<SvButton to="/next" ${attribute}="true">Go</SvButton>`.replace('loading="true"', 'loading'),
    {},
    { plugins: [router] },
  )
  await link('Go').click({ force: true })
  await new Promise(requestAnimationFrame)
  expect(router.currentRoute.value.path).toBe(path)
})

test('a group can be a link or start open, and stays open while others are added', async () => {
  const entries = ref([
    { label: 'Sales', to: '#sales', children: [{ label: 'Quotes', to: '#quotes', target: '_blank' }] },
    { label: 'Stock', open: true, children: [{ label: 'Counts' }] },
  ])
  show('<SvMenu :items="entries" />', { entries })
  await expect.element(button('Counts')).toBeVisible()
  await expect.element(page.getByText('Quotes')).not.toBeVisible()
  await button('Sales').click()
  entries.value.unshift({ label: 'New', children: [{ label: 'Shut' }] })
  await expect.element(page.getByText('Shut')).not.toBeVisible()
  await expect.element(link('Quotes')).toHaveAttribute('target', '_blank')
  await expect.element(link('Sales')).toHaveAttribute('href', '#sales')
  expect(await axeViolations()).toEqual([])
})

test("a Pagination's pages can be links, of which one is current", async () => {
  const [router, onChange] = [await routerAt('/list'), vi.fn()]
  show(
    '<SvPagination :total="60" :to="(page) => `/list?page=${page}`" @change="onChange" />',
    { onChange },
    { plugins: [router] },
  )
  await link('Next page').click()
  await expect.poll(() => router.currentRoute.value.fullPath).toBe('/list?page=2')
  expect([current(), onChange.mock.calls.length, await axeViolations()]).toEqual([['2'], 1, []])
})

test("a Layout's sidebar is drawn once, and keeps its state in and out of the drawer", async () => {
  await page.viewport(375, 700)
  onTestFinished(() => page.viewport(1100, 800))
  show(
    '<SvLayout><template #sidebar><input id="old" type="checkbox"><label for="old">Archived</label></template></SvLayout>',
  )
  await button('Show or hide navigation').click()
  await page.getByText('Archived').click()
  await page.viewport(1100, 800)
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
  await expect.element(page.getByRole('checkbox')).toBeChecked()
})

test('a rail widens under the pointer without moving the page', async () => {
  show(
    `<SvLayout rail collapsed><template #sidebar><SvMenu :items="[{ label: 'Orders' }]" /></template><p>Page</p></SvLayout>`,
  )
  const edges = () =>
    ['.sv-layout-sidebar', 'main'].map(
      (part, at) => document.querySelector(part).getBoundingClientRect()[at ? 'left' : 'right'],
    )
  await page.getByText('Page').hover()
  expect(edges()).toEqual([60, 60])
  await button('Orders').hover()
  expect(edges()).toEqual([240, 60])
})

test('without a router, the current entry follows pushState', async () => {
  const start = location.href
  onTestFinished(() => history.replaceState(null, '', start))
  show('<SvMenu :items="items" />', { items: [{ label: 'Stock', to: '/stock' }] })
  await expect.element(link('Stock')).toBeVisible()
  history.pushState(null, '', '/stock')
  await expect.poll(current).toEqual(['Stock'])
})
