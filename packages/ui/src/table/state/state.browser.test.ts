import { createQuery } from '@strapvue/query'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { h } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { render } from '../../../../../tests/testing/browser.ts'
import Table from '../Table.vue'
import { button } from '../testing/locators.ts'
import { chips, columns, headers, makeRows, mountTable, names, queriesOf, serve } from '../testing/tables.ts'
import saved from './fixtures/version-1.json'
import { useUrlQuery } from './useUrlQuery.ts'

const wanted = createQuery({
  pageIndex: 3,
  sort: [{ field: 'amount', order: 'desc' }],
  filter: { field: 'city', action: 'equal', value: 'Oslo' },
})

async function expectOpened(load) {
  await expect.element(button('Page 3')).toHaveAttribute('aria-current', 'page')
  expect(queriesOf(load)).toEqual([wanted])
  expect(button('Amount').element().closest('th').ariaSort).toBe('descending')
  await expect.poll(chips).toEqual(['City is Oslo'])
}

describe('saved state', () => {
  const stateKey = 'test.table'
  const store = (state) =>
    localStorage.setItem(stateKey, typeof state === 'string' ? state : JSON.stringify(state))
  afterEach(() => localStorage.removeItem(stateKey))

  test('is in the very first request', async () => {
    store(saved)
    const load = serve(makeRows(300))
    mountTable({ load, stateKey })
    await expectOpened(load)
    expect(headers()).toEqual(['Amount', 'Name'])
    await button('Page 2').click()
    expect(JSON.parse(localStorage.getItem(stateKey))).toEqual({
      ...saved,
      query: { ...saved.query, pageIndex: 2 },
    })
  })

  test('gives way to the query of a link', async () => {
    store(saved)
    const load = serve(makeRows(300))
    mountTable({ load, stateKey }, { models: { query: createQuery({ pageIndex: 2 }) } })
    await expect.poll(() => names()[0]).toBe('Row 21')
  })

  test.each([
    ['broken JSON', '{"version":1,'],
    ['null', 'null'],
    ['a later version', { ...saved, version: 2 }],
    [
      'wrong types',
      {
        version: 1,
        order: 5,
        hidden: ['name'],
        widths: { name: -4, city: 'x' },
        pinned: { name: 'top' },
        query: 7,
      },
    ],
    [
      'fields that are gone',
      { version: 1, order: ['gone', 'name'], query: { version: 1, sort: [{ field: 'gone', order: 'asc' }] } },
    ],
  ])('falls back from %s', async (_, state) => {
    store(state)
    const load = serve(makeRows(3))
    mountTable({ load, stateKey })
    await expect.poll(names).toHaveLength(3)
    expect(headers()).toEqual(['Name', 'City', 'Amount'])
    expect(queriesOf(load)).toEqual([createQuery()])
  })
})

describe('useUrlQuery', () => {
  const link = 'page=3&sort=-amount&filter=city+eq+Oslo'
  const listPage = (load, options) => ({
    setup() {
      const query = useUrlQuery({ fields: columns, ...options })
      return () =>
        h(Table, { columns, load, query: query.value, 'onUpdate:query': (next) => (query.value = next) })
    },
  })

  async function open(path, options) {
    const load = serve(makeRows(300))
    const routes = [
      { path: '/list', component: listPage(load, options) },
      { path: '/other', component: { render: () => 'Other' } },
    ]
    const router = createRouter({ history: createMemoryHistory(), routes })
    await router.push(path)
    render(RouterView, { global: { plugins: [router] } })
    return { load, router, address: () => router.currentRoute.value.fullPath }
  }

  test('opens a link, writes changes beside other parameters, and follows Back', async () => {
    const { load, router, address } = await open(`/list?tab=2&${link}#top`, { history: 'push' })
    await expectOpened(load)
    await button('Clear filters').click()
    await expect.poll(address).toBe('/list?tab=2&sort=-amount#top')
    router.back()
    await expect.poll(chips).toEqual(['City is Oslo'])
    await router.push('/other')
    expect(address()).toBe('/other')
    expect(load).toHaveBeenCalledTimes(3)
  })

  test('falls back to the defaults for a link that cannot be read', async () => {
    const onError = vi.fn()
    await open('/list?filter=secret+eq+1', { onError, defaults: { pageItems: 10 } })
    await expect.poll(names).toHaveLength(10)
    expect(onError.mock.calls[0][0].message).toMatch(/"secret" is not a field/)
  })

  test('uses the History API without a router', async ({ onTestFinished }) => {
    const { href } = location
    onTestFinished(() => history.replaceState(null, '', href))
    history.replaceState(null, '', `${href}&${link}`)
    const load = serve(makeRows(300))
    render(listPage(load))
    await expectOpened(load)
    await button('Name').click({ modifiers: ['Shift'] })
    await expect.poll(() => location.search).toMatch(/&sort=-amount,name&filter=city\+eq\+Oslo$/)
  })
})
