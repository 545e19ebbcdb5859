import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { nextTick, ref, watch } from 'vue'
import { createMemoryHistory, createRouter, onBeforeRouteLeave, useRoute } from 'vue-router'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { useConfirm } from '../../overlays/useConfirm.ts'
import { button, show } from '../../foundation/testing/show.ts'

const tab = (name) => page.getByRole('tab', { name })
const named = (...values) => values.map((value) => ({ value, label: `Tab ${value}` }))
const current = () => document.querySelector('[role=tab][aria-selected=true]')?.textContent.trim()

test.each([0, '', 'open orders', 'constructor', 'tab'])(
  'the value %j is chosen by click() and names its panel',
  async (value) => {
    const model = ref('a')
    show('<SvTabs v-model="model" :items="items" v-slot="{ item }">In {{ item.label }}</SvTabs>', {
      model,
      items: [...named('a'), { value, label: 'Odd' }],
    })
    tab('Odd').element().click()
    expect(model.value).toBe(value)
    await expect.element(page.getByRole('tabpanel', { name: 'Odd' })).toHaveTextContent('In Odd')
  },
)

test("the arrows follow the page's direction, and the current tab stays in view", async () => {
  show('<div dir="rtl" style="width: 300px"><SvTabs :items="items" /></div>', {
    items: named(1, 2, 3, 4, 5, 6, 7, 8),
  })
  tab('Tab 1').element().focus()
  await userEvent.keyboard('{ArrowLeft}')
  expect(current()).toBe('Tab 2')
  tab('Tab 8').element().click()
  await expect.element(tab('Tab 8')).toBeInViewport({ ratio: 0.95 })
})

test('beforeLeave is asked once for each try, and can refuse', async () => {
  const answer = Promise.withResolvers()
  const beforeLeave = vi.fn().mockReturnValueOnce(answer.promise)
  show('<SvTabs :items="items" :before-leave="beforeLeave" />', { items: named('a', 'b'), beforeLeave })
  await tab('Tab b').dblClick()
  answer.resolve(false)
  await userEvent.keyboard('{Shift}')
  expect([current(), beforeLeave.mock.calls]).toEqual(['Tab a', [named('b', 'a')]])
  await userEvent.keyboard('{Enter}')
  await expect.poll(current).toBe('Tab b')
})

test('closing the current tab shows and focuses its neighbour', async () => {
  const [items, model] = [ref(named('a', 'b', 'c')), ref('b')]
  show(
    '<SvTabs v-model="model" :items="items" closable @close="items = items.filter((item) => item !== $event)" />',
    { items, model },
  )
  expect(await axeViolations()).toEqual([])
  tab('Tab b').element().focus()
  await userEvent.keyboard('{Delete}')
  await expect.element(tab('Tab c')).toHaveFocus()
  await tab('Tab a').getByTitle('Close').click()
  expect([model.value, items.value]).toEqual(['c', named('c')])
})

test('links follow the router, and each keeps its own page until it is closed', async () => {
  const Order = {
    setup: () => ({ route: useRoute() }),
    template: '<input :aria-label="`Order ${route.params.id}`">',
  }
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/orders/:id', component: Order }],
  })
  await router.push('/orders/1?view=lines')
  const items = ref([1, 2].map((id) => ({ value: id, label: `No. ${id}`, to: `/orders/${id}` })))
  const beforeLeave = vi.fn().mockReturnValueOnce(false)
  show(
    '<SvTabs :items="items" closable :before-leave="beforeLeave" @close="items = items.filter((item) => item !== $event)"><RouterView /></SvTabs>',
    { items, beforeLeave },
    { plugins: [router] },
  )
  const address = () => router.currentRoute.value.fullPath
  await page.getByLabelText('Order 1').fill('kept')
  await tab('No. 2').click()
  expect(address()).toBe('/orders/1?view=lines')
  await tab('No. 2').click()
  await expect.element(page.getByRole('textbox', { name: 'Order 2' })).toHaveValue('')
  expect([...document.querySelectorAll('input')].map((input) => input.ariaLabel)).toEqual([
    'Order 1',
    'Order 2',
  ])
  expect(await axeViolations()).toEqual([])
  await tab('No. 2').getByTitle('Close').click()
  await expect.element(page.getByRole('textbox', { name: 'Order 1' })).toHaveValue('kept')
  expect([address(), document.querySelectorAll('input').length]).toEqual(['/orders/1?view=lines', 1])
})

test('a slow beforeLeave does not undo what the app has shown meanwhile', async () => {
  const [answer, model] = [Promise.withResolvers(), ref('a')]
  show('<SvTabs v-model="model" :items="items" :before-leave="ask" />', {
    items: named('a', 'b', 'c'),
    model,
    ask: () => answer.promise,
  })
  await tab('Tab b').click()
  model.value = 'c'
  await expect.poll(current).toBe('Tab c')
  answer.resolve(true)
  await userEvent.keyboard('{Shift}')
  expect(model.value).toBe('c')
})

async function showPages(Detail) {
  const routes = [
    { path: '/orders', component: { template: '<input aria-label="Search">' } },
    { path: '/orders/1', component: Detail },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/orders')
  const items = ref(routes.map(({ path }) => ({ value: path, label: path, to: path })))
  show(
    '<SvTabs :items="items" closable @close="items = items.filter((item) => item !== $event)"><RouterView /></SvTabs>',
    { items },
    { plugins: [router] },
  )
  await page.getByLabelText('Search').fill('kept')
  await router.push('/orders/1')
  return { router, items }
}

test("a page's guard can refuse its closing, and the list above it does not inherit its address", async () => {
  const guard = vi.fn().mockReturnValueOnce(false)
  const { router, items } = await showPages({
    setup: () => onBeforeRouteLeave(() => guard()),
    template: '<input aria-label="Note">',
  })
  await page.getByLabelText('Note').fill('unsent')
  tab('/orders/1').element().focus()
  await userEvent.keyboard('{Delete}')
  expect([guard.mock.calls.length, items.value.length]).toEqual([1, 2])
  await expect.element(page.getByLabelText('Note')).toHaveValue('unsent')
  await userEvent.keyboard('{Delete}')
  await expect.element(page.getByRole('textbox', { name: 'Search' })).toHaveValue('kept')
  await expect.element(tab('/orders')).toHaveFocus()
  expect([router.currentRoute.value.path, items.value.length]).toEqual(['/orders', 1])
})

test('a dialog goes and comes back with its routed page', async () => {
  const { router } = await showPages({
    template: '<SvDialog open title="Edit"><input aria-label="Note"></SvDialog>',
  })
  await page.getByLabelText('Note').fill('unsent')
  await router.push('/orders')
  await expect.poll(() => document.querySelector(':modal')).toBeNull()
  await expect.element(page.getByText('Edit')).not.toBeVisible()
  await router.push('/orders/1')
  await expect.poll(() => document.querySelector(':modal input')?.value).toBe('unsent')
})

test.each([
  ['the current page, beside a plain tab', named('notes')[0], false, 'Tab notes'],
  ['a page behind a plain tab', named('notes')[0], true, 'Tab notes'],
  [
    'the current page, beside an outside link',
    { value: 'mail', label: 'Mail', to: 'mailto:a@example.com' },
    false,
    '/orders',
  ],
])('closing %s leaves the list its own page', async (_, neighbour, isBehind, shown) => {
  const { router, items } = await showPages({ template: '<p>Order</p>' })
  items.value.push(neighbour)
  await expect.element(tab(neighbour.label)).toBeVisible()
  if (isBehind) await tab(neighbour.label).click()
  await tab('/orders/1').getByTitle('Close').click()
  await expect.element(tab('/orders/1')).not.toBeInTheDocument()
  expect([current(), router.currentRoute.value.path]).toEqual([shown, '/orders'])
  await expect.element(page.getByLabelText('Search').first()).toHaveValue('kept')
})

test('a page that the app removes before it moves on does not replace the list', async () => {
  const { items } = await showPages({ template: '<p>Order</p>' })
  items.value.pop()
  await expect.element(page.getByRole('textbox', { name: 'Search' })).toHaveValue('kept')
})

test('a question goes and comes back with its routed page', async () => {
  const { router } = await showPages({ setup: () => void useConfirm()('Send?'), template: '<p>Order</p>' })
  await expect.element(page.getByText('Send?')).toBeVisible()
  await router.push('/orders')
  await expect.poll(() => document.querySelector(':modal')).toBeNull()
  await router.push('/orders/1')
  await expect.element(page.getByText('Send?')).toBeVisible()
})

async function showOrders(Order, attributes = '', scope = {}) {
  const paths = ['/orders/1', '/orders/2', '/list']
  const items = ref(paths.map((path) => ({ value: path, label: path, to: path })))
  const Shell = {
    setup: () => ({ items, ...scope }),
    template: `<SvTabs :items="items" closable ${attributes} @close="items = items.filter((item) => item !== $event)"><RouterView /></SvTabs>`,
  }
  const children = [
    { path: 'orders/:id', component: Order },
    { path: 'list', component: { template: '<p>List</p>' } },
  ]
  const routes = [
    { path: '/', component: Shell, children },
    { path: '/out', component: { template: '<p>Out</p>' } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push(paths[0])
  show('<RouterView />', {}, { plugins: [router] })
  const visit = async (path) => (await router.push(path), await nextTick())
  const close = (path) => (tab(path).element().focus(), userEvent.keyboard('{Delete}'))
  return { router, items, visit, close, open: () => items.value.map(({ value }) => value) }
}

test.each([
  [
    'onBeforeRouteLeave',
    (guard) => ({
      setup() {
        const route = useRoute()
        onBeforeRouteLeave(() => guard(route.params.id))
      },
    }),
  ],
  [
    'beforeRouteLeave',
    (guard) => ({
      setup: () => ({ route: useRoute() }),
      beforeRouteLeave() {
        return guard(this.route.params.id)
      },
    }),
  ],
])('%s answers for its own page alone, also when that is closed while hidden', async (_, guarded) => {
  const guard = vi.fn()
  const { visit, close, open, router } = await showOrders({ ...guarded(guard), template: '<p>Order</p>' })
  for (const path of ['/orders/2', '/orders/1', '/list']) await visit(path)
  expect(guard.mock.calls).toEqual([['1']])
  guard.mockClear().mockReturnValueOnce(false)
  await close('/orders/2')
  expect([guard.mock.calls, open().length]).toEqual([[['2']], 3])
  await close('/orders/2')
  expect([open(), router.currentRoute.value.path]).toEqual([['/orders/1', '/list'], '/list'])
})

test('before-leave can keep a hidden routed tab open', async () => {
  const ask = vi.fn(() => false)
  const { visit, close, open } = await showOrders({ template: '<p>Order</p>' }, ':before-leave="ask"', {
    ask,
  })
  await visit('/list')
  await close('/orders/1')
  expect([ask.mock.calls.flat().map(({ value }) => value), open().length]).toEqual([
    ['/list', '/orders/1'],
    3,
  ])
})

const GuardedForm = {
  setup: () => ({ model: ref({ note: '' }) }),
  template:
    '<SvValidateForm :model="model" confirm-leave><SvInputText name="note" label="Note" /></SvValidateForm>',
}

async function typeNote() {
  await import('../../forms/form/keeping/LeaveGuard.ts')
  await page.getByLabelText('Note').fill('unsent')
}

test('a changed form in a hidden tab asks only when it would be lost', async () => {
  const { visit, close, open, router } = await showOrders(GuardedForm)
  await typeNote()
  await visit('/list')
  await visit('/orders/2')
  await Promise.all([visit('/out'), button('Keep editing').click()])
  await close('/orders/1')
  await button('Keep editing').click()
  expect([router.currentRoute.value.path, open().length]).toEqual(['/orders/2', 3])
  await close('/orders/1')
  await button('Leave').click()
  await expect.poll(open).toEqual(['/orders/2', '/list'])
})

test('a changed form asks once when its own tab is closed', async () => {
  const { close, open } = await showOrders(GuardedForm)
  await typeNote()
  await close('/orders/1')
  await button('Leave').click()
  await expect.poll(open).toEqual(['/orders/2', '/list'])
})

test('a changed form can keep a plain tab open', async () => {
  const onClose = vi.fn()
  show(
    '<SvTabs :items="items" closable @close="onClose"><GuardedForm /></SvTabs>',
    { items: named('a'), onClose },
    { components: { GuardedForm } },
  )
  await typeNote()
  await tab('Tab a').getByTitle('Close').click()
  await expect.element(button('Keep editing')).toBeVisible()
  expect(onClose).not.toHaveBeenCalled()
})

test('with `adds-tab`, a changed form lets new pages open, and asks when the tabs are left', async () => {
  const { router, items, visit } = await showOrders(GuardedForm, 'adds-tab')
  onTestFinished(
    watch(
      router.currentRoute,
      ({ path }) =>
        items.value.some(({ to }) => to === path) || items.value.push({ value: path, label: path, to: path }),
    ),
  )
  await typeNote()
  await Promise.all([visit('/out'), button('Keep editing').click()])
  for (const path of ['/orders/3', '/orders/4', '/orders/1']) await visit(path)
  await expect.element(page.getByRole('textbox')).toHaveValue('unsent')
})

test.each([
  ['shown', '', '/orders/1'],
  ['hidden', '', '/list'],
  ['hidden', `:adds-tab="(to) => to.path !== '/orders/3'"`, '/list'],
])('a %s form asks before an address for which no tab is promised %s', async (_, attributes, path) => {
  const { router, visit } = await showOrders(GuardedForm, attributes)
  await typeNote()
  await visit(path)
  await Promise.all([visit('/orders/3'), button('Keep editing').click()])
  expect(router.currentRoute.value.path).toBe(path)
})

test('a hidden form asks before its tab shows another page', async () => {
  const { router, items, visit } = await showOrders(GuardedForm)
  items.value = [{ ...items.value[0], to: '/orders' }, items.value[2]]
  await typeNote()
  await visit('/list')
  await Promise.all([visit('/orders/2'), button('Keep editing').click()])
  expect(router.currentRoute.value.path).toBe('/list')
  await visit('/orders/1')
  await expect.element(page.getByRole('textbox')).toHaveValue('unsent')
})

test('only an address that no tab covers is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { visit } = await showOrders({ template: '<p>Order</p>' })
  for (const path of ['/list', '/out', '/orders/2', '/orders/3']) await visit(path)
  const warnings = () => warn.mock.calls.flat().filter((text) => text.startsWith('Strapvue'))
  await expect.poll(warnings).toEqual([expect.stringContaining('no tab covers "/orders/3"')])
})
