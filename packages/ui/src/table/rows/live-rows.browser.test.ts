import { applyQuery, createQuery } from '@strapvue/query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h, KeepAlive, nextTick, reactive, ref } from 'vue'
import { render } from '../../../../../tests/testing/browser.ts'
import Table from '../Table.vue'
import { button, checkbox, text } from '../testing/locators.ts'
import {
  bodyRows,
  chips,
  columns,
  makeRows,
  mountTable,
  names,
  nextFrames,
  queriesOf,
  scroller,
  serve,
} from '../testing/tables.ts'

const topRow = () => {
  const { bottom } = document.querySelector('thead').getBoundingClientRect()
  return names()[bodyRows().findIndex((row) => row.getBoundingClientRect().bottom > bottom + 5)]
}

describe('guards', () => {
  test('a row on another page is fetched again before it is deleted, and one never seen is spared', async () => {
    const rows = makeRows(30)
    const remove = vi.fn()
    const load = (query) => structuredClone(applyQuery(rows, query))
    mountTable(
      { load, remove, selectable: true, canRemove: (row) => !row.locked },
      { models: { selection: [1, 2, 99] } },
    )
    await button('Next page').click()
    await button('Delete selected').click()
    await expect.element(text('1 row is protected or could not be checked')).toBeVisible()
    rows[0].locked = true
    await button('Delete').click()
    await expect.element(text('2 rows are protected').first()).toBeVisible()
    expect(remove).toHaveBeenCalledExactlyOnceWith([2])
  })

  test.each([false, true])(
    'a row scrolled far from is fetched again too (grouped: %s)',
    async (isGrouped) => {
      const [rows, remove] = [makeRows(900).map((row) => ({ ...row, city: 'Oslo' })), vi.fn()]
      const load = (query) => structuredClone(applyQuery(rows, query))
      const defaultQuery = isGrouped ? { groupBy: [{ field: 'city' }] } : {}
      const { table } = mountTable(
        {
          load,
          remove,
          defaultQuery,
          groupable: isGrouped,
          virtual: true,
          selectable: true,
          canRemove: (row) => !row.locked,
        },
        { models: { selection: [1, 2] } },
      )
      if (isGrouped) await page.getByRole('button', { name: /^Expand/ }).click()
      await expect.element(checkbox('Select Row 1')).toBeVisible()
      table.scrollToRow(700)
      await expect.element(checkbox('Select Row 700')).toBeVisible()
      rows[0].locked = true
      await button('Delete selected').click()
      await button('Delete').click()
      await expect.poll(() => remove.mock.calls).toEqual([[[2]]])
    },
  )

  test.each(['load', 'items'])(
    'with %s, a loaded child of a closed row is fetched again too',
    async (mode) => {
      const [[parent, ...children], remove] = [makeRows(3), vi.fn()]
      const loadChildren = () => structuredClone(children)
      const roots = mode === 'load' ? { load: serve([parent]) } : { items: [parent] }
      const { models } = mountTable(
        { ...roots, loadChildren, remove, selectable: true, canRemove: (row) => !row.locked },
        { models: { selection: [2, 3], expanded: [1] } },
      )
      await expect.poll(names).toHaveLength(3)
      models.expanded = []
      children[0].locked = true
      await button('Delete selected').click()
      await button('Delete').click()
      await expect.poll(() => remove.mock.calls).toEqual([[[3]]])
    },
  )

  test('a selected row that has become unselectable is spared, and can be let go', async () => {
    const [items, remove] = [reactive(makeRows(2)), vi.fn()]
    const { models } = mountTable(
      { items, remove, selectable: (row) => !row.locked },
      { models: { selection: [1, 2] } },
    )
    items[0].locked = true
    await button('Delete selected').click()
    await button('Delete').click()
    await expect.poll(() => remove.mock.calls).toEqual([[[2]]])
    await checkbox('Select Row 1').click()
    expect(models.selection).toEqual([])
  })

  test('edit() refuses a locked row, whichever copy it is given', async () => {
    const { table } = mountTable({
      items: [{ id: 1, locked: true }],
      save() {},
      canEdit: (row) => !row.locked,
    })
    table.edit({ id: 1 })
    await expect.element(text('This row is locked')).toBeVisible()
  })
})

describe('state', () => {
  test.each([
    [false, [1, 2]],
    [true, [2]],
  ])(
    'a row that goes closes, and with prune-selection %s leaves %j selected',
    async (pruneSelection, kept) => {
      const items = reactive(makeRows(2))
      const { models } = mountTable(
        { items, pruneSelection, selectable: true },
        { slots: { detail: () => 'More' }, models: { selection: [1, 2], expanded: [1, 2, 7] } },
      )
      items.shift()
      await nextTick()
      expect([models.selection, models.expanded]).toEqual([kept, [2, 7]])
    },
  )

  test('a sort or filter goes with its column, and the others stay and can be cleared', async () => {
    const shown = reactive([...columns])
    const load = serve(makeRows(3))
    const onId = { field: 'id', action: 'greaterThan', value: 0 }
    const query = createQuery({
      sort: [
        { field: 'amount', order: 'asc' },
        { field: 'id', order: 'asc' },
      ],
      filter: { logic: 'and', filters: [{ field: 'amount', action: 'equal', value: 0 }, onId] },
      searchModel: { region: 'north' },
    })
    const { models } = mountTable({ load, columns: shown }, { models: { query } })
    await expect.poll(names).toEqual(['Row 1'])
    shown.pop()
    await expect.poll(names).toHaveLength(3)
    expect(models.query).toMatchObject({ sort: [{ field: 'id' }], filter: onId })
    expect(load).toHaveBeenCalledTimes(2)
    await expect.poll(chips).toEqual(['region contains north', 'id is more than 0', 'Sorted by Id'])
  })

  test('loaded children follow their parent, and stay until the new ones come', async () => {
    const items = reactive([{ id: 1, name: 'Sales', year: 2024 }])
    const answers = []
    const loadChildren = ({ year }) =>
      new Promise((resolve) => answers.push(() => resolve([{ id: year, name: `Q ${year}` }])))
    mountTable({ items, loadChildren }, { models: { expanded: [1] } })
    await nextTick()
    answers[0]()
    await expect.poll(names).toEqual(['Sales', 'Q 2024'])
    items[0].year = 2025
    await nextFrames()
    expect([names(), answers.length]).toEqual([['Sales', 'Q 2024'], 2])
    answers[1]()
    await expect.poll(names).toEqual(['Sales', 'Q 2025'])
  })

  test('a deleted parent takes its children out of the selection and the open rows', async () => {
    const items = [
      { id: 1, name: 'Parent', kids: [{ id: 2, name: 'Child' }] },
      { id: 3, name: 'Other' },
    ]
    const { models } = mountTable(
      {
        items,
        childrenField: 'kids',
        selectable: true,
        remove() {},
        deleteTitle: (count) => `Drop ${count}?`,
      },
      { models: { selection: [2, 3], expanded: [2] } },
    )
    await button('Delete Parent').click()
    await expect.element(text('Drop 1?')).toBeVisible()
    await button('Delete').click()
    await expect.poll(() => [models.selection, models.expanded]).toEqual([[3], []])
  })

  test('all matching rows include the matching children', async () => {
    const items = [1, 2].map((id) => ({
      id,
      name: 'Folder',
      kids: [
        { id: id * 10, name: 'old' },
        { id: -id, name: 'new' },
      ],
    }))
    const { models } = mountTable({
      items,
      childrenField: 'kids',
      selectable: true,
      defaultQuery: { pageItems: 1, searchText: 'old' },
    })
    await checkbox('Select all listed rows').click()
    await button('Select all matching rows').click()
    expect(models.selection).toEqual([1, 10, 2, 20])
  })
})

describe('the scroll position', () => {
  test.each([{ virtual: true }, { pagination: false }])(
    'stays with its rows when others come above: %j',
    async (props) => {
      const items = reactive(makeRows(300))
      mountTable({ items, height: '400px', ...props })
      await nextFrames()
      scroller().scrollTop = 4000
      await expect.poll(topRow).toBe('Row 101')
      await nextFrames()
      items.unshift(...makeRows(30).map((row) => ({ ...row, id: -row.id })))
      await nextFrames()
      expect(topRow()).toBe('Row 101')
    },
  )

  test('is the top on a new page', async () => {
    mountTable({ items: makeRows(60), height: '300px' })
    scroller().scrollTop = 500
    await nextFrames()
    await button('Next page').click()
    expect(topRow()).toBe('Row 21')
  })

  test('comes back after KeepAlive', async () => {
    const [isOn, items] = [ref(true), makeRows(1000)]
    render({
      render: () => h(KeepAlive, [isOn.value ? h(Table, { columns, items, virtual: true }) : h('p')]),
    })
    await nextFrames()
    scroller().scrollTop = 20_000
    await expect.poll(topRow).toBe('Row 501')
    for (const value of [false, true]) {
      isOn.value = value
      await nextFrames()
    }
    expect(topRow()).toBe('Row 501')
  })
})

describe('polling', () => {
  test.each([false, true])('shows a slow answer, and floods no server (virtual: %s)', async (virtual) => {
    const answers = []
    const { table } = mountTable({
      virtual,
      load: () => new Promise((resolve, reject) => answers.push({ resolve, reject })),
    })
    await expect.poll(() => answers.length).toBe(1)
    for (let turn = 0; turn < 6; turn++) {
      await nextFrames()
      table.refresh()
    }
    await nextFrames()
    expect(answers).toHaveLength(2)
    answers[0].resolve({ items: makeRows(1), total: 1 })
    await expect.poll(names).toEqual(['Row 1'])
    answers[2].reject(new Error('Down'))
    await expect.element(text('Down')).toBeVisible()
    expect(names()).toEqual(['Row 1'])
  })

  test('leaves the notice of an empty table in place', async () => {
    const { table } = mountTable({
      load: vi.fn(() => new Promise(() => {})).mockReturnValueOnce({ items: [], total: 0 }),
    })
    await expect.poll(() => document.querySelector('.sv-table-empty')).not.toBeNull()
    table.refresh()
    await nextFrames()
    expect(document.querySelector('.sv-table-empty')).not.toBeNull()
  })
})

describe('query version 2', () => {
  const newKeys = (load) =>
    queriesOf(load).map(({ after, summary, timeZone }) => [after && 'cursor', summary, timeZone])

  test.each([
    [2, 'Asia/Tokyo', false],
    [undefined, undefined, undefined],
  ])('a page turn counts again only without it (%s)', async (queryVersion, zone, summary) => {
    const load = serve(makeRows(50))
    const { table } = mountTable({ load, queryVersion, timeZone: 'Asia/Tokyo' })
    await button('Next page').click()
    await expect.element(text('21–40 of 50')).toBeVisible()
    table.refresh()
    await expect
      .poll(() => newKeys(load))
      .toEqual([
        [undefined, undefined, zone],
        [undefined, summary, zone],
        [undefined, undefined, zone],
      ])
  })

  test('scrolling on uses a cursor, and a jump an offset', async () => {
    const load = serve(makeRows(1000))
    mountTable({ load, queryVersion: 2, virtual: true })
    await expect.poll(topRow).toBe('Row 1')
    for (const index of [120, 720]) {
      scroller().scrollTop = index * 40
      await expect.poll(topRow).toBe(`Row ${index + 1}`)
    }
    expect(newKeys(load).map(([after, summary]) => [after, summary])).toEqual([
      ['', undefined],
      ['cursor', false],
      [undefined, false],
    ])
  })
})

describe('the search', () => {
  const shown = [
    { field: 'name' },
    { field: 'no', type: 'integer', format: (no) => `INV-${no}` },
    { field: 'net', currency: 'USD' },
    { field: 'day', type: 'date' },
    { field: 'tags' },
    { field: 'owner', lookup: async () => [{ value: 3, label: 'Sales team' }] },
    { field: 'zip' },
  ]
  const items = [
    ...makeRows(20).map(({ id }) => ({ id, name: 'Other', zip: 1000 + id })),
    {
      id: 0,
      name: 'Hit',
      no: 7,
      net: 1234.5,
      day: '2025-03-10',
      tags: ['Köln', 'red'],
      owner: '3',
      zip: 'SW1A',
    },
  ]

  test.each(['inv-7', '$1,234', 'mar 10', 'koln', 'sales', 'sw1'])(
    'finds "%s" as it is shown',
    async (searchText) => {
      mountTable({ columns: shown, items, defaultQuery: { searchText } })
      await expect.poll(names).toEqual(['Hit'])
    },
  )

  test('warns once of the columns that a server cannot search', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const load = serve(items)
    mountTable({ columns: shown, load, defaultQuery: { searchText: 'other' } })
    await button('Name').click()
    await expect.poll(() => warn.mock.calls.length).toBe(1)
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"no", "owner"'))
    expect(queriesOf(load)[0].searchFields).toEqual(['name', 'tags', 'zip'])
  })
})

test('two open rows that share a key do not load their children without end', async () => {
  const loadChildren = vi.fn(async ({ id }) => [
    id === 9 ? { id: 10, name: 'Leaf' } : { id: 9, name: `In ${id}` },
  ])
  mountTable({ items: makeRows(2), loadChildren }, { models: { expanded: [1, 2, 9] } })
  await expect.poll(() => names().filter((name) => name === 'Leaf')).toHaveLength(2)
  expect(loadChildren.mock.calls.length).toBeLessThan(5)
})
