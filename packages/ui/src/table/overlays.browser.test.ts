import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import Dialog from '../overlays/Dialog.vue'
import Popover from '../overlays/Popover.vue'
import Table from './Table.vue'
import { button, field, text } from './testing/locators.ts'
import { columns, makeRows, mountTable, nextFrames } from './testing/tables.ts'

const cell = (name) => page.getByRole('gridcell', { name, exact: true })
const editable = (save) => h(Table, { columns, label: 'Rows', items: makeRows(3), editMode: 'cell', save })
const popover = (name, content) => h(Popover, null, { trigger: () => h('button', name), default: content })

async function typeInFirstRow() {
  await cell('Row 1').click()
  await userEvent.keyboard('A')
  await expect.element(page.getByRole('textbox')).toHaveValue('A')
}

test('a press outside a popover saves the cell being edited in it, and a refusal stays in sight', async () => {
  const save = vi.fn().mockRejectedValue(new Error('Taken'))
  render({ render: () => [h('p', 'Outside'), popover('Open', () => editable(save))] })
  await button('Open').click()
  await typeInFirstRow()
  await text('Outside').click()
  await expect.element(text('Could not save. Taken')).toBeVisible()
  expect(save.mock.calls.map(([, { changes }]) => changes)).toEqual([{ name: 'A' }])
})

test.each(['editor', 'table'])('a save that fails after its %s has gone says so', async (gone) => {
  const { promise, reject } = Promise.withResolvers()
  const save = vi.fn(() => promise)
  const isShown = ref(true)
  render({ render: () => isShown.value && editable(save) })
  await typeInFirstRow()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => save.mock.calls.length).toBe(1)
  if (gone === 'table') isShown.value = false
  else await userEvent.keyboard('{Escape}')
  await expect.element(page.getByRole('textbox')).not.toBeInTheDocument()
  reject(new Error('Taken'))
  await expect.element(text('Could not save. Taken').first()).toBeVisible()
})

describe.each(['popover', 'dialog'])('a %s that is written in a cell', (kind) => {
  async function open() {
    const items = reactive(makeRows(200))
    const opened = ref()
    const note = () => h('input', { 'aria-label': 'Note', autofocus: true })
    const slot = ({ row: { id } }) =>
      kind === 'popover'
        ? popover(`Open ${id}`, note)
        : [
            h('button', { onClick: () => (opened.value = id) }, `Open ${id}`),
            h(Dialog, { open: opened.value === id, title: 'Details' }, note),
          ]
    mountTable({ items, virtual: true, height: '250px' }, { slots: { 'cell-city': slot } })
    await button('Open 2').click()
    await expect.element(field('Note')).toHaveFocus()
    return items
  }

  test('stays when arrivals push its row out of view', async () => {
    const items = await open()
    await userEvent.keyboard('ab')
    items.unshift(...makeRows(300).slice(200))
    await nextFrames()
    await userEvent.keyboard('cd')
    await expect.element(field('Note')).toHaveValue('abcd')
  })

  test('leaves the focus in the table when its row goes', async () => {
    const items = await open()
    items.splice(1, 1)
    await expect.poll(() => document.activeElement.closest('tr')?.textContent).toContain('Row 3')
  })
})
