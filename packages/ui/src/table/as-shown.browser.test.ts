import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import Table from './Table.vue'
import { csvLines } from './testing/files.ts'
import { button, text } from './testing/locators.ts'
import { bodyRows, makeRows, mountTable, names, serve } from './testing/tables.ts'

const search = (words) => page.getByRole('searchbox').fill(words)

function mountLive(given) {
  const props = reactive({ label: 'Rows', items: makeRows(2), columns: [{ field: 'name' }], ...given })
  render({ render: () => h(Table, { ...props }) })
  return props
}

test.each(['new columns', 'outside state'])(
  'a field locked by %s during an edit is not saved',
  async (way) => {
    const [save, isLocked] = [vi.fn(), ref(false)]
    const props = mountLive({
      save,
      editMode: 'cell',
      columns: [{ field: 'name', readonly: () => isLocked.value }],
    })
    await page.getByRole('gridcell', { name: 'Row 1' }).dblClick()
    await page.getByRole('textbox').fill('Typed')
    if (way === 'new columns') props.columns = [{ field: 'name', readonly: true }]
    else isLocked.value = true
    await userEvent.click(document.querySelector('form [type=submit]'))
    await expect.element(text('This row is locked and cannot be changed.')).toBeVisible()
    expect(save).not.toHaveBeenCalled()
  },
)

test('a delete is refused if `remove` goes while the user is asked', async () => {
  const props = mountLive({ remove: vi.fn() })
  await button('Delete Row 1').click()
  await expect.element(page.getByRole('button', { name: 'Cancel' })).toBeVisible()
  props.remove = undefined
  await page.getByRole('button', { name: 'Delete', exact: true }).click()
  await expect.element(text('These rows cannot be deleted.')).toBeVisible()
})

test('the search follows a format that reads outside state', async () => {
  const unit = ref('kg')
  mountTable({
    items: makeRows(2),
    searchable: true,
    columns: [{ field: 'name' }, { field: 'id', format: (id) => `${id} ${unit.value}` }],
  })
  await search('1 kg')
  await expect.poll(names).toEqual(['Row 1'])
  unit.value = 'lb'
  await search('2 lb')
  await expect.poll(names).toEqual(['Row 2'])
})

test('the search finds white space as it is drawn', async () => {
  const found = ['a b', 'a  b', 'a\r\nb', 'a\u00a0b']
  const items = [...found, 'ab'].map((name, id) => ({ id, name }))
  mountTable({ items, searchable: true, columns: [{ field: 'name' }] })
  await search('a b')
  await expect.poll(names).toEqual(found)
})

test.each(['items', 'load'])(
  'the selection of a tree from %s is exported in order, and counted once',
  async (mode) => {
    const row = (name, amount, kids) => ({ id: name, name, amount, kids })
    const tree = [row('A', 5, [row('A1', 2), row('A2', 3)]), row('B', 10, [row('B1', 10)]), row('C', 100)]
    const columns = [
      { field: 'name' },
      { field: 'amount', aggregate: 'sum' },
      { field: 'twice', aggregate: 'sum', exportValue: ({ amount }) => amount * 2 },
    ]
    const { table } = mountTable(
      { [mode]: mode === 'load' ? serve(tree) : tree, columns, childrenField: 'kids', selectable: true },
      { models: { selection: ['C', 'B1', 'A2', 'A'], expanded: ['A', 'B'] } },
    )
    await expect.poll(names).toHaveLength(6)
    const lines = await csvLines(table, { selected: true, footer: true, batchSize: 2 })
    expect(lines.slice(1)).toEqual(['A,5,10', 'A2,3,6', 'B1,10,20', 'C,100,200', ',115,230'])
  },
)

test('a small average does not read as 0', () => {
  mountTable({ items: [{ id: 1, dose: 0.0004 }], columns: [{ field: 'dose', aggregate: 'average' }] })
  expect(document.querySelector('tfoot').textContent).toContain('0.0004')
})

const editCell = async (line, typed) => {
  await userEvent.dblClick(bodyRows()[line].querySelector('[data-label="Value"]'))
  await page.getByLabelText('Value', { exact: true }).fill(typed)
  await userEvent.keyboard('{Enter}')
}
const holding = (...values) => values.map((value, id) => ({ id, name: `Row ${id}`, value }))
const [STORED, TYPED] = [Date.UTC(2025, 0, 31, 15, 30), Date.UTC(2025, 1, 3, 1)]

test.each([
  ['2025-01-31T15:30:00Z', '2025-02-03T01:00:00Z'],
  [new Date(STORED), new Date(TYPED)],
  [STORED, TYPED],
])(
  'a moment is saved in the form of %j, from a filled cell, an empty one and a new row',
  async (stored, value) => {
    const save = vi.fn()
    const { table } = mountTable({
      save,
      newRow: () => ({}),
      savedMessage: false,
      editMode: 'cell',
      timeZone: 'Asia/Tokyo',
      items: holding(stored, null),
      columns: [{ field: 'value', type: 'datetime' }],
    })
    for (const line of [0, 1]) {
      await editCell(line, '2/3/2025 10:00 AM')
      await expect.poll(() => document.querySelector('.sv-table-editor')).toBeNull()
    }
    table.add()
    await page.getByLabelText('Value', { exact: true }).fill('2/3/2025 10:00 AM')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => save.mock.calls.map(([row]) => row.value)).toEqual([value, value, value])
  },
)

test('milliseconds keep their limits, and text that is no date saves nothing', async () => {
  const save = vi.fn()
  mountTable({
    save,
    editMode: 'cell',
    items: holding(STORED),
    columns: [{ field: 'value', type: 'date', max: '2025-12-31', required: true }],
  })
  await editCell(0, '2/3/2026')
  await expect.element(text('12/31/2025').first()).toBeVisible()
  for (const typed of ['2/31/2025', '']) {
    await page.getByRole('combobox', { name: 'Value' }).fill(typed)
    await userEvent.keyboard('{Enter}')
  }
  await expect.element(text('required').first()).toBeVisible()
  expect(save).not.toHaveBeenCalled()
})

test('a percent format holds for the editor and the filter', async () => {
  const save = vi.fn()
  mountTable({
    save,
    editMode: 'cell',
    items: holding(0.25, 0.5),
    columns: [{ field: 'name' }, { field: 'value', format: { style: 'percent' } }],
  })
  await editCell(0, '30')
  await expect.poll(() => save.mock.calls[0]?.[0].value).toBe(0.3)
  await button('Filter Value').click()
  await page.getByRole('spinbutton').first().fill('50')
  await userEvent.keyboard('{Enter}')
  await expect.poll(names).toEqual(['Row 1'])
})

test('an object is not edited as text, and a conflict writes it out', async () => {
  const [item] = reactive([{ id: 1, name: 'Row 1', value: { size: 1 }, lines: [{ count: 1 }] }])
  const given = {
    items: [item],
    save: vi.fn(),
    editMode: 'cell',
    columns: [{ field: 'name' }, { field: 'value' }],
  }
  const { table, wrapper } = mountTable(given)
  await userEvent.click(bodyRows()[0].querySelector('[data-label="Value"]'))
  await userEvent.keyboard('{F2}')
  await expect.poll(() => document.querySelector('.sv-table-editor')?.textContent).toContain('{"size":1}')
  await userEvent.keyboard('x{Tab}')
  await expect.poll(() => document.querySelector('.sv-table-editor')).toBeNull()
  expect(given.save).not.toHaveBeenCalled()
  table.edit(item)
  await expect.element(page.getByRole('dialog').getByText('{"size":1}')).toBeVisible()
  wrapper.unmount()

  const editor = ({ row }) =>
    h('button', { onClick: () => (row.lines[0].count = item.lines.push(5)) }, 'Both')
  mountTable(given, { slots: { editor } }).table.edit(item)
  await button('Both').click()
  await expect.element(text('[{"count":1},5]')).toBeVisible()
})
