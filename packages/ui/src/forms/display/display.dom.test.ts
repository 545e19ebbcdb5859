import { arraySource } from '@strapvue/data/index.ts'
import { flushPromises, mount } from '@vue/test-utils'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { ConfigProvider, Descriptions, Divider, PageHeader, Result, Timeline } from '../../index.ts'
import de from '../../locale/de/index.ts'
import { renderingKey } from '../sources/context.ts'

const texts = (view, selector) => view.findAll(selector).map((each) => each.text())
const suppliers = () => arraySource([{ id: 7, name: 'Timber' }], { fields: [{ field: 'name' }] })

test('Descriptions writes the days of a calendar as dates', () => {
  const items = [{ field: 'days', type: 'list', editor: 'calendar' }]
  const view = mount(Descriptions, { props: { model: { days: ['2026-03-04', '2026-03-18'] }, items } })
  expect(texts(view, 'dd')).toEqual(['Mar 4, 2026, Mar 18, 2026'])
})

test('Descriptions writes values as a form would, and leaves out what a form hides', () => {
  const model = {
    total: 0,
    paid: false,
    note: null,
    kind: 'a',
    secret: 'hunter',
    hidden: 1,
    gone: 1,
    address: { city: '<b>Oslo' },
  }
  const items = [
    { field: 'total', currency: 'USD' },
    { field: 'paid' },
    { field: 'note' },
    { field: 'kind', lookup: [{ value: 'a', label: 'Goods' }], order: 1 },
    { field: 'secret', componentProps: { type: 'password' } },
    { field: 'hidden', visible: ({ paid }) => paid },
    { field: 'gone', ignore: true },
    { field: 'address.city', group: 'Address' },
  ]
  expect(texts(mount(Descriptions, { props: { model, items } }), 'dd')).toEqual([
    'Goods',
    '$0.00',
    'No',
    '–',
    '••••••••',
    '<b>Oslo',
  ])
  expect(texts(mount(Descriptions, { props: { model: null, items: items.slice(0, 2) } }), 'dd')).toEqual([
    '–',
    '–',
  ])
})

test('Descriptions reads references in one request, and follows a lookup that depends on the record', async () => {
  const source = suppliers()
  const get = vi.spyOn(source, 'get')
  const model = reactive({ maker: 7, seller: 8, country: 'NO', region: 1 })
  const lookup = async ({ country }) =>
    country === 'XX' ? Promise.reject(new Error('Offline')) : [{ value: 1, label: `${country} north` }]
  const items = [
    ...['maker', 'seller'].map((field) => ({ field, reference: { source, label: 'name' } })),
    { field: 'region', lookup },
  ]
  const view = mount(Descriptions, { props: { model, items } })
  await expect.poll(() => texts(view, 'dd')).toEqual(['Timber', 'Missing record (8)', 'NO north'])
  expect(get).toHaveBeenCalledTimes(1)
  model.country = 'XX'
  await flushPromises()
  expect(texts(view, 'dd')[2]).toBe('Not loaded (1)')
})

test('a server renders the label of a reference', async () => {
  const items = [{ field: 'maker', reference: { source: suppliers(), label: 'name' } }]
  const app = createSSRApp(() => h(Descriptions, { model: { maker: 7 }, items })).provide(renderingKey, {
    state: {},
  })
  expect(await renderToString(app)).toContain('Timber')
})

test('a Timeline writes times in the locale and zone, and leaves other text alone', () => {
  const items = [
    { label: 'A', time: '2026-03-14T23:30:00Z' },
    { label: 'B', time: 'Week 12' },
    { label: 'C', time: null, pending: true },
  ]
  const view = mount(() =>
    h(ConfigProvider, { locale: 'de-DE', timeZone: 'Europe/Berlin' }, () =>
      h(Timeline, { items, reverse: true }),
    ),
  )
  expect(texts(view, 'li')).toEqual(['Not yet:C', 'BWeek 12', 'A15.03.2026, 00:30'])
})

test.each([
  [404, 'Diese Seite gibt es nicht'],
  [503, 'Auf dem Server ist ein Fehler aufgetreten'],
  [418, 'Das hat nicht geklappt.'],
  ['success', 'Erledigt'],
])('a Result has a translated title for %s', (status, title) => {
  expect(
    texts(
      mount(() => h(ConfigProvider, { messages: de }, () => h(Result, { status }))),
      'h2',
    ),
  ).toEqual([title])
})

test("a PageHeader's arrow is a link or a button", async () => {
  const view = mount(PageHeader, { props: { title: 'Invoice', back: true, level: 2 } })
  await view.get('button').trigger('click')
  await view.setProps({ back: '/invoices' })
  expect([view.emitted('back').length, view.get('a').attributes('href'), texts(view, 'h2')]).toEqual([
    1,
    '/invoices',
    ['Invoice'],
  ])
})

test('a Divider is named by its text', () => {
  const view = mount(Divider, { slots: { default: 'or' } })
  expect(view.get(`[id="${view.attributes('aria-labelledby')}"]`).text()).toBe('or')
})

test('Descriptions follows a mask, and hides a concealed code', async () => {
  const items = [
    { field: 'phone', mask: '##-##' },
    { field: 'pin', editor: 'otp', componentProps: { concealed: true } },
  ]
  const view = mount(Descriptions, { props: { model: { phone: '1234', pin: '9876' }, items } })
  await expect.poll(() => texts(view, 'dd')).toEqual(['12-34', '••••••••'])
})
