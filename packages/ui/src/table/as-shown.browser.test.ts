import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive, ref } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import Table from './Table.vue'
import { csvLines } from './testing/files.ts'
import { button, text } from './testing/locators.ts'
import { makeRows, mountTable, names, serve } from './testing/tables.ts'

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
