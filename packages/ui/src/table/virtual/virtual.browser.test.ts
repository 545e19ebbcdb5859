import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, text } from '../testing/locators.ts'
import {
  bodyRows,
  makeRows,
  mountTable,
  names,
  nextFrames,
  queriesOf,
  scroller,
  serve,
} from '../testing/tables.ts'

const virtual = { virtual: true, height: '400px' }

/** The names of the rows that are wholly in view. */
function inView() {
  const top = document.querySelector('thead').getBoundingClientRect().bottom
  const bottom = scroller().getBoundingClientRect().bottom
  const boxes = bodyRows().map((row) => row.getBoundingClientRect())
  return names().filter((_, index) => boxes[index].top >= top - 2 && boxes[index].bottom <= bottom + 2)
}

test('reaches every part of a million rows with a screenful of elements', async () => {
  const items = Array.from({ length: 1_000_000 }, (_, id) => ({ id: id + 1 }))
  const { table } = mountTable({ ...virtual, items, columns: [{ field: 'id', label: 'Name' }] })
  await nextFrames()
  scroller().scrollTop = scroller().scrollHeight
  await expect.poll(() => inView().at(-1)).toBe('1000000')
  expect(bodyRows().length).toBeLessThan(25)
  for (const index of [500_000, 300, 999_000]) {
    table.scrollToRow(index)
    await expect.poll(inView).toContain(String(index + 1))
  }
  await button('Name').click()
  await button('Name').click()
  await expect.poll(() => inView()[0]).toBe('1000000')
  scroller().scrollTop = scroller().scrollHeight
  await expect.poll(() => inView().at(-1)).toBe('1')
  expect(await axeViolations()).toEqual([])
})

test('the keyboard reaches the last row, and keeps the focus when its row scrolls away', async () => {
  mountTable({ ...virtual, items: makeRows(5000) })
  await text('Row 2').click()
  await userEvent.keyboard('{Control>}{End}{/Control}{Home}{ArrowUp}')
  await expect.poll(() => document.activeElement.textContent.trim()).toBe('Row 4999')
  expect(inView()).toContain('Row 4999')
  scroller().scrollTop = 0
  await expect.poll(() => inView()[0]).toBe('Row 1')
  expect(document.activeElement.tagName).toBe('TD')
})

test('scrolling renders only the rows that come into view', async () => {
  const format = vi.fn(String)
  mountTable({ ...virtual, items: makeRows(1000), columns: [{ field: 'name', format }] })
  await nextFrames()
  format.mockClear()
  scroller().scrollTop = 80
  await expect.poll(() => format.mock.calls.length).toBe(2)
  expect(inView()[0]).toBe('Row 3')
})

test('a jump reuses the elements of the rows that it leaves', async () => {
  mountTable({ ...virtual, items: makeRows(1000) })
  await nextFrames()
  const [first] = bodyRows()
  scroller().scrollTop = 500 * 40
  await expect.poll(() => inView()[0]).toBe('Row 501')
  expect(bodyRows()[0]).toBe(first)
})

test('makes room for open details', async () => {
  const detail = () => h('div', { style: 'height: 300px' }, 'Details')
  mountTable({ ...virtual, items: makeRows(200) }, { slots: { detail } })
  await nextFrames()
  const before = scroller().scrollHeight
  await button('Details of Row 1').click()
  await nextFrames()
  const extra = document.querySelector('.sv-table-detail').offsetHeight
  expect(scroller().scrollHeight).toBe(before + extra)
  scroller().scrollTop = 50 * 40 + extra
  await expect.poll(() => inView()[0]).toBe('Row 51')
})

test('asks a server for the blocks in view, and starts again for a new sort', async () => {
  const load = serve(makeRows(10_000))
  mountTable({ ...virtual, load })
  await expect.poll(() => names()[0]).toBe('Row 1')
  scroller().scrollTop = scroller().scrollHeight
  await expect.poll(() => inView().at(-1)).toBe('Row 10000')
  await button('City').click()
  await expect.poll(() => inView()[0]).toBe('Row 3')
  expect(queriesOf(load).map(({ startIndex, pageItems }) => [startIndex, pageItems])).toEqual([
    [0, 100],
    [9900, 100],
    [0, 100],
  ])
})

test('a block that fails is retried where the reader is', async () => {
  const load = serve(makeRows(1000))
  mountTable({ ...virtual, load })
  await expect.poll(() => names()[0]).toBe('Row 1')
  load.mockRejectedValueOnce(new Error('down'))
  scroller().scrollTop = 550 * 40
  await button('Try again').click()
  await expect.poll(() => inView()[0]).toBe('Row 551')
})

test('a range over rows that the server has not given says that it leaves them out', async () => {
  const { table, models } = mountTable({ ...virtual, load: serve(makeRows(1000)), selectable: true })
  await text('Row 2').first().click()
  await userEvent.keyboard(' ')
  table.scrollToRow(650)
  await text('Row 650').first().click()
  await userEvent.keyboard('{Shift>} {/Shift}')
  await expect.element(text('Rows that are not loaded were left out.')).toBeVisible()
  expect(models.selection).toEqual(expect.arrayContaining([2, 650]))
})
