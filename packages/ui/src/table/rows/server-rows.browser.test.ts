import { createQuery } from '@strapvue/query'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, combobox, text } from '../testing/locators.ts'
import { makeRows, mountTable, names, nextFrames, queriesOf, serve } from '../testing/tables.ts'

test('makes one request on mount and one per action, and each change leads to page 1', async () => {
  const load = serve(makeRows(300))
  mountTable({ load, searchable: true })
  const actions = [
    () => userEvent.type(page.getByRole('searchbox'), 'row{Enter}'),
    () => button('Amount').click(),
    () => combobox('Rows per page').selectOptions('50'),
  ]
  for (const action of actions) {
    await button('Page 3').click()
    await action()
  }
  await expect.poll(() => names().length).toBe(50)
  expect(queriesOf(load).map((query) => query.pageIndex)).toEqual([1, 3, 1, 3, 1, 3, 1])
  expect(queriesOf(load).at(-1)).toStrictEqual({
    pageIndex: 1,
    pageItems: 50,
    sort: [{ field: 'amount', order: 'asc' }],
    searchText: 'row',
    searchFields: ['name', 'city'],
  })
})

test('a later query aborts the earlier one, whose late answer is ignored', async () => {
  const requests = []
  const load = (_, { signal }) => new Promise((resolve) => requests.push({ signal, resolve }))
  mountTable({ load })
  await button('Name').click()
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, false])
  expect(await axeViolations()).toEqual([])
  requests[1].resolve({ items: [{ id: 2, name: 'B' }], total: 1 })
  await expect.poll(names).toEqual(['B'])
  requests[0].resolve({ items: [{ id: 1, name: 'A' }], total: 99 })
  await nextFrames()
  expect(names()).toEqual(['B'])
  await expect.element(text('1–1 of 1')).toBeVisible()
})

test('a failure ends the busy state and offers to repeat the same query', async () => {
  const load = serve(makeRows(30)).mockRejectedValueOnce(new Error('Gateway down'))
  const onError = vi.fn()
  mountTable({ load, onError }, { models: { query: createQuery({ pageIndex: 2 }) } })
  await expect.element(text('Gateway down')).toBeVisible()
  expect(document.querySelector('[aria-busy], .sv-table-empty')).toBeNull()
  await button('Try again').click()
  await expect.poll(() => names()[0]).toBe('Row 21')
  expect(queriesOf(load)).toEqual([createQuery({ pageIndex: 2 }), createQuery({ pageIndex: 2 })])
  expect(onError).toHaveBeenCalledTimes(1)
})

test('an answer of the wrong shape is an error that says so', async () => {
  mountTable({ load: () => makeRows(3) })
  await expect.element(text('must give { items, total }')).toBeVisible()
})

test('rows are shown as they come, with as many pages as the total makes', async () => {
  const items = makeRows(10).toReversed()
  const query = createQuery({
    pageIndex: 4,
    pageItems: 10,
    sort: [{ field: 'name', order: 'asc' }],
    searchText: 'zzz',
  })
  mountTable({ load: () => ({ items, total: 95 }) }, { models: { query } })
  await expect.poll(names).toEqual(items.map((row) => row.name))
  await expect.element(button('Page 10')).toBeVisible()
  expect(button('Page 11').query()).toBeNull()
})

test('a refresh that finds its page gone loads the last one', async () => {
  const rows = makeRows(21)
  const { table } = mountTable({ load: serve(rows), defaultQuery: { pageIndex: 3, pageItems: 10 } })
  await expect.poll(names).toEqual(['Row 21'])
  rows.pop()
  table.refresh()
  await expect.poll(() => names()[0]).toBe('Row 11')
  await button('Previous page').click()
  await expect.poll(() => names()[0]).toBe('Row 1')
})

test('unmounting aborts the request', async () => {
  const load = vi.fn(() => new Promise(() => {}))
  const { wrapper } = mountTable({ load })
  await expect.poll(() => load.mock.calls.length).toBe(1)
  wrapper.unmount()
  expect(load.mock.calls[0][1].signal.aborted).toBe(true)
})
