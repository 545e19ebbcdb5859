import { applyQuery } from '@strapvue/query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, KeepAlive, nextTick, ref, vShow, withDirectives } from 'vue'
import { render } from '../../../../tests/testing/browser.ts'
import { refuseFailedResponse } from '../foundation/dom/failed-response.ts'
import Table from './Table.vue'
import { csvLines } from './testing/files.ts'
import { button, checkbox, field, text } from './testing/locators.ts'
import {
  cellsOf,
  columns,
  makeRows,
  mountTable,
  names,
  nextFrames,
  scroller,
  serve,
} from './testing/tables.ts'

function spyOn(holder, name) {
  const spy = vi.spyOn(holder, name).mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

const toasts = () => [...document.querySelectorAll('.sv-toast')].map((toast) => toast.textContent).join()

describe('a guard', () => {
  test.each([
    ['a promise', async () => true, 1],
    ['nothing', (row) => row.rights?.write, 0],
  ])('that gives %s allows nothing', async (_, guard, reports) => {
    const error = spyOn(console, 'error')
    const [save, remove, items] = [vi.fn(), vi.fn(), makeRows(2)]
    const guards = { canEdit: guard, canRemove: guard, selectable: guard }
    const { table, models } = mountTable({ items, save, remove, ...guards })
    await checkbox('Select all listed rows').click()
    expect(models.selection).toEqual([])
    table.edit(items[0])
    await expect.element(text('This row is locked')).toBeVisible()
    table.confirmRemove([1])
    await expect.element(text('These rows cannot be deleted.')).toBeVisible()
    expect(remove).not.toHaveBeenCalled()
    expect(error).toHaveBeenCalledTimes(reports)
  })

  test.each(['visible', 'readonly'])('`%s` that gives a promise locks its field', async (name) => {
    const error = spyOn(console, 'error')
    const guarded = [{ field: 'name' }, { field: 'city', [name]: async () => name === 'visible' }]
    mountTable({ items: makeRows(1), save: vi.fn(), columns: guarded })
    await button('Edit Row 1').click()
    await expect.element(field('Name')).toBeVisible()
    expect(document.querySelector('input[name=city]')).toBeNull()
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`\`${name}\` gave a promise`))
  })
})

describe('reading all rows from a server', () => {
  const rows = makeRows(30)
  async function mountServer(answer, props) {
    const load = async (query) => answer(applyQuery(rows, query, { fields: columns }), query)
    const { table } = mountTable({ load, exportable: { batchSize: 12 }, ...props })
    await expect.poll(names).toContain('Row 1')
    return table
  }
  const isLater = ({ pageIndex }) => pageIndex > 1

  test.each([
    ['an empty page', (page) => ({ ...page, items: [] }), 12],
    ['an empty page with a total of 0', () => ({ items: [], total: 0 }), 12],
    ['a short page', (page) => ({ ...page, items: page.items.slice(1), next: undefined }), undefined],
  ])('fails at %s', async (_, spoil, count) => {
    const print = spyOn(window, 'print')
    for (const queryVersion of [1, 2]) {
      const table = await mountServer((page, query) => (isLater(query) ? spoil(page) : page), {
        queryVersion,
      })
      await expect(table.exportRows('csv')).rejects.toThrow(new RegExp(`only ${count ?? '2\\d'} of 30 rows`))
      expect(await table.print()).toBe(false)
    }
    expect(print).not.toHaveBeenCalled()
  })

  test('follows cursors past rows that went meanwhile', async () => {
    const live = makeRows(30)
    function load(query) {
      if (query.after) live.length = 25
      return applyQuery(live, query, { fields: columns, key: 'id' })
    }
    const { table } = mountTable({ load, queryVersion: 2 })
    expect(await csvLines(table, { batchSize: 12 })).toHaveLength(26)
  })

  test.each([
    ['the total changes', (page) => ({ ...page, total: 29 })],
    ['a row comes twice', (page) => ({ ...page, items: [rows[0], ...page.items.slice(1)] })],
  ])('warns if %s', async (_, spoil) => {
    const table = await mountServer((page, query) => (isLater(query) ? spoil(page) : page))
    await table.exportRows('csv')
    await expect.element(text('some may be missing or repeated')).toBeVisible()
  })
})

describe('on a page that is away', () => {
  function mountPage(props, way = 'KeepAlive') {
    const [isOn, table] = [ref(true), ref()]
    const draw = () => h(Table, { columns, items: makeRows(2), ref: table, ...props })
    render({
      render: () =>
        way === 'KeepAlive'
          ? h(KeepAlive, [isOn.value ? draw() : h('p')])
          : withDirectives(h('div', [draw()]), [[vShow, isOn.value]]),
    })
    return { isOn, table }
  }

  test.each([
    ['dialog', 'KeepAlive'],
    ['cell', 'KeepAlive'],
    ['cell', 'v-show'],
  ])('a failed save in a %s under %s is told, and keeps its text', async (editMode, way) => {
    const { promise, reject } = Promise.withResolvers()
    const save = vi.fn(() => promise)
    const { isOn } = mountPage({ save, editMode }, way)
    if (editMode === 'dialog') await button('Edit Row 1').click()
    else await page.getByRole('gridcell', { name: 'Row 1' }).dblClick()
    await page.getByRole('textbox', { name: 'Name' }).fill('Typed')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => save.mock.calls.length).toBe(1)
    isOn.value = false
    await nextFrames()
    reject(new Error('Disk full'))
    await expect.poll(toasts).toContain('Disk full')
    isOn.value = true
    await expect.element(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Typed')
  })

  test('printing stops', async () => {
    const print = spyOn(window, 'print')
    const { isOn, table } = mountPage({ load: serve(makeRows(2)) })
    const printing = table.value.print()
    isOn.value = false
    await nextTick()
    expect(await printing).toBe(false)
    expect(print).not.toHaveBeenCalled()
  })
})

test('a slow delete says that it is under way, and a refusing `Response` is a failure', async () => {
  const { promise, resolve } = Promise.withResolvers()
  const { models } = mountTable({ items: makeRows(2), remove: () => promise }, { models: { selection: [1] } })
  await button('Delete Row 1').click()
  await button('Delete').click()
  await expect.poll(toasts).toContain('Deleting…')
  resolve(new Response('', { status: 403 }))
  await expect.poll(toasts).toContain('Could not delete. HTTP 403')
  await expect.poll(toasts).not.toContain('Deleting…')
  expect(models.selection).toEqual([1])
})

test('a save that gives a refusing `Response` keeps the editor', async () => {
  mountTable({ items: makeRows(1), save: async () => new Response('', { status: 500 }) })
  await button('Edit Row 1').click()
  await field('Name').fill('Typed')
  await button('Save').click()
  await expect.element(text('HTTP 500').first()).toBeVisible()
  await expect.element(field('Name')).toHaveValue('Typed')
})

describe('a sign-in page with status 200', () => {
  const html = '\n<!-- v2 --><!DOCTYPE html><html><form>Sign in</form></html>'
  const reply = (body) => new Response(body, { headers: { 'content-type': 'text/html' } })

  test.each([
    ['fetch', () => reply(html)],
    ['ofetch', () => html],
    ['axios', () => ({ status: 200, headers: {}, data: html })],
  ])('from %s is neither a save nor a delete', async (_, answer) => {
    mountTable({ items: makeRows(1), save: answer, remove: answer })
    await button('Delete Row 1').click()
    await button('Delete').click()
    await expect.poll(toasts).toContain('Could not delete. You may need to sign in again.')
    await button('Edit Row 1').click()
    await field('Name').fill('Typed')
    await button('Save').click()
    await expect.element(text('Could not save. You may need to sign in again.').first()).toBeVisible()
    await expect.element(field('Name')).toHaveValue('Typed')
  })

  test('is not seen in a plain "OK", a page that confirms, or a record that holds a page', async () => {
    const answer = reply('OK')
    await expect(refuseFailedResponse(answer)).resolves.toBeUndefined()
    expect(await answer.text()).toBe('OK')
    const confirmation = reply('<!doctype html><title>Blog index</title><p>Saved. Last login: today')
    await expect(refuseFailedResponse(confirmation)).resolves.toBeUndefined()
    await expect(refuseFailedResponse({ id: 1, data: html })).resolves.toBeUndefined()
  })

  test('is no first result, and no lookup', async () => {
    spyOn(console, 'warn')
    const onError = vi.fn()
    const looked = [{ field: 'name' }, { field: 'city', lookup: async () => html }]
    mountTable({ initialResult: html, load: serve(makeRows(1)), columns: looked, onError })
    await expect.poll(names).toEqual(['Row 1'])
    expect(onError.mock.calls[0][0].message).toContain('a lookup must give a list')
  })
})

test.each([true, false])(
  'rows that arrive in a hidden tab leave the view at its rows (virtual: %s)',
  async (virtual) => {
    const [items, isShown] = [ref(makeRows(80)), ref(true)]
    const props = { columns, virtual, height: '300px', pagination: false }
    render({
      render: () => withDirectives(h(Table, { ...props, items: items.value }), [[vShow, isShown.value]]),
    })
    const inView = () => {
      const { x, y } = scroller().getBoundingClientRect()
      return document.elementFromPoint(x + 20, y + 100).closest('tr')?.textContent
    }
    await nextFrames()
    scroller().scrollTop = 1200
    await nextFrames()
    await vi.dynamicImportSettled()
    await nextFrames()
    const before = inView()
    expect(before).toMatch(/Row \d+/)
    isShown.value = false
    await nextFrames()
    items.value = [...makeRows(10).map(({ id }) => ({ id: -id, name: 'New' })), ...items.value]
    await nextFrames()
    isShown.value = true
    await nextFrames()
    await expect.poll(inView).toBe(before)
  },
)

test('at 400% zoom, nothing covers the focused cell or the toolbar', async () => {
  const { innerWidth, innerHeight } = window
  onTestFinished(() => page.viewport(innerWidth, innerHeight))
  await page.viewport(320, 256)
  const wide = columns.map((column, index) => ({
    ...column,
    width: index ? 150 : 200,
    headerGroup: 'All',
    pinned: index ? undefined : 'start',
    aggregate: 'count',
  }))
  const props = { columns: wide, items: makeRows(50), virtual: true, layout: 'table', height: '240px' }
  render({
    render: () =>
      h('div', { style: 'width: 280px' }, h(Table, { ...props, searchable: true, exportable: true })),
  })
  const isUncovered = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect()
    return [0.2, 0.8].every((part) =>
      element.contains(document.elementFromPoint(x + width * part, y + height * part)),
    )
  }
  await expect.element(button('Export')).toBeVisible()
  expect(isUncovered(button('Export').element())).toBe(true)
  await nextFrames()
  document.querySelector('[data-line] > td').focus()
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowRight}')
  await expect.poll(() => document.activeElement.textContent.trim()).toBe('Lyon')
  await expect.poll(() => isUncovered(document.activeElement)).toBe(true)
})

test('an object without a format is shown, searched and exported as JSON', async () => {
  const items = [
    { id: 1, meta: { size: 5n } },
    { id: 2, meta: { colour: 'red' } },
  ]
  const { table } = mountTable({ items, columns: [{ field: 'meta' }], searchable: true })
  expect(cellsOf('Meta')).toEqual(['{"size":"5"}', '{"colour":"red"}'])
  await page.getByRole('searchbox').fill('red')
  await expect.poll(() => cellsOf('Meta')).toHaveLength(1)
  expect(await csvLines(table)).toEqual(['Meta', '"{""colour"":""red""}"'])
})
