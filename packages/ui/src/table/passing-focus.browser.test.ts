import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { button } from './testing/locators.ts'
import { makeRows, mountTable, scroller, serve } from './testing/tables.ts'

async function press(name) {
  await expect.element(button(name)).toBeVisible()
  button(name).element().focus()
  await userEvent.keyboard('{Enter}')
}

function mountSelected(remove) {
  const props = { items: makeRows(4), selectable: true, remove, defaultQuery: { pageItems: 2 } }
  mountTable(props, { models: { selection: [1, 2] } })
}

test.each(['Select all matching rows', 'Clear selection'])(
  'the rows take the focus from "%s"',
  async (name) => {
    mountSelected()
    await press(name)
    await expect.element(scroller()).toHaveFocus()
  },
)

test.each([
  ['at once', () => {}],
  ['later', () => new Promise((resolve) => setTimeout(resolve, 500))],
])('the rows take the focus when the selection is deleted %s', async (_, remove) => {
  mountSelected(remove)
  await press('Delete selected')
  await press('Delete')
  await expect.element(scroller()).toHaveFocus()
})

test('the rows take the focus from "Try again"', async () => {
  mountTable({ load: serve(makeRows(2)).mockRejectedValueOnce(new Error('Offline')) })
  await press('Try again')
  await expect.element(scroller()).toHaveFocus()
})
