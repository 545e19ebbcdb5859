import { arraySource, httpSource, RefusalError, sourceHandler } from '@strapvue/data'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { axeViolations, render } from '../../../../../tests/testing/browser.ts'
import { workbook } from '../../import/testing/workbook.ts'
import DataImport from '../import/DataImport.vue'
import Table from '../Table.vue'
import { createRandom, createWorld } from '../testing/live-world.ts'
import { button, checkbox, combobox, field, text } from '../testing/locators.ts'
import { bar, cellAt, clipboard, pointer, whenBatchReady } from '../testing/sheet.ts'
import { bodyRows, cellsOf, mountTable, names, serve } from '../testing/tables.ts'

const fields = [
  { field: 'name', required: true },
  { field: 'price', type: 'number', min: 0 },
  { field: 'code', readonly: true },
  {
    field: 'kind',
    lookup: [
      { value: 'a', label: 'Nut' },
      { value: 'b', label: 'Bolt' },
    ],
  },
]
const makeItems = (count) =>
  reactive(
    Array.from({ length: count }, (_, index) => ({
      id: index + 1,
      name: `P${index + 1}`,
      price: index + 1,
      code: 'c',
      kind: 'a',
    })),
  )
const prices = () => cellsOf('Price')
const keys = (typed) => userEvent.keyboard(typed)
const paged = { defaultQuery: { pageItems: 3 } }

function local(count, props) {
  const items = makeItems(count)
  const save = vi.fn((row, { isNew }) => {
    if (row.name === 'Bad') throw new Error('No.')
    if (isNew) items.push({ ...row, id: items.length + 1 })
    else items[items.findIndex(({ id }) => id === row.id)] = row
  })
  return { items, save, ...mountTable({ columns: fields, items, save, ...props }) }
}

/** A source behind HTTP, whose next answers to writes can be lost after they were stored. */
function remote(count, options) {
  const items = makeItems(count)
  const handle = sourceHandler(arraySource(items, { fields, ...options }), { fields, allow: () => true })
  const network = { writes: [], loses: () => false }
  async function fetch(url, init) {
    const before = JSON.stringify(items)
    const response = await handle(new Request(new URL(url, location.href), init))
    if (JSON.stringify(items) !== before) network.writes.push(init.body)
    if (network.loses(init)) throw new TypeError('Failed to fetch')
    return response
  }
  return { items, network, source: httpSource('/api/parts', { fetch }) }
}
const isCreate = ({ body }) => /"(rows|create)":\[\{/.test(body ?? '')

/** A server's rows, with columns that have no type and a day that is stored as an instant. */
function untyped() {
  const columns = [{ field: 'id' }, { field: 'count' }, { field: 'sold' }, { field: 'day', type: 'date' }]
  const items = [1, 2].map((id) => ({ id, count: 5, sold: true, day: '2025-01-01T20:00:00Z' }))
  const handle = sourceHandler(arraySource(items, { fields: columns }), { allow: () => true })
  const fetch = (url, init) => handle(new Request(new URL(url, location.href), init))
  return { items, props: { columns, source: httpSource('/api/parts', { fetch }), timeZone: 'Asia/Tokyo' } }
}
const UNTYPED_CHANGED = [
  { id: 1, count: 7, sold: false, day: '2025-01-01T20:00:00Z' },
  { id: 2, count: 8, sold: true, day: '2025-01-04T15:00:00Z' },
]

async function focusOn(line, label) {
  await whenBatchReady()
  cellAt(line, label).focus()
}

describe('a batch', () => {
  const batch = { editMode: 'batch' }

  test('takes typing, ranges, fill, Delete and undo by keyboard, and saves only what changed', async () => {
    const { items, save } = local(4, batch)
    await focusOn(0, 'Price')
    await keys('7.5{Enter}')
    await expect.poll(() => document.activeElement === cellAt(1, 'Price')).toBe(true)
    await keys('{ArrowUp}{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
    await expect.poll(bar).toContain('Count: 3Sum: 12.5')
    await keys('{Control>}d{/Control}')
    await expect.poll(prices).toEqual(['7.5', '7.5', '7.5', '4'])
    await keys('{Delete}')
    await expect.poll(prices).toEqual(['', '', '', '4'])
    expect(await axeViolations()).toEqual([])
    await keys('{Control>}zzy{/Control}')
    await expect.poll(prices).toEqual(['7.5', '7.5', '7.5', '4'])
    expect(save).not.toHaveBeenCalled()
    items[1].name = 'Theirs'
    await keys('{Control>}s{/Control}')
    await expect.poll(bar).toContain('No changes')
    expect(save.mock.calls.map(([row, { changes }]) => [row.name, changes])).toEqual(
      ['P1', 'Theirs', 'P3'].map((name) => [name, { price: 7.5 }]),
    )
  })

  test('saves from an open editor, and takes back notices that no longer hold', async () => {
    const { items, save } = local(2, batch)
    await focusOn(0, 'Price')
    clipboard('paste', '5\tq')
    await expect.element(text('read-only cell')).toBeVisible()
    await keys('{Control>}z{/Control}')
    await expect.element(text('read-only cell')).not.toBeInTheDocument()
    const answer = Promise.withResolvers()
    save.mockImplementationOnce((row) => answer.promise.then(() => (items[0] = row)))
    await keys('77')
    await expect.poll(() => document.activeElement.value).toBe('77')
    await keys('{Control>}s{/Control}')
    await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ price: 77 })
    clipboard('paste', '6')
    await expect.element(text('Nothing can be changed')).toBeVisible()
    answer.resolve()
    await expect.element(text('Nothing can be changed')).not.toBeInTheDocument()
  })

  test('holds a change to the rules of a column that has left the table', async () => {
    const columns = reactive([...fields])
    const { items } = local(2, { ...batch, columns })
    await focusOn(0, 'Price')
    clipboard('paste', '-4\n9')
    await expect.poll(prices).toEqual(['-4', '9'])
    columns.splice(1, 1)
    await button('Save').click()
    await expect.poll(bar).toMatch(/1 row changed.*Enter 0 or more/s)
    expect(items.map(({ price }) => price)).toEqual([1, 9])
  })

  test('pastes by each column’s type, over later pages and into new rows', async () => {
    const { items } = local(4, { ...batch, ...paged, newRow: () => ({ code: 'new' }) })
    await focusOn(2, 'Name')
    clipboard('paste', '"x\ty"\tabc\tq\tbolt\r\nBad\t1,200.5\tq\tNut\r\n=1+1\t-1\tq\tNut\textra\r\n')
    await expect.poll(prices).toEqual(['1', '2', 'abc', '-1'])
    await expect
      .element(
        text('3 read-only cells were skipped. 3 cells did not fit, and were left out. 1 row on a later page'),
      )
      .toBeVisible()
    await expect.poll(bar).toMatch(/New row 1 Price: Enter 0 or more.*“abc” is not a number/s)
    expect([cellAt(2, 'Price').ariaInvalid, await axeViolations()]).toEqual(['true', []])
    cellAt(2, 'Price').focus()
    await keys('9{Enter}8{Enter}')
    await expect.poll(prices).toEqual(['1', '2', '9', '8'])
    await button('Save').click()
    await expect.poll(bar).toMatch(/1 row changed.*P4 +Could not save. No./s)
    expect(items.slice(2)).toEqual([
      { id: 3, name: 'x\ty', price: 9, code: 'c', kind: 'b' },
      { id: 4, name: 'P4', price: 4, code: 'c', kind: 'a' },
      { id: 5, name: '=1+1', price: 8, code: 'new', kind: 'a' },
    ])
  })

  test('copies and cuts a dragged range, and its handle carries a series on', async () => {
    const { items } = local(5, batch)
    items[0].name = '=A1'
    await whenBatchReady()
    await userEvent.dragAndDrop(cellAt(0, 'Name'), cellAt(1, 'Price'))
    await expect.poll(() => clipboard('copy')).toBe("'=A1\t1\nP2\t2")
    items[4].price = 50
    pointer('pointerdown', cellAt(1, 'Price'), { corner: true })
    pointer('pointermove', cellAt(4, 'Price'))
    pointer('pointerup', cellAt(4, 'Price'))
    await expect
      .poll(() => [names(), prices()])
      .toEqual([
        ['=A1', 'P2', '=A1', 'P2', '=A1'],
        ['1', '2', '3', '4', '5'],
      ])
    expect(clipboard('cut').split('\n')).toHaveLength(5)
    await expect.poll(bar).toContain('5 rows have problems')
    await button('Discard').click()
    await expect.poll(prices).toEqual(['1', '2', '3', '4', '50'])
  })

  test('goes through a source as one write, shows a conflict, and stores a new row once after a lost answer', async () => {
    const { items, network, source } = remote(4)
    mountTable({ columns: fields, source, ...batch, ...paged })
    await expect.element(button('Add')).toBeVisible()
    await focusOn(2, 'Name')
    clipboard('paste', 'a\nb\nc')
    await expect.poll(bar).toContain('3 rows changed')
    items[3].name = 'Theirs'
    await button('Save').click()
    await expect.poll(bar).toContain('Name was changed to “Theirs” meanwhile')
    expect(network.writes).toEqual([])
    network.loses = isCreate
    await button('Save').click()
    await expect.poll(bar).toContain('No answer came')
    network.loses = () => false
    await button('Save').click()
    await expect.poll(bar).toContain('No changes')
    expect([items.map(({ name }) => name), network.writes.length]).toEqual([['P1', 'P2', 'a', 'b', 'c'], 1])
  })

  test.each(['a change', 'an open editor'])('asks before its page is left with %s', async (work) => {
    const sheet = { render: () => h(Table, { columns: fields, items: makeItems(1), save() {}, ...batch }) }
    const routes = [
      { path: '/', component: sheet },
      { path: '/other', component: { render: () => null } },
    ]
    const router = createRouter({ history: createMemoryHistory(), routes })
    render({ template: '<RouterView />' }, { global: { plugins: [router] } })
    await focusOn(0, 'Name')
    if (work === 'a change') {
      clipboard('paste', 'x')
      await expect.poll(names).toEqual(['x'])
    } else {
      await keys('x')
      await expect.poll(() => document.activeElement.value).toBe('x')
    }
    const leaving = router.push('/other')
    await button('Keep editing').click()
    await leaving
    expect(router.currentRoute.value.path).toBe('/')
  })

  test('keeps the kind of a server’s values, and the instant of a day that is pasted again', async () => {
    const { items, props } = untyped()
    mountTable({ ...props, ...batch })
    await focusOn(0, 'Count')
    clipboard('paste', '7\tno\t2025-01-02\n8\tyes\t2025-01-05')
    await expect.poll(bar).toContain('2 rows changed')
    await button('Save').click()
    await expect.poll(() => items).toEqual(UNTYPED_CHANGED)
  })

  test('tells an editor that a save is under way, and not that its row is locked', async () => {
    local(1, { ...batch, save: () => new Promise(() => {}) })
    await focusOn(0, 'Name')
    clipboard('paste', 'x')
    await expect.poll(names).toEqual(['x'])
    await keys('{Control>}s{/Control}y{Enter}')
    await expect
      .poll(() => document.querySelector('.sv-table-editor')?.textContent)
      .toContain('until the changes are saved')
  })

  const MODES = {
    'local, paged': {},
    'local, virtual': { props: { virtual: true, height: '700px' } },
    'server, paged': { server: true },
    'local tree': { tree: true, props: { childrenField: 'kids' } },
  }

  // A model that knows changes only by key, while rows move and change under pasting, paging, undo and saves.
  test.each(Object.keys(MODES))('a change stays with its row: %s', async (name) => {
    const { server, tree, props } = MODES[name]
    const random = createRandom(name.length)
    const world = createWorld(random, { count: 9, tree })
    world.answerAtOnce(true)
    const save = (row, { changes }) => {
      expect([row, world.rows.get(row.id).locked]).toMatchObject([
        { ...world.rows.get(row.id), ...changes },
        false,
      ])
      world.change(row.id, changes)
    }
    const own = { ...batch, ...props, save, savedMessage: false, canEdit: (row) => !row.locked, ref: 'table' }
    const columns = [
      { field: 'name' },
      { field: 'rank', type: 'integer', readonly: true },
      { field: 'id', label: 'Id', type: 'integer', readonly: true },
    ]
    const defaultQuery = { pageItems: 5, sort: [{ field: 'rank', order: 'asc' }] }
    const expanded = tree ? [...world.rows.keys()] : []
    const { vm } = render({
      render: () =>
        h(Table, {
          ...own,
          columns,
          defaultQuery,
          expanded,
          ...(server ? { load: world.load } : { items: world.items.value }),
        }),
    })
    await whenBatchReady()
    const ids = () => cellsOf('Id').map(Number)
    const press = (label) =>
      [...document.querySelectorAll('button')]
        .find((found) => (found.ariaLabel ?? found.textContent.trim()) === label)
        ?.click()
    let history = [new Map()]
    const staged = () => history.at(-1)

    function paste(step) {
      const line = random.below(ids().length - 1)
      const next = new Map(staged())
      const open = ids()
        .slice(line, line + 2)
        .filter((id) => !world.rows.get(id).locked)
      for (const id of open)
        next.set(id, { value: `M${step}`, seen: next.get(id)?.seen ?? world.rows.get(id).name })
      cellAt(line, 'Name').focus()
      clipboard('paste', `M${step}\n`.repeat(2))
      if (open.length) history.push(next)
    }
    function disturb(step) {
      const id = random.pick(staged().size && random.chance(0.6) ? [...staged().keys()] : ids())
      world.change(
        id,
        random.pick([
          { rank: random.below(1000) },
          { name: `T${step}` },
          { locked: !world.rows.get(id).locked },
        ]),
      )
      vm.$refs.table.refresh()
    }
    async function saveAll() {
      const [left, stored] = [new Map(), []]
      let isSettled = false
      for (const [id, { value, seen }] of staged()) {
        const { locked, name: theirs } = world.rows.get(id)
        if (locked || theirs !== seen) left.set(id, { value, seen: locked ? seen : theirs })
        else stored.push([id, value])
        isSettled ||= !locked
      }
      const others = [...left.keys()].map((id) => [id, world.rows.get(id).name])
      press('Save')
      await expect
        .poll(() => [...stored, ...others].map(([id]) => [id, world.rows.get(id).name]), { interval: 5 })
        .toEqual([...stored, ...others])
      if (isSettled) history = [left]
    }
    const undo = () => history.length > 1 && (history.pop(), press('Undo'))
    const turn = () => press(random.pick(['Next page', 'Previous page', 'Rank']))

    for (let step = 0; step < 40; step++) {
      await random.pick([paste, paste, paste, disturb, disturb, turn, undo, saveAll])(step)
      await new Promise((resolve) => setTimeout(resolve, 10))
      await expect.poll(() => !document.querySelector('[aria-busy=true]'), { interval: 5 }).toBe(true)
      await expect
        .poll(names, { interval: 5 })
        .toEqual(ids().map((id) => staged().get(id)?.value ?? world.rows.get(id).name))
      expect(ids().filter((_, line) => cellAt(line, 'Name').matches('.sv-batch-changed'))).toEqual(
        ids().filter((id) => staged().has(id)),
      )
      expect(bar()).toContain(staged().size ? `${staged().size} row` : 'No changes')
    }
  })
})

describe('a bulk change', () => {
  const bulk = { selectable: true, bulkEdit: true, ...paged }

  async function setPrice(price) {
    await button('Edit selected').click()
    await checkbox('Price').click()
    await page.getByRole('spinbutton').fill(price)
    await button('Apply').click()
  }
  async function selectAll(count) {
    await expect.poll(names).toHaveLength(3)
    await checkbox('Select all listed rows').click()
    await button(`Select all ${count} matching rows`).click()
  }

  test('reaches all matching rows less the unticked, and asks again if their count changes', async () => {
    const { items, source } = remote(9)
    const searched = {
      searchable: true,
      defaultQuery: { pageItems: 3, searchText: 'p' },
      sourceFilter: { field: 'price', action: 'lessThan', value: 9 },
    }
    items[0].name = 'Other'
    mountTable({ columns: fields, source, ...bulk, ...searched })
    await selectAll(7)
    await button('Next page').click()
    await checkbox('Select P6').click()
    await expect.element(text('6 selected')).toBeVisible()
    await setPrice('0')
    await expect.element(text('Change 6 rows?')).toBeVisible()
    expect(await axeViolations()).toEqual([])
    items.push({ id: 10, name: 'P10', price: 1 })
    await button('Change').click()
    await expect.element(text('Change 7 rows?')).toBeVisible()
    expect(items.filter(({ price }) => !price)).toEqual([])
    await button('Change').click()
    await expect.poll(() => items.map(({ price }) => price)).toEqual([1, 0, 0, 0, 0, 6, 0, 0, 9, 0])
  })

  test('deletes no row that the table’s guard or the source protects, on any page', async () => {
    const { items, source } = remote(8, {
      only: { remove: { field: 'price', action: 'notEqual', value: 7 } },
    })
    mountTable({ columns: fields, source, ...bulk, canRemove: ({ id }) => id !== 5 })
    await selectAll(8)
    await button('Delete selected').click()
    await button('Delete').click()
    await expect.element(text('2 rows are protected')).toBeVisible()
    expect(items.map(({ id }) => id)).toEqual([5, 7])
  })

  test('runs each row’s rules and guards on the selection', async () => {
    const rules = [(value, { model }) => (value > model.id * 10 ? 'Too dear.' : undefined)]
    const { items } = local(3, {
      ...bulk,
      columns: [fields[0], { ...fields[1], rules }],
      canEdit: ({ id }) => id !== 3,
    })
    await checkbox('Select all listed rows').click()
    await setPrice('15')
    await expect.element(text('P1: Too dear.').first()).toBeVisible()
    await page.getByRole('spinbutton').fill('9')
    await button('Apply').click()
    await expect.element(text('1 row is protected')).toBeVisible()
    await button('Change').click()
    await expect.poll(() => items.map(({ price }) => price)).toEqual([9, 9, 3])
  })
})

describe('moving rows', () => {
  function movable(items, props) {
    function moveRow(row, { parent, previousParent, index }) {
      const from = previousParent?.kids ?? items
      from.splice(from.indexOf(row), 1)
      ;(parent ? (parent.kids ??= []) : items).splice(index, 0, row)
    }
    return mountTable({ columns: fields, items, moveRow, ...props })
  }

  test('by dragging, by two presses, and by keyboard onto the next page', async () => {
    const items = makeItems(4)
    movable(items, paged)
    await expect.element(button('Move P1')).toHaveAttribute('draggable')
    await button('Move P1').dropTo(page.getByText('P3', { exact: true }), {
      targetPosition: { x: 9, y: 32 },
      steps: 4,
    })
    await expect.poll(names).toEqual(['P2', 'P3', 'P1'])
    await button('Move P1').click()
    expect(await axeViolations()).toEqual([])
    await button('Move P2').click()
    await expect.poll(names).toEqual(['P1', 'P2', 'P3'])
    cellAt(1, 'Name').focus()
    await keys('{Alt>}{ArrowDown}{ArrowDown}{/Alt}')
    await expect.poll(() => items.map(({ id }) => id)).toEqual([1, 3, 4, 2])
    await button('Name').click()
    await button('Move P1').click()
    await expect.element(text('cannot be moved while they are sorted')).toBeVisible()
  })

  test('into and out of a branch, but never under itself', async () => {
    const items = makeItems(3)
    movable(items, { childrenField: 'kids' })
    const outline = () =>
      bodyRows().map((row) => row.ariaLevel + row.querySelector('[data-label=Name]').textContent.trim())
    await expect.element(button('Move P2')).toBeVisible()
    cellAt(1, 'Price').focus()
    await keys('{Alt>}{Shift>}{ArrowRight}{/Shift}{/Alt}')
    await expect.poll(outline).toEqual(['1P1', '2P2', '1P3'])
    await button('Move P1').click()
    await button('Move P2').click()
    await button('Move P2').click()
    await keys('{ArrowLeft}')
    await expect.poll(outline).toEqual(['1P1', '1P2', '1P3'])
  })
})

describe('an import', () => {
  const upload = (content) =>
    userEvent.upload(document.querySelector('[type=file]'), new File([content], 'parts.csv'))

  test('is read in a worker, matched, mended, and stored by key', async () => {
    const started = vi.spyOn(Worker.prototype, 'postMessage')
    const { items, save } = local(2, { importable: { matchBy: 'name' }, newRow: () => ({ code: 'new' }) })
    await button('Import').click()
    await expect.element(button('Download a template')).toBeVisible()
    await upload(
      workbook({
        S: {
          rows: [
            ['Name', 'Cost', 'Code'],
            ['P1', 1],
            ['P2', 5, 'x'],
            ['N', 'free'],
            ['P2', 6],
            ['Bad', 1],
          ],
        },
      }),
    )
    await combobox('Field for Cost').click()
    await page.getByRole('option', { name: 'Price' }).click()
    await expect.element(text('To add: 1. To update: 1. Unchanged: 1.')).toBeVisible()
    await expect.element(text('Row 3 is about the same record.')).toBeVisible()
    expect([started.mock.calls.length > 0, await axeViolations()]).toEqual([true, []])
    await field('Row 4, Price').fill('3')
    await keys('{Enter}')
    await button('Import 3 rows').click()
    await expect.element(text('Stored: rows 3–4.')).toBeVisible()
    expect(save.mock.calls[0][1].changes).toEqual({ price: 5 })
    expect(items.map(({ name, price, code }) => [name, price, code])).toEqual([
      ['P1', 1, 'c'],
      ['P2', 5, 'c'],
      ['N', 3, 'new'],
    ])
  })

  test.each([true, { matchBy: 'count' }])(
    'keeps the kind of a server’s values, and the instant of an unchanged day: %j',
    async (importable) => {
      const { items, props } = untyped()
      if (importable.matchBy) [items[0].count, items[1].count] = [7, 8]
      mountTable({ ...props, importable })
      await button('Import').click()
      await expect.element(button('Download a template')).toBeVisible()
      await upload('Id,Count,Sold,Day\n1,7,no,2025-01-02\n2,8,yes,2025-01-05')
      await button('Import 2 rows').click()
      await expect.poll(() => items).toEqual(UNTYPED_CHANGED)
    },
  )

  test('says which rows are stored after a failure, and a retry stores none twice', async () => {
    const beforeWrite = ({ values }) => {
      if (values.name === 'b') throw new RefusalError({ name: 'Taken.' })
    }
    const { items, network, source } = remote(0, { beforeWrite })
    const onImported = vi.fn()
    render(DataImport, { props: { fields, source, batchSize: 2, onImported } })
    document.querySelector('[type=file]').focus()
    clipboard('paste', 'Name\na\nb\nc\nd\ne')
    network.loses = ({ body }) => body?.includes('"d"')
    await button('Import 5 rows').click()
    await expect.element(text('Stored: rows 2. No answer came for rows 4–5.')).toBeVisible()
    network.loses = () => false
    await button('Try again').click()
    await expect.element(text('Taken.')).toBeVisible()
    await expect
      .poll(() => onImported.mock.lastCall)
      .toEqual([{ added: 4, updated: 0, refused: 1, remaining: 0 }])
    expect(items.map(({ name }) => name)).toEqual(['a', 'c', 'd', 'e'])
  })

  test('updates a server’s rows through `save`, and names a file that it cannot read', async () => {
    const save = vi.fn()
    const columns = [{ field: 'id', type: 'integer', readonly: true }, ...fields]
    mountTable({ columns, load: serve(makeItems(30), columns), save, importable: true })
    await button('Import').click()
    await expect.element(button('Download a template')).toBeVisible()
    await upload('%PDF-1.4')
    await expect.element(text('This file is PDF')).toBeVisible()
    await upload('Id;Price\n25;1,5\n99;2')
    await expect.element(text('New records cannot be added here.')).toBeVisible()
    await button('Import 1 row').click()
    await expect.poll(() => save.mock.lastCall?.[0]).toMatchObject({ id: 25, name: 'P25', price: 1.5 })
  })
})

test('a field whose setter writes to a store is staged, and saved, without touching the store', async () => {
  const store = reactive({ name: 'Old' })
  const row = new (class {
    id = 1
    get name() {
      return store.name
    }
    set name(name) {
      store.name = name
    }
  })()
  const save = vi.fn()
  mountTable({ items: [row], columns: [{ field: 'name' }], save, editMode: 'batch' })
  await whenBatchReady()
  await page.getByRole('gridcell', { name: 'Old' }).click()
  await keys('New')
  await expect.element(page.getByRole('textbox')).toHaveValue('New')
  await keys('{Enter}')
  await expect.element(text('1 row changed')).toBeVisible()
  expect([names(), store.name]).toEqual([['New'], 'Old'])
  await button('Save').click()
  await expect.poll(() => save.mock.calls[0]?.[0].name).toBe('New')
  expect([save.mock.calls[0][1].changes, store.name]).toEqual([{ name: 'New' }, 'Old'])
})

describe('a cell that holds an object', () => {
  const columns = [fields[0], { field: 'size' }, fields[1]]
  function withSizes(props) {
    const items = makeItems(2).map((item) => ({ ...item, size: { width: item.id } }))
    const save = vi.fn()
    mountTable({ columns, items, save, ...props })
    return save
  }

  test('takes no pasted text, but another cell’s object', async () => {
    const save = withSizes({ editMode: 'batch' })
    await focusOn(0, 'Size')
    clipboard('paste', '{"width":5}\t7')
    await expect.element(text('1 read-only cell was skipped.').first()).toBeVisible()
    const copied = clipboard('copy')
    await focusOn(1, 'Size')
    clipboard('paste', copied)
    await keys('{Control>}s{/Control}')
    await expect
      .poll(() => save.mock.calls.map(([, { changes }]) => changes))
      .toEqual([{ price: 7 }, { size: { width: 1 } }])
  })

  test('is not offered for a bulk change', async () => {
    withSizes({ selectable: true, bulkEdit: true })
    await checkbox('Select all listed rows').click()
    await button('Edit selected').click()
    await expect.element(checkbox('Price')).toBeVisible()
    expect(checkbox('Size').query()).toBeNull()
  })

  const file = new File(['Name,Size,Price\nP1,"{""width"":1}",9'], 'parts.csv')

  test('is not replaced by the JSON of its export', async () => {
    const save = withSizes({ importable: { matchBy: 'name' } })
    await button('Import').click()
    await expect.element(button('Download a template')).toBeVisible()
    await userEvent.upload(document.querySelector('[type=file]'), file)
    await button('Import 1 row').click()
    await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ price: 9 })
  })

  test('makes its row a problem in a DataImport of its own', async () => {
    const source = arraySource([{ id: 1, name: 'P1', size: { width: 1 }, price: 1 }])
    render(DataImport, { props: { fields: columns, source, matchBy: 'name' } })
    await userEvent.upload(document.querySelector('[type=file]'), file)
    await expect.element(text('cannot be changed').first()).toBeVisible()
  })
})
