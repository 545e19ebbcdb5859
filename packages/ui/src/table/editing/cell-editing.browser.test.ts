import { applyQuery } from '@strapvue/query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { markRaw, reactive } from 'vue'
import { clipboard } from '../testing/sheet.ts'
import { button, text } from '../testing/locators.ts'
import { makeRows, mountTable, nextFrames } from '../testing/tables.ts'

const DROPPED = 'Some of your typing was not entered.'
const cell = (name) => page.getByRole('gridcell', { name, exact: true })

/** A table whose first save is under way, with "A" typed into the first row. */
async function whileSaving(ending) {
  const items = reactive(makeRows(4))
  const first = Promise.withResolvers()
  const saved = []
  async function save({ id }, { changes }) {
    await first.promise
    saved.push([id, changes.name])
  }
  mountTable({ items, save, editMode: 'cell' })
  await cell('Row 1').click()
  await userEvent.keyboard('A')
  await expect.element(page.getByRole('textbox')).toHaveFocus()
  if (ending) await userEvent.keyboard(ending)
  return { items, saved, ...first }
}

describe('what is typed during a save', () => {
  test.each(['click', 'dblClick'])('goes to the cell of a %s', async (action) => {
    const { saved, resolve } = await whileSaving()
    await cell('Row 4')[action]()
    await userEvent.keyboard('D d{Enter}')
    resolve()
    await expect.poll(() => saved.join(' ')).toBe('1,A 4,D d')
  })

  test('goes to each cell in turn, when keys and clicks are mixed', async () => {
    const { saved, resolve } = await whileSaving('{Enter}B')
    await cell('Row 4').click()
    await userEvent.keyboard('D{Enter}')
    resolve()
    await expect.poll(() => saved.join(' ')).toBe('1,A 2,B 4,D')
  })

  test('includes what is pasted', async () => {
    const { saved, resolve } = await whileSaving('{Control>}ac{/Control}{Enter}B{Control>}v{/Control}{Enter}')
    resolve()
    await expect.poll(() => saved.join(' ')).toBe('1,A 2,BA')
  })

  test('may start with a paste', async () => {
    const { saved, resolve } = await whileSaving('{Control>}ac{/Control}{Enter}{Control>}v{/Control}{Enter}')
    resolve()
    await expect.poll(() => saved.join(' ')).toBe('1,A 2,A')
  })

  test('does not go to a row that took the place of its own', async () => {
    const { items, saved, resolve } = await whileSaving('{Enter}B{Enter}')
    items.splice(1, 1)
    resolve()
    await expect.element(text(DROPPED)).toBeVisible()
    expect(saved).toEqual([[1, 'A']])
  })

  test.each([
    ['Enter', '{Enter}B{Enter}C{Enter}', '1,A 2,B 3,C'],
    ['Tab', '{Enter}B{Tab}x{Tab}1{Tab}C{Enter}', '1,A 2,B 2, 2, 3,C'],
    ['an arrow', '{Enter}{ArrowDown}C{Enter}', '1,A 3,C'],
  ])('follows %s past a row that arrived afterwards', async (_, keys, expected) => {
    const { items, saved, resolve } = await whileSaving(keys)
    items.splice(2, 0, { id: 9, name: 'New' })
    resolve()
    await expect.poll(() => saved.join(' ')).toBe(expected)
  })

  test('stops at a row further down that has gone', async () => {
    const { items, saved, resolve } = await whileSaving('{Enter}B{Enter}C{Enter}')
    items.splice(2, 1)
    resolve()
    await expect.element(text(DROPPED)).toBeVisible()
    expect(saved.join(' ')).toBe('1,A 2,B')
  })

  test.each([
    ['xbd{ArrowLeft}c{Home}{Delete}', 'bcd'],
    ['bad{Control>}a{/Control}ok', 'ok'],
    ['okxx{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}{Delete}', 'ok'],
    ['{F2}{End}!', 'Row 2!'],
    ['bad{Escape}ok', 'ok'],
  ])('%s gives %s', async (keys, name) => {
    const { saved, resolve } = await whileSaving(`{Enter}${keys}{Enter}`)
    resolve()
    await expect.poll(() => saved.join(' ')).toBe(`1,A 2,${name}`)
  })

  test('is not saved past a key whose effect is unknown', async () => {
    const { saved, resolve } = await whileSaving('{Enter}B{Control>}z{/Control}C{Enter}')
    resolve()
    await expect.element(text(DROPPED)).toBeVisible()
    await expect.element(page.getByRole('textbox')).toHaveValue('B')
    expect(saved.join(' ')).toBe('1,A')
  })

  test('is reported when the save fails', async () => {
    const { reject } = await whileSaving('{Enter}B{Enter}')
    reject(new Error('Offline'))
    await expect.element(text(DROPPED)).toBeVisible()
    await expect.element(page.getByRole('textbox')).toHaveValue('A')
  })
})

describe('Tab stays with a row that its save takes off the page', () => {
  async function rename(mode, stored) {
    const rows = reactive(makeRows(4))
    const saved = []
    async function save({ id }, { changes }) {
      await stored
      Object.assign(rows[id - 1], changes)
      saved.push([id, ...Object.values(changes)])
    }
    const load = (query) => JSON.parse(JSON.stringify(applyQuery(rows, query)))
    const defaultQuery = { pageItems: 3, sort: [{ field: 'name', order: 'asc' }] }
    mountTable({ ...(mode === 'load' ? { load } : { items: rows }), save, defaultQuery, editMode: 'cell' })
    await cell('Row 1').click()
    await userEvent.keyboard('Z')
    await expect.element(page.getByRole('textbox')).toHaveFocus()
    await userEvent.keyboard('{Tab}')
    return saved
  }

  test.each(['items', 'load'])('with %s, and then goes on to the row that followed', async (mode) => {
    const saved = await rename(mode)
    await expect.element(text('Edit Z')).toBeVisible()
    await userEvent.keyboard('Rome{Tab}5{Tab}B{Enter}')
    await expect.poll(() => saved.join(' ')).toBe('1,Z 1,Rome 1,5 2,B')
  })

  test.each(['items', 'load'])('with %s, for keys typed during the save', async (mode) => {
    const { promise, resolve } = Promise.withResolvers()
    const saved = await rename(mode, promise)
    await userEvent.keyboard('Rome{Tab}5{Tab}B{Enter}')
    resolve()
    await expect.poll(() => saved.join(' ')).toBe('1,Z 1,Rome 1,5 2,B')
  })
})

describe('keys typed ahead across a boolean cell', () => {
  async function typeAcross(keys) {
    const { promise, resolve } = Promise.withResolvers()
    const saved = {}
    mountTable({
      items: [{ id: 1, name: 'Row 1', paid: false, city: 'Oslo' }],
      columns: [{ field: 'name' }, { field: 'paid', type: 'boolean' }, { field: 'city' }],
      save: (_, { changes }) => promise.then(() => Object.assign(saved, changes)),
      editMode: 'cell',
    })
    await cell('Row 1').click()
    await userEvent.keyboard('A')
    await expect.element(page.getByRole('textbox')).toHaveFocus()
    await userEvent.keyboard(`{Tab}${keys}{Tab}B{Enter}`)
    resolve()
    return saved
  }

  test.each([
    ['{Enter} ', { paid: true }],
    ['yes', { paid: true }],
    ['1', { paid: true }],
    ['n', {}],
  ])('%j gives %j', async (keys, changes) => {
    const saved = await typeAcross(keys)
    await expect.poll(() => saved).toEqual({ name: 'A', ...changes, city: 'B' })
  })

  test('stop at a word that names neither state', async () => {
    const saved = await typeAcross('maybe')
    await expect.element(text(DROPPED)).toBeVisible()
    expect(saved).toEqual({ name: 'A' })
  })
})

test.each(['pa{Tab}', 'p{Enter}{Enter}'])('%s chooses in a lookup', async (keys) => {
  const save = vi.fn()
  const columns = [{ field: 'status', lookup: ['open', 'archived', 'paid'] }]
  mountTable({ items: [{ id: 1, status: 'open' }], columns, save, editMode: 'cell' })
  await cell('open').click()
  await userEvent.keyboard(keys)
  await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ status: 'paid' })
})

describe('a lookup whose choices are still on their way', () => {
  async function typeEarly(keys, count = 0) {
    const { promise, resolve } = Promise.withResolvers()
    const saved = []
    const { table } = mountTable({
      items: [1, 2].map((id) => ({ id, name: `Row ${id}`, status: 1 })),
      columns: [{ field: 'name' }, { field: 'status', lookupKey: 'status', lookupService: () => promise }],
      save: ({ id, status }) => saved.push([id, status]),
      editMode: 'cell',
    })
    await cell('Row 1').click()
    await userEvent.keyboard('{ArrowRight}{Enter}')
    await expect.element(page.getByRole('combobox', { name: 'Status' })).toHaveFocus()
    await userEvent.keyboard(keys)
    const labels = ['Open', 'Paid', 'Void', ...Array.from({ length: count }, (_, index) => `Other ${index}`)]
    return {
      table,
      saved,
      answer: () => resolve(labels.map((label, index) => ({ value: index + 1, label }))),
    }
  }

  test.each([0, 30])('takes the keys when they come, with %i more of them', async (count) => {
    const { saved, answer } = await typeEarly('pa{Enter}void{Tab}', count)
    answer()
    await expect.poll(() => saved.join(' ')).toBe('1,2 2,3')
  })

  test('takes them after a click elsewhere', async () => {
    const { saved, answer } = await typeEarly('pa')
    await cell('Row 2').click()
    answer()
    await expect.poll(() => saved.join(' ')).toBe('1,2')
  })

  test.each([0, 30])('says that no choice fits, with %i more of them', async (count) => {
    const { saved, answer } = await typeEarly('pz{Tab}', count)
    answer()
    await expect.element(text(DROPPED)).toBeVisible()
    expect(saved).toEqual([])
  })
})

describe('a paste on a cell', () => {
  async function pasteOnAmount(pasted) {
    const save = vi.fn()
    mountTable({ items: makeRows(2), save, editMode: 'cell' })
    const source = document.body.appendChild(
      Object.assign(document.createElement('textarea'), { value: pasted }),
    )
    source.select()
    await userEvent.keyboard('{Control>}c{/Control}')
    source.remove()
    await cell('37').click()
    await userEvent.keyboard('{Control>}v{/Control}{Enter}')
    return save
  }

  test('starts an edit, without the line break that ends a copied cell', async () => {
    const save = await pasteOnAmount('42\n')
    await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ amount: 42 })
  })

  test.each([
    [{}, '=A1', ''],
    [{}, '"Big" Al', ''],
    [{ rows: 3 }, 'a\nb', ''],
    [{ format: (cents) => (cents / 100).toFixed(2) }, 1250, 1],
    [{ currency: 'EUR' }, 1234.567, 1],
    [{ type: 'datetime' }, '2025-01-31T20:00:45Z', '2024-01-01T00:00:00Z'],
  ])('in a column %j gives the value %j that was copied above it', async (column, value, old) => {
    const save = vi.fn()
    const items = [value, old].map((value, id) => ({ id, value }))
    mountTable({ items, columns: [{ field: 'value', ...column }], save, editMode: 'cell' })
    await page.getByRole('gridcell').first().click()
    await expect.poll(() => clipboard('copy')).not.toBe('')
    await userEvent.keyboard('{Control>}c{/Control}{ArrowDown}{Control>}v{/Control}{Tab}')
    await expect.poll(() => save.mock.calls[0]?.[0]).toEqual({ id: 1, value })
  })

  test('does not join several lines', async () => {
    const save = await pasteOnAmount('1\n2\n')
    await expect.element(text(DROPPED)).toBeVisible()
    expect(save).not.toHaveBeenCalled()
  })
})

test.each([
  [false, 'zz', true],
  [true, 'zz', true],
  [false, 'op', false],
  [true, 'op', false],
])('an open list (searchable: %s) that is left after %j warns: %s', async (searchable, keys, warns) => {
  const columns = [{ field: 'status', lookup: ['open', 'paid'], searchable }, { field: 'name' }]
  mountTable({ items: [{ id: 1, status: 'open', name: 'Row 1' }], columns, save() {}, editMode: 'cell' })
  await cell('open').dblClick()
  await expect.element(page.getByRole('combobox', { name: 'Status' })).toHaveFocus()
  await nextFrames()
  await userEvent.keyboard(`${keys}{Tab}`)
  await expect.element(cell('Row 1')).toHaveFocus()
  await vi.dynamicImportSettled()
  await nextFrames()
  expect(text(DROPPED).elements()).toHaveLength(Number(warns))
})

test('a paste before the editor is there goes into it', async () => {
  const save = vi.fn()
  mountTable({ items: makeRows(1), save, editMode: 'cell' })
  await cell('Row 1').click()
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', '42')
  const press = (key) => new KeyboardEvent('keydown', { key, bubbles: true })
  for (const event of [
    press('1'),
    new ClipboardEvent('paste', { clipboardData, bubbles: true }),
    press('Enter'),
  ])
    document.activeElement.dispatchEvent(event)
  await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ name: '142' })
})

test('an editor that cannot save stays in sight, and names its row when that has gone', async () => {
  const columns = [{ field: 'name' }, { field: 'amount', type: 'number', max: 3 }]
  onTestFinished(() => scrollTo(0, 0))
  mountTable({ items: makeRows(200), columns, save() {}, editMode: 'cell', defaultQuery: { pageItems: 100 } })
  await cell('37').click()
  await userEvent.keyboard('5')
  await expect.element(button('Save')).toBeVisible()
  scrollTo({ top: 9000, behavior: 'instant' })
  await nextFrames()
  await page.getByRole('button', { name: /Next/ }).click()
  await expect.element(text('Enter 3 or less.')).toBeInViewport()
  await expect.element(text('Edit Row 2')).toBeInViewport()
})

describe('the row is left as it is, and its copy has the change', () => {
  class Open {
    id = 1
    name = 'Old'
  }
  class Private {
    id = 1
    #name = 'Old'
    get name() {
      return this.#name
    }
    set name(name) {
      this.#name = name
    }
  }
  class Backed {
    id = 1
    _text = 'Old'
    get name() {
      return this._text
    }
    set name(name) {
      this._text = name
    }
  }
  function inStore() {
    const store = reactive({ name: 'Old', part: { name: 'Old' } })
    return new (class {
      id = 1
      get name() {
        return store.name
      }
      set name(name) {
        store.name = name
      }
      get inner() {
        return store.part
      }
    })()
  }
  function circular() {
    const row = { id: 1, name: 'Old' }
    return Object.assign(row, { parent: { children: [row] } })
  }

  test.each([
    ['marked raw', markRaw(new Open()), 'name'],
    ['frozen', Object.freeze(new Open()), 'name'],
    ['with private fields', new Private(), 'name'],
    ['with accessors', new Backed(), 'name'],
    ['whose setter writes to a store', inStore(), 'name'],
    ['whose getter leads into a store', inStore(), 'inner.name'],
    ['that its parent holds', circular(), 'name'],
    ['with a part that is marked raw', { id: 1, part: markRaw(new Open()) }, 'part.name'],
  ])('a row %s', async (_, row, field) => {
    const save = vi.fn()
    mountTable({ items: [row], columns: [{ field }], save, editMode: 'cell' })
    await cell('Old').click()
    await userEvent.keyboard('New{Enter}')
    await expect.poll(() => save.mock.calls.length).toBe(1)
    const [copy, { changes }] = save.mock.lastCall
    expect(copy).toBeInstanceOf(row.constructor)
    expect([row, copy].map((model) => field.split('.').reduce((holder, key) => holder[key], model))).toEqual([
      'Old',
      'New',
    ])
    expect(Object.keys(changes)).toEqual([field.split('.')[0]])
  })

  test.each([
    ['its own', () => new Backed()],
    ["a store's", inStore],
  ])('accessors of %s state meet conflicts and locks as other fields do', async (_, make) => {
    const [save, items] = [vi.fn(), reactive([make()])]
    mountTable({
      items,
      columns: [{ field: 'name', readonly: (row) => !!row.isLocked }],
      save,
      editMode: 'cell',
    })
    await cell('Old').click()
    await userEvent.keyboard('New')
    await expect.element(page.getByRole('textbox')).toHaveValue('New')
    items[0].name = 'Theirs'
    await userEvent.keyboard('{Enter}')
    await expect.element(text('Name was changed to “Theirs”')).toBeVisible()
    items[0].isLocked = true
    await userEvent.keyboard('{Enter}')
    await expect.element(text('Name was changed')).not.toBeInTheDocument()
    expect([save.mock.calls, items[0].name]).toEqual([[], 'Theirs'])
    items[0].isLocked = false
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => save.mock.calls[0]?.[1].changes).toEqual({ name: 'New' })
  })
})

test('a key that two rows share is neither saved nor deleted', async () => {
  const [save, remove] = [vi.fn(), vi.fn()]
  const items = makeRows(2).map((row) => ({ ...row, id: 7 }))
  const { table } = mountTable({ items, save, remove, editMode: 'cell' })
  await cell('Row 2').click()
  await userEvent.keyboard('B{Enter}')
  await expect.element(text('two rows have the key 7')).toBeVisible()
  await button('Cancel').click()
  table.confirmRemove([7])
  await button('Delete').click()
  await expect.element(text('two rows have the key 7').first()).toBeVisible()
  expect([save.mock.calls, remove.mock.calls]).toEqual([[], []])
})
