import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h, reactive } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import Table from './Table.vue'
import { createRandom, createWorld } from './testing/live-world.ts'
import { bodyRows, nextFrames, scroller } from './testing/tables.ts'

// A seeded user works in a table while its rows come, change, move and go, and answers are late, lost or out of
// order. After each step the table has to agree with a model that knows rows only by their keys.
const SEEDS = String(import.meta.env.VITE_TABLE_SEEDS ?? 1)
  .split(',')
  .map(Number)
const STEPS = 40

const virtual = { virtual: true, height: '360px' }
const MODES = {
  local: { count: 10, props: { pagination: false } },
  'local, paged': { count: 16 },
  'local, virtual': { count: 60, props: virtual },
  'local tree': { count: 5, tree: true, props: { pagination: false, childrenField: 'kids' } },
  'server, paged': { count: 16, server: true },
  'server, virtual': { count: 130, server: true, props: { ...virtual, queryVersion: 2 } },
  'server tree': { count: 5, server: true, tree: true, props: { pagination: false } },
  'local groups': { count: 12, groups: true, props: { groupable: true } },
  'server groups': { count: 12, server: true, groups: true, props: { groupable: true } },
}

const columns = [
  { field: 'name' },
  { field: 'rank', type: 'integer', readonly: true },
  { field: 'stock', type: 'integer', readonly: true },
]
const groupedColumns = [...columns, { field: 'band', type: 'integer', readonly: true }]

const until = (condition) => expect.poll(condition, { interval: 5 }).toBeTruthy()
const tick = () => new Promise((resolve) => setTimeout(resolve))
const idOf = (element) =>
  Number(element?.closest('tbody > tr')?.className.match(/row-(\d+)/)?.[1]) || undefined
const recordRows = () => bodyRows().filter(idOf)
const shownIds = () => recordRows().map(idOf)
const cellOf = (id, label) => document.querySelector(`.row-${id} > [data-label="${label}"]`)
const buttonNamed = (name, root = document) =>
  [...root.querySelectorAll('button')].find(
    (button) => (button.ariaLabel ?? button.textContent.trim()) === name,
  )
const editorBox = () => document.querySelector('.sv-table-editor input, dialog[open] input')
const sorted = (keys) => [...keys].sort((a, b) => a - b)

function start(mode, seed, editMode) {
  const random = createRandom(seed)
  const world = createWorld(random, mode)
  const models = reactive({ selection: [], expanded: mode.tree ? [...world.rows.keys()] : [] })
  const save = vi.fn(({ id, name }) => world.change(id, { name }))
  const remove = vi.fn(world.remove)
  const wrapper = render({
    render: () =>
      h(Table, {
        ref: 'table',
        columns: mode.groups ? groupedColumns : columns,
        editMode,
        save,
        remove,
        selectable: true,
        savedMessage: false,
        canEdit: (row) => !row.locked,
        canRemove: (row) => !row.locked,
        rowClass: (row) => `row-${row.id}`,
        defaultQuery: {
          pageItems: mode.tree ? 100 : 6,
          sort: [{ field: 'rank', order: 'asc' }],
          groupBy: mode.groups && [{ field: 'band' }],
        },
        ...(mode.server
          ? { load: world.load, loadChildren: mode.tree ? world.loadChildren : undefined }
          : { items: world.items.value }),
        ...mode.props,
        ...models,
        'onUpdate:selection': (keys) => (models.selection = keys),
        'onUpdate:expanded': (keys) => (models.expanded = keys),
      }),
  })
  return { random, world, models, save, remove, table: wrapper.vm.$refs.table }
}

async function play(mode, seed, editMode) {
  const { random, world, models, save, remove, table } = start(mode, seed, editMode)
  const selected = new Set()
  let edits = 0
  const newestShown = new Map()
  const isWholeList = !mode.server && !mode.tree && !mode.groups && mode.props

  /** Brings the table up to date. The answers that are still out come in any order. */
  async function catchUp() {
    if (mode.props?.virtual) await nextFrames()
    table.refresh()
    await tick()
    while (world.pending.length) {
      world.deliver()
      await tick()
    }
    if (mode.groups) checkGroups()
  }

  /** Each group has its count, and each row stands once, under its own. */
  function checkGroups() {
    const bands = Object.groupBy(world.rows.values(), ({ band }) => band)
    const headings = [...document.querySelectorAll('.sv-table-group')]
    const numbersOf = (heading) => heading.textContent.match(/\d+/g).map(Number)
    expect(headings.map(numbersOf), 'the groups').toEqual(
      Object.entries(bands).map(([band, { length }]) => [Number(band), length]),
    )
    let band
    for (const row of bodyRows()) {
      if (headings.includes(row)) [band] = numbersOf(row)
      else if (idOf(row)) expect(world.rows.get(idOf(row)).band, `the group of row ${idOf(row)}`).toBe(band)
    }
    expect(new Set(shownIds()).size).toBe(shownIds().length)
  }

  function check() {
    expect(sorted(models.selection), 'the selection').toEqual(sorted(selected))
    for (const row of recordRows()) {
      const id = idOf(row)
      expect(row.querySelector('input').checked, `the box of row ${id}`).toBe(selected.has(id))
      const stock = Number(cellOf(id, 'Stock').textContent)
      if (!mode.server) expect(stock, `the stock of row ${id}`).toBe(world.rows.get(id)?.stock)
      // Blocks are fetched apart, so a row that has crossed into another may show an older copy for a while.
      if (mode.props?.virtual || mode.groups) continue
      expect(stock, `row ${id} went back in time`).toBeGreaterThanOrEqual(newestShown.get(id) ?? 0)
      newestShown.set(id, stock)
    }
    if (!mode.server)
      expect(
        models.expanded.filter((id) => !world.rows.has(id)),
        'open rows',
      ).toEqual([])
  }

  /** Something happens elsewhere, most often to the row that the user is busy with. */
  async function disturb(subject) {
    const focused = idOf(document.activeElement)
    const id = subject && random.chance(0.7) ? subject : random.pick([...world.rows.keys()])
    random.pick([
      () => world.change(id, {}),
      () => world.change(id, {}),
      () => world.change(id, { rank: random.below(1000) }),
      () => world.change(id, { rank: random.below(1000) }),
      () => world.change(id, { name: `Theirs${++edits}` }),
      () => world.change(id, { locked: !world.rows.get(id)?.locked }),
      () => world.rows.size > 6 && world.remove([id]),
      () => world.add(),
    ])()
    if (mode.server) table.refresh()
    await tick()
    while (world.pending.length && random.chance(0.5)) {
      world.deliver(random.chance(0.15))
      await tick()
      check()
      if (!shownIds().includes(focused)) return
    }
    if (focused && (isWholeList ? world.rows.has(focused) : shownIds().includes(focused)))
      expect(idOf(document.activeElement), 'the focused row').toBe(focused)
    check()
  }

  async function select() {
    // In a tree, the relatives of selected rows are the telling ones.
    const kin = shownIds().filter(
      (other) =>
        world
          .family(other)
          .slice(1)
          .some((child) => selected.has(child)) || selected.has(world.rows.get(other)?.parent),
    )
    const id = random.pick(kin.length && random.chance(0.6) ? kin : shownIds())
    if (!id) return
    cellOf(id, 'Name').focus({ preventScroll: true })
    await disturb(id)
    const focused = idOf(document.activeElement)
    if (!focused) return
    await userEvent.keyboard(' ')
    if (!selected.delete(focused)) selected.add(focused)
  }

  async function edit() {
    await catchUp()
    const id = random.pick(shownIds().filter((other) => world.rows.get(other)?.locked === false))
    if (!id) return
    const [before, typed] = [world.rows.get(id).name, `M${++edits}`]
    if (editMode === 'cell') cellOf(id, 'Name').focus({ preventScroll: true })
    else {
      buttonNamed(`Edit ${before}`, cellOf(id, 'Name').parentElement).click()
      await until(() => editorBox()?.matches(':focus'))
      editorBox().select()
    }
    await userEvent.keyboard(typed)
    await until(() => editorBox()?.value === typed)
    world.change(id, {})
    for (let turn = random.below(4); turn > 0; turn--) await disturb(id)
    await catchUp()
    expect(editorBox()?.value, 'what was typed').toBe(typed)

    const current = world.rows.get(id)
    const isInReach = !mode.server || shownIds().includes(id)
    const refusal = () => editorBox()?.form.querySelector('[role=alert]')?.textContent ?? ''
    save.mockClear()
    world.answerAtOnce(true)
    await userEvent.keyboard('{Enter}')
    await until(() => !editorBox() || refusal())
    if (!current || (!isInReach && refusal()?.includes('no longer'))) expect(refusal()).toContain('no longer')
    else if (current.locked) expect(refusal()).toContain('locked')
    else if (current.name !== before) expect(refusal()).toContain(current.name)
    else {
      expect(save.mock.calls).toMatchObject([[{ ...current, name: typed }, { previous: current }]])
      expect(save.mock.lastCall[1].changes).toEqual({ name: typed })
    }
    if (editorBox()) {
      expect([save.mock.calls, editorBox().value]).toEqual([[], typed])
      buttonNamed('Cancel', editorBox().form).click()
      if (editMode === 'dialog') {
        await until(() => buttonNamed('Discard'))
        buttonNamed('Discard').click()
      }
    }
    await until(() => !editorBox() && !document.querySelector('dialog[open]'))
    world.answerAtOnce(false)
  }

  async function removeSelected() {
    await catchUp()
    const mayGo = (id) => world.rows.get(id)?.locked === false
    const sure = [...selected].filter((id) => mayGo(id) && (!mode.server || shownIds().includes(id)))
    if (!sure.length) return
    remove.mockClear()
    buttonNamed('Delete selected').click()
    await until(() => document.querySelector('dialog[open]'))
    for (let turn = 0; turn < 3; turn++) await disturb(random.pick([...selected]))
    await catchUp()
    const allowed = [...selected].filter(mayGo)
    const owed = sure.filter((id) => mayGo(id) && (!mode.server || shownIds().includes(id)))
    const families = new Map(allowed.map((id) => [id, world.family(id)]))
    const known = new Set(selected)
    world.answerAtOnce(true)
    buttonNamed('Delete', document.querySelector('dialog[open]')).click()
    await until(() => !document.querySelector('dialog[open], .sv-table > span[hidden]'))
    world.answerAtOnce(false)
    const removed = remove.mock.lastCall?.[0] ?? []
    expect(allowed, 'rows that may go').toEqual(expect.arrayContaining(removed))
    expect(removed, 'deleted rows').toEqual(expect.arrayContaining(owed))
    for (const id of removed.flatMap((key) => families.get(key))) selected.delete(id)
    // A child that someone else had deleted before may go with its parent.
    for (const id of known)
      if (mode.tree && !world.rows.has(id) && !models.selection.includes(id)) selected.delete(id)
  }

  async function moveAround() {
    if (mode.tree || mode.groups) random.pick([...document.querySelectorAll('.sv-table-branch')])?.click()
    else if (mode.props?.virtual) {
      scroller().scrollTop = random.below(scroller().scrollHeight)
      await nextFrames()
      await until(() => (world.deliver(), !document.querySelector('.sv-table-placeholder')))
    } else buttonNamed(random.pick(['Next page', 'Previous page', 'Rank']))?.click()
  }

  await until(() => !mode.server || world.pending.length)
  if (mode.groups) {
    await until(
      () => (world.deliver(), document.querySelector('.sv-table-group') && buttonNamed('Open the groups')),
    )
    buttonNamed('Open the groups').click()
  }
  await catchUp()
  for (let step = 0; step < STEPS; step++) {
    await random.pick([select, select, select, disturb, moveAround, moveAround, edit, edit, removeSelected])()
    await tick()
    check()
  }
}

const runs = Object.keys(MODES).flatMap((name, index) => SEEDS.map((seed) => [name, seed * 100 + index]))

test.each(runs)('a row is its key: %s, seed %i', { timeout: 120_000 }, (name, seed) =>
  play(MODES[name], seed, seed % 4 === 0 ? 'dialog' : 'cell'),
)
