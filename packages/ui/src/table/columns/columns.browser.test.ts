import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, render } from '../../../../../tests/testing/browser.ts'
import ConfigProvider from '../../general/config/ConfigProvider.vue'
import Table from '../Table.vue'
import { button, checkbox } from '../testing/locators.ts'
import { bodyRows, columns, headers, makeRows, mountTable, nextFrames, scroller } from '../testing/tables.ts'

const headerOf = (name) => button(name).element().closest('th')

test('the picker hides, moves, pins and resets columns', async () => {
  const { models } = mountTable({ items: makeRows(2), columnPicker: true })
  await button('Columns').click()
  await button('Move Amount earlier').click()
  expect(headers()).toEqual(['Name', 'Amount', 'City'])
  await expect.element(button('Move Amount earlier')).toHaveFocus()
  await button('Pin City to the start').click()
  await checkbox('Name').click()
  expect(headers()).toEqual(['City', 'Amount'])
  expect(models.state).toEqual({
    version: 1,
    order: ['name', 'amount', 'city'],
    hidden: { name: true },
    widths: {},
    pinned: { city: 'start' },
  })
  expect(await axeViolations()).toEqual([])
  await button('Reset columns').click()
  expect(headers()).toEqual(['Name', 'City', 'Amount'])
})

test('headers are reordered by dragging and by keyboard', async () => {
  mountTable({ items: makeRows(2), reorderable: true })
  await userEvent.dragAndDrop(headerOf('Name'), headerOf('Amount'))
  expect(headers()).toEqual(['City', 'Amount', 'Name'])
  button('Name').element().focus()
  await userEvent.keyboard('{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}')
  expect(headers()).toEqual(['Name', 'City', 'Amount'])
})

test('a column is resized by pointer and by keyboard, and its neighbour keeps its width', async () => {
  mountTable({ items: makeRows(2), resizable: true, reorderable: true })
  const widths = () => ['Name', 'City'].map((name) => headerOf(name).offsetWidth)
  const [name, city] = widths()
  const handle = page.getByRole('separator', { name: 'Width of Name' })
  await userEvent.dragAndDrop(handle, headerOf('Name'), { targetPosition: { x: name - 104, y: 10 } })
  expect(Math.abs(widths()[0] - (name - 100))).toBeLessThanOrEqual(2)
  const dragged = widths()[0]
  handle.element().focus()
  await userEvent.keyboard('{ArrowRight}')
  expect(widths()).toEqual([dragged + 16, city])
})

test.each(['ltr', 'rtl'])('the header and pinned columns stay while the rest scrolls, %s', async (dir) => {
  const wide = [
    { ...columns[0], width: 100, pinned: 'start' },
    { ...columns[1], width: 1900 },
    { ...columns[2], width: 100, pinned: 'end' },
  ]
  render(() =>
    h(ConfigProvider, { dir }, () =>
      h(Table, { columns: wide, items: makeRows(20), selectable: true, height: '300px' }),
    ),
  )
  const lefts = () => [...bodyRows()[0].cells].map((cell) => Math.round(cell.getBoundingClientRect().left))
  await nextFrames()
  const [before, top] = [lefts(), headerOf('City').getBoundingClientRect().top]
  const distance = dir === 'rtl' ? -300 : 300
  scroller().scrollTo(distance, 200)
  await nextFrames()
  expect(lefts()).toEqual(before.with(2, before[2] - distance))
  expect(headerOf('City').getBoundingClientRect().top).toBe(top)
})

test('right to left, numbers line up at the right and a phone number keeps its order', () => {
  const fields = [{ field: 'phone' }, { field: 'amount', type: 'number' }]
  const items = [{ id: 1, phone: '+1 202 555', amount: 7 }]
  render(() => h(ConfigProvider, { dir: 'rtl' }, () => h(Table, { columns: fields, items })))
  const boxOf = (cell, at) => {
    const range = new Range()
    const text = [...cell.childNodes].find((node) => node.nodeType === Node.TEXT_NODE && node.length)
    range.setStart(text, at)
    range.setEnd(text, at + 1)
    return range.getBoundingClientRect()
  }
  const [phone, amount] = bodyRows()[0].cells
  expect(boxOf(phone, 1).left).toBeLessThan(boxOf(phone, 9).left)
  expect(phone.getBoundingClientRect().right - boxOf(phone, 9).right).toBeLessThan(20)
  expect(amount.getBoundingClientRect().right - boxOf(amount, 0).right).toBeLessThan(20)
})

test('a total that is longer than its column is shown whole', async () => {
  const fields = [
    { field: 'amount', width: 120, currency: 'EUR', aggregate: 'sum' },
    { field: 'name', width: 2000 },
  ]
  mountTable({ columns: fields, items: [{ id: 1, amount: -123_456_789.12 }], virtual: true, height: '300px' })
  const total = () => document.querySelector('tfoot td')
  await expect.poll(() => total()?.textContent).toContain('-€123,456,789.12')
  expect([total().offsetWidth, total().scrollWidth]).toEqual([120, 120])
})
