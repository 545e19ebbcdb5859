import { createQuery } from '@strapvue/query'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { nextTick } from 'vue'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, checkbox, text } from '../testing/locators.ts'
import { bodyRows, makeRows, mountTable, names, serve } from '../testing/tables.ts'

describe('selection', () => {
  test.each(['items', 'load'])('follows keys across pages, from %s', async (mode) => {
    const { models } = mountTable({
      [mode]: mode === 'load' ? serve(makeRows(45)) : makeRows(45),
      selectable: true,
    })
    await checkbox('Select Row 1').click()
    await button('Page 2').click()
    await expect.element(checkbox('Select Row 21')).not.toBeChecked()
    await checkbox('Select Row 22').click()
    await button('Page 1').click()
    await expect.element(checkbox('Select Row 1')).toBeChecked()
    await expect.element(checkbox('Select all listed rows')).toBePartiallyChecked()
    expect(models.selection).toEqual([1, 22])
    await button('Clear selection').click()
    await button('Page 2').click()
    await expect.element(checkbox('Select Row 22')).not.toBeChecked()
    expect(models.selection).toEqual([])
  })

  test('skips rows that cannot be selected, in a range, a page and all pages', async () => {
    const { models } = mountTable({ items: makeRows(30), selectable: (row) => row.id % 3 > 0 })
    await expect.element(checkbox('Select Row 3')).toBeDisabled()
    await checkbox('Select Row 2').click()
    await checkbox('Select Row 5').click({ modifiers: ['Shift'] })
    expect(models.selection).toEqual([2, 4, 5])
    await checkbox('Select all listed rows').click()
    await expect.element(checkbox('Select all listed rows')).toBeChecked()
    expect(models.selection).toHaveLength(14)
    await button('Select all matching rows').click()
    await expect.element(text('20 selected')).toBeVisible()
  })

  test('renders only the row that changed', async () => {
    const format = vi.fn(String)
    const { models } = mountTable({
      items: makeRows(20),
      columns: [{ field: 'name' }, { field: 'city', format }],
      selectable: true,
    })
    await nextTick()
    format.mockClear()
    models.selection = [5]
    await nextTick()
    expect(format.mock.calls.map(([, row]) => row.id)).toEqual([5])
  })
})

describe('opening rows', () => {
  const tree = () => [
    {
      id: 1,
      name: 'B',
      children: [
        { id: 2, name: 'Z' },
        { id: 3, name: 'Y', children: [{ id: 4, name: 'Needle' }] },
      ],
    },
    { id: 5, name: 'A' },
  ]

  test('shows details', async () => {
    const { models } = mountTable(
      { items: makeRows(2) },
      { slots: { detail: ({ row }) => `About ${row.name}` } },
    )
    await button('Details of Row 2').click()
    await expect.element(text('About Row 2')).toBeVisible()
    expect(models.expanded).toEqual([2])
    expect(await axeViolations()).toEqual([])
  })

  test('sorts siblings, and opens the way to a match', async () => {
    const { models } = mountTable({ items: tree(), childrenField: 'children' })
    await button('Expand B').click()
    await button('Name').click()
    expect(names()).toEqual(['A', 'B', 'Y', 'Z'])
    expect(await axeViolations()).toEqual([])
    models.query = createQuery({ searchText: 'needle' })
    await expect.poll(names).toEqual(['B', 'Y', 'Needle'])
    expect(bodyRows().map((row) => row.ariaLevel)).toEqual(['1', '2', '3'])
    await button('Collapse Y').click()
    expect(names()).toEqual(['B', 'Y'])
  })

  test('loads children once, and again after a failure', async () => {
    const loadChildren = vi
      .fn()
      .mockRejectedValueOnce(new Error('down'))
      .mockResolvedValue([{ id: 9, name: 'Child' }])
    mountTable({ load: serve(makeRows(2)), loadChildren, hasChildren: (row) => row.id === 1 })
    await button('Expand Row 1').click()
    await button('Try again').click()
    await expect.poll(names).toEqual(['Row 1', 'Child', 'Row 2'])
    await button('Collapse Row 1').click()
    await userEvent.keyboard('{ArrowRight}')
    expect(names()).toEqual(['Row 1', 'Child', 'Row 2'])
    expect(loadChildren).toHaveBeenCalledTimes(2)
  })
})

test('the cells are one tab stop, with arrows, Space and Enter', async () => {
  const onRowClick = vi.fn()
  const { models } = mountTable({
    items: makeRows(3),
    selectable: true,
    sortable: false,
    filterable: false,
    onRowClick,
  })
  await userEvent.keyboard('{Tab}{Tab}{ArrowDown}{ArrowRight}')
  expect(document.activeElement.textContent.trim()).toBe('Row 2')
  await userEvent.keyboard(' {Enter}{Tab}')
  expect(models.selection).toEqual([2])
  await expect.element(button('Clear selection')).toHaveFocus()
  await checkbox('Select Row 1').click()
  await text('Row 3').click()
  expect(onRowClick.mock.calls.map(([row]) => row.id)).toEqual([2, 3])
})
