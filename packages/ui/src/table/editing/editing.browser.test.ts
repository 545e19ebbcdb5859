import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { reactive } from 'vue'
import * as z from 'zod'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { button, checkbox, text } from '../testing/locators.ts'
import { cellsOf, makeRows, mountTable, names, queriesOf, serve } from '../testing/tables.ts'

const columns = [
  { field: 'name', required: true },
  { field: 'city', readonly: true },
  { field: 'amount', type: 'number' },
]
const nameBox = () => page.getByRole('textbox', { name: /^Name/ })

function editable(props, count = 3) {
  const rows = reactive(makeRows(count))
  const save = vi.fn((row, { isNew }) => (isNew ? rows.push({ ...row, id: 99 }) : (rows[row.id - 1] = row)))
  const remove = vi.fn((keys) => rows.splice(0, Infinity, ...rows.filter((row) => !keys.includes(row.id))))
  const load = props?.fromServer ? serve(rows) : undefined
  return {
    rows,
    save,
    remove,
    load,
    ...mountTable({
      columns,
      items: load ? undefined : rows,
      load,
      save,
      remove,
      ...props,
      fromServer: undefined,
    }),
  }
}

describe('in a dialog', () => {
  test('a failed save keeps what was typed, and a later one stores the whole row', async () => {
    const { save } = editable({ schema: z.object({ name: z.string().trim() }) })
    save.mockRejectedValueOnce(new Error('Disk full')).mockRejectedValueOnce({ errors: { name: 'Taken' } })
    await button('Edit Row 2').click()
    await nameBox().fill('Renamed ')
    await button('Save').click()
    await expect.element(text('Could not save. Disk full')).toBeVisible()
    expect(names()[1]).toBe('Row 2')
    await button('Save').click()
    await expect.element(nameBox()).toHaveAccessibleDescription('Taken')
    await expect.element(nameBox()).toHaveValue('Renamed ')
    expect(await axeViolations()).toEqual([])
    await button('Save').click()
    await expect.poll(() => names()[1]).toBe('Renamed')
    expect(save.mock.lastCall).toEqual([
      { ...makeRows(2)[1], name: 'Renamed' },
      { isNew: false, previous: makeRows(2)[1], changes: { name: 'Renamed' } },
    ])
    await expect.element(button('Edit Renamed')).toHaveFocus()
  })

  test('cancelling asks, and a new row starts blank and is checked', async () => {
    const { save } = editable({ newRow: () => ({ amount: 5 }) })
    await button('Edit Row 1').click()
    await nameBox().fill('Dropped')
    await button('Cancel').click()
    await button('Discard').click()
    await button('Add').click()
    await expect.element(nameBox()).toHaveValue('')
    await button('Save').click()
    await expect.element(nameBox()).toHaveAttribute('aria-invalid', 'true')
    await userEvent.keyboard('Added{Enter}')
    await expect.poll(names).toEqual(['Row 1', 'Row 2', 'Row 3', 'Added'])
    expect(save).toHaveBeenCalledExactlyOnceWith(
      { name: 'Added', amount: 5 },
      { isNew: true, previous: undefined, changes: { name: 'Added', amount: 5 } },
    )
  })
})

describe('in the cell', () => {
  test('Enter saves, Escape cancels, and the focus returns to the cell', async () => {
    const { save } = editable({ editMode: 'cell' })
    await text('Row 1').click()
    await userEvent.keyboard('{Enter}')
    await expect.element(nameBox()).toHaveFocus()
    expect(await axeViolations()).toEqual([])
    await userEvent.keyboard('No{Escape}{ArrowRight}{Enter}{ArrowRight}{F2}')
    await expect.element(page.getByLabelText('Amount', { exact: true })).toHaveFocus()
    await userEvent.keyboard('12.5{Enter}')
    await expect.poll(() => cellsOf('Amount')[0]).toBe('12.5')
    expect(document.activeElement.dataset.label).toBe('Amount')
    expect(save.mock.calls.map(([row]) => row)).toEqual([{ ...makeRows(1)[0], amount: 12.5 }])
  })

  test('Tab saves, and an edit made before the reload builds on that save', async () => {
    const { save, load } = editable({ editMode: 'cell', fromServer: true })
    await text('Row 1').dblClick()
    load.mockReturnValue(new Promise(() => {}))
    await nameBox().fill('First')
    await userEvent.keyboard('{Tab}')
    await expect.element(nameBox()).not.toBeInTheDocument()
    await userEvent.keyboard('{End}{ArrowLeft}{Enter}')
    await page.getByRole('spinbutton').fill('5')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => save.mock.lastCall[0]).toMatchObject({ name: 'First', amount: 5 })
  })

  test('what was typed outlives a row that scrolls out of a virtual table', async () => {
    const { rows, table } = editable({ editMode: 'cell', virtual: true, height: '300px' }, 500)
    await text('Row 2').dblClick()
    await nameBox().fill('Kept')
    table.scrollToRow(400)
    await expect.poll(names).toContain('Row 401')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => rows[1].name).toBe('Kept')
  })

  test('leaving saves, and a failed save keeps the editor', async () => {
    const { save } = editable({ editMode: 'cell' })
    save.mockRejectedValueOnce(new Error('Locked'))
    await text('Row 3').dblClick()
    await nameBox().fill('Typed')
    await text('Oslo').click()
    await expect.element(text('Could not save. Locked')).toBeVisible()
    await expect.element(nameBox()).toHaveValue('Typed')
    expect(save).toHaveBeenCalledTimes(1)
    await button('Save').click()
    await expect.poll(() => names()[2]).toBe('Typed')
  })
})

describe('deleting', () => {
  test.each([false, true])(
    'the only row of the last page leads to the page before (server: %s)',
    async (fromServer) => {
      const { load, remove } = editable({ fromServer, defaultQuery: { pageIndex: 3, pageItems: 10 } }, 21)
      await button('Delete Row 21').click()
      await button('Cancel').click()
      expect(remove).not.toHaveBeenCalled()
      await button('Delete Row 21').click()
      await button('Delete').click()
      await expect.poll(() => names()[0]).toBe('Row 11')
      await expect.element(button('Page 2')).toHaveAttribute('aria-current', 'page')
      if (load) expect(queriesOf(load).map((query) => query.pageIndex)).toEqual([3, 2])
    },
  )

  test('the selection spares protected rows, and stays when the delete fails', async () => {
    const { remove, models } = editable({ selectable: true, canRemove: (row) => row.id > 1 })
    remove.mockRejectedValueOnce(new Error('In use'))
    await checkbox('Select all listed rows').click()
    await button('Delete selected').click()
    await expect.element(text('Delete 2 rows?')).toBeVisible()
    await button('Delete').click()
    await expect.element(text('Could not delete. In use').first()).toBeVisible()
    expect(models.selection).toEqual([1, 2, 3])
    await button('Delete selected').click()
    await button('Delete').click()
    await expect.poll(names).toEqual(['Row 1'])
    expect(models.selection).toEqual([1])
  })
})
