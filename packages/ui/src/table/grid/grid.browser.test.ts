import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { reactive, watch } from 'vue'
import * as z from 'zod'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { clipboard } from '../testing/sheet.ts'
import { button, checkbox, text } from '../testing/locators.ts'
import {
  bodyRows,
  cellsOf,
  makeRows,
  mountTable,
  names,
  nextFrames,
  scroller,
  serve,
} from '../testing/tables.ts'

const focused = () => document.activeElement.textContent.trim()

function sheet(props, items = reactive(makeRows(3))) {
  const save = vi.fn((row) => void (items[items.findIndex(({ id }) => id === row.id)] = row))
  const columns = [{ field: 'name' }, { field: 'city', readonly: true }, { field: 'amount', type: 'number' }]
  return { items, save, ...mountTable({ items, columns, save, editMode: 'cell', ...props }) }
}

describe('keys as in a spreadsheet', () => {
  test('typing edits, Tab and Enter move on, and no key is lost to a slow save', async () => {
    const { items, save } = sheet()
    const store = save.getMockImplementation()
    let release
    const held = new Promise((resolve) => (release = resolve))
    save.mockImplementationOnce((row) => held.then(() => store(row)))
    await text('Row 1').click()
    await userEvent.keyboard('Big lamp{Tab}12.5{Tab}Desk{Enter}')
    release()
    await expect
      .poll(() => items.map(({ name, amount }) => `${name} ${amount}`))
      .toEqual(['Big lamp 12.5', 'Desk 37', 'Row 3 74'])
    await expect.poll(focused).toBe('Row 3')
    await userEvent.keyboard('{F2}')
    await expect.element(page.getByRole('textbox')).toHaveFocus()
    await userEvent.keyboard('{Shift>}{Tab}{/Shift}')
    await expect.poll(focused).toBe('37')
    expect(save).toHaveBeenCalledTimes(3)
  })

  test('Enter goes to the row that was below, though the save sorts the rows anew', async () => {
    sheet({ defaultQuery: { sort: [{ field: 'name', order: 'asc' }] } })
    await text('Row 1').click()
    await userEvent.keyboard('Z{Enter}')
    await expect.poll(names).toEqual(['Row 2', 'Row 3', 'Z'])
    await expect.poll(focused).toBe('Row 2')
  })

  test('Ctrl+C copies the cell, the selected rows or the marked cells', async () => {
    let copied
    const note = (event) => (copied = event.clipboardData.getData('text/plain'))
    sheet({ selectable: true }, [...makeRows(2), { id: 3, name: '=1+1', city: 'a\nb' }])
    addEventListener('copy', note)
    onTestFinished(() => removeEventListener('copy', note))
    const copy = async () => (await userEvent.keyboard('{Control>}c{/Control}'), copied)
    await text('Oslo').click()
    await expect.poll(copy).toBe('Oslo')
    await checkbox('Select =1+1').click()
    await checkbox('Select Row 1').click()
    expect(await copy()).toBe('Row 1\tSão Paulo\t0\n\'=1+1\t"a\nb"\t')
    getSelection().setBaseAndExtent(bodyRows()[0].cells[1], 0, bodyRows()[1].cells[3], 1)
    expect(await copy()).toBe('Row 1\tSão Paulo\t0\nRow 2\tOslo\t37')
    bodyRows()[0].cells[2].focus()
    await userEvent.keyboard('{ArrowDown}')
    expect(await copy()).toBe('Oslo')
  })

  test('marked rows of a wide table are copied with the columns that are not drawn', async () => {
    const columns = Array.from({ length: 40 }, (_, index) => ({ field: `c${index}` }))
    const lines = ['a', 'b'].map((id) => columns.map(({ field }) => id + field))
    const items = lines.map((line, id) => ({
      id,
      ...Object.fromEntries(line.map((value) => [value.slice(1), value])),
    }))
    mountTable({ items, columns, virtual: true, height: '200px' })
    await text('ac0').click()
    await expect.element(text('ac39')).not.toBeInTheDocument()
    onTestFinished(() => getSelection().empty())
    getSelection().setBaseAndExtent(bodyRows()[0].cells[0], 0, bodyRows()[1].cells[1], 1)
    await expect.poll(() => clipboard('copy')).toBe(`${lines[0].join('\t')}\nbc0\tbc1`)
  })
})

describe('the selection', () => {
  test.each(['items', 'load'])('is copied in the order of the pages, with %s', async (source) => {
    let copied
    const note = (event) => (copied = event.clipboardData.getData('text/plain'))
    const rows = { items: makeRows(4), load: serve(makeRows(4)) }
    mountTable(
      { [source]: rows[source], selectable: true, defaultQuery: { pageItems: 2 } },
      { models: { selection: [99, 3, 2, 1] } },
    )
    addEventListener('copy', note)
    onTestFinished(() => removeEventListener('copy', note))
    await expect.poll(names).toEqual(['Row 1', 'Row 2'])
    await page.getByRole('button', { name: /Next/ }).click()
    await text('Row 3').click()
    await expect
      .poll(async () => (await userEvent.keyboard('{Control>}c{/Control}'), copied?.match(/Row \d/g)))
      .toEqual(['Row 1', 'Row 2', 'Row 3'])
    await expect.element(text('1 selected row is not loaded, and was not copied.')).toBeVisible()
  })

  test('leaves a box empty when the app refuses it', async () => {
    const { models } = mountTable({ items: makeRows(2), selectable: true })
    watch(
      () => models.selection.length,
      () => models.selection.splice(0),
      { flush: 'sync' },
    )
    await checkbox('Select Row 1').click()
    await nextFrames()
    expect(checkbox('Select Row 1').element().checked).toBe(false)
  })
})

describe('a save', () => {
  test('shows a conflict, does not settle it by a click elsewhere, and then replaces on request', async () => {
    const { items, save } = sheet()
    await text('Row 1').dblClick()
    await page.getByRole('textbox').fill('Mine')
    items[0].name = 'Theirs'
    await userEvent.keyboard('{Enter}')
    await expect.element(text('Name was changed to “Theirs” meanwhile.')).toBeVisible()
    await text('74').click()
    expect(save).not.toHaveBeenCalled()
    await button('Save').click()
    await expect.poll(() => names()[0]).toBe('Mine')
  })

  test('merges nested fields, checks the merged row, and takes the titles that it is given', async () => {
    const items = reactive([{ id: 1, size: { low: 1, high: 9 } }])
    const size = z
      .object({ low: z.number(), high: z.number() })
      .refine(({ low, high }) => low < high, 'Too high')
    const columns = [{ field: 'size.low' }, { field: 'size.high' }]
    const texts = { editTitle: (row) => `Range ${row.id}`, savedMessage: 'Stored' }
    const { save } = sheet({ columns, editMode: 'dialog', schema: z.object({ size }), ...texts }, items)
    await button('Edit 1').click()
    await page.getByRole('dialog', { name: 'Range 1' }).getByLabelText('Low').fill('5')
    items[0].size.high = 4
    await button('Save').click()
    await expect.element(text('This row was changed meanwhile. Too high')).toBeVisible()
    items[0].size.high = 7
    await button('Save').click()
    await expect.element(text('Stored').first()).toBeVisible()
    expect(save.mock.lastCall[1].changes).toEqual({ size: { low: 5, high: 7 } })
  })

  test.each([
    [{ timeZone: 'Pacific/Honolulu' }, {}],
    [{}, { format: { timeZone: 'Pacific/Honolulu', dateStyle: 'medium', timeStyle: 'short' } }],
  ])('reads an instant in the zone that shows it: %j %j', async (props, column) => {
    const { items } = sheet(
      { ...props, columns: [{ field: 'at', type: 'datetime', ...column }] },
      reactive([{ id: 1, at: '2025-03-10T19:00:00Z' }]),
    )
    await text('9:00 AM').click()
    await userEvent.keyboard('3/10/2025 10:00 AM{Enter}')
    await expect.poll(() => new Date(items[0].at).toISOString()).toBe('2025-03-10T20:00:00.000Z')
  })
})

describe.each(['ltr', 'rtl'])('a wide virtual table, %s', (dir) => {
  test('draws the columns near the view, with pins, groups, keys and indexes', async () => {
    document.documentElement.dir = dir
    const columns = Array.from({ length: 200 }, (_, index) => ({
      field: `f${index}`,
      label: `F${index}`,
      pinned: index ? undefined : 'start',
      headerGroup: index >= 100 ? `G${Math.floor(index / 10)}` : undefined,
      aggregate: 'count',
    }))
    const items = makeRows(50).map(({ id }) =>
      Object.fromEntries([['id', id], ...columns.map(({ field }) => [field, `${id}${field}`])]),
    )
    mountTable({ columns, items, virtual: true, height: '400px' })
    await nextFrames()
    const [width, headerHeight] = [scroller().scrollWidth, document.querySelector('thead').offsetHeight]
    expect(width).toBe(200 * 120)
    await page.getByText('2f3', { exact: true }).click()
    scroller().scrollLeft = (dir === 'rtl' ? -120 : 120) * 150
    await expect.poll(() => bodyRows()[0].textContent).toContain('1f152')
    expect(bodyRows()[0].cells.length).toBeLessThan(18)
    expect([focused(), cellsOf('F0')[0], scroller().scrollWidth]).toEqual(['2f3', '1f0', width])
    expect(document.querySelector('thead').offsetHeight).toBe(headerHeight)
    const cell = bodyRows()[0].querySelector('[data-label="F152"]')
    const heading = document.querySelector('thead > :last-child > [aria-colindex="153"]')
    expect([cell.ariaColIndex, heading.textContent.trim(), heading.offsetLeft]).toEqual([
      '153',
      'F152',
      cell.offsetLeft,
    ])
    await expect.element(text('G15')).toHaveAttribute('aria-colindex', '151')
    expect(await axeViolations()).toEqual([])
    await userEvent.keyboard('{End}{ArrowDown}')
    expect(focused()).toBe('3f199')
    await expect.element(document.activeElement).toBeInViewport()
  })
})
