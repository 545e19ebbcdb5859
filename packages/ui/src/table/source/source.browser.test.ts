import { arraySource, RefusalError } from '@strapvue/data'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createSSRApp, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { axeViolations } from '../../../../../tests/testing/browser.ts'
import { fields, openShop } from '../../forms/sources/testing/shop.ts'
import { renderSources } from '../index.ts'
import { button, combobox } from '../testing/locators.ts'
import { usePaper } from '../../foundation/testing/devices.ts'
import { cellsOf, chips, names } from '../testing/tables.ts'

const table = (more = '') => `<Table source="products" :columns="fields" label="Products" ${more} />`
const suppliers = () => cellsOf('Supplier')
const LABELS = ['Zinc', 'Alu', 'Missing record (9999)']
const dialog = () => page.getByRole('dialog')

test('a page takes one list and one get, and is sorted, searched and exported by labels', async () => {
  const shop = openShop()
  const { vm } = shop.show(table('searchable ref="table"'))
  await expect.poll(suppliers).toEqual(LABELS)
  expect(await axeViolations()).toEqual([])
  expect(shop.calls.map(({ name, call }) => `${name} ${call}`).sort()).toEqual([
    'products can',
    'products list',
    'suppliers get',
  ])
  await button('Supplier').click()
  await expect.poll(names).toEqual(['Pot', 'Nail', 'Rod'])
  await page.getByRole('searchbox').fill('zin')
  await expect.poll(names).toEqual(['Nail'])
  expect(shop.callsOf('suppliers', 'get')).toHaveLength(1)
  await shop.server.products.create([{ name: 'Zinger', stock: 1, supplierId: 3 }])
  expect((await (await vm.$refs.table.exportRows('csv')).text()).trim().split('\r\n')).toEqual([
    'Name,Stock,Supplier',
    'Zinger,1,Brass',
    'Nail,5,Zinc',
  ])
})

test('it has the buttons that the source allows', async () => {
  openShop({ allow: (action) => action === 'read' || action === 'create' }).show(table())
  await expect.element(button('Add')).toBeVisible()
  await expect.poll(names).toHaveLength(3)
  expect(document.querySelector('.sv-table-row-actions')).toBe(null)
})

test('a reference is filtered by choices from its source, and its chip has the label', async () => {
  openShop().show(table())
  await button('Filter Supplier').click()
  await combobox('Value').click()
  await page.getByRole('option', { name: 'Alu' }).click()
  await userEvent.keyboard('{Escape}')
  await button('Apply').click()
  await expect.poll(names).toEqual(['Pot'])
  expect(chips()).toEqual(['Supplier is Alu'])
})

test('an open filter and its choices are not printed over the rows', async () => {
  openShop().show(table())
  await button('Filter Supplier').click()
  await combobox('Value').click()
  await expect.element(page.getByRole('option', { name: 'Alu' })).toBeVisible()
  await usePaper()
  const popups = [...document.querySelectorAll(':popover-open')]
  await expect.poll(() => popups.map((popup) => getComputedStyle(popup).opacity)).toEqual(['0', '0'])
})

test('the chip of a range of references names the key, which is what it compares', async () => {
  const filter = { field: 'supplierId', action: 'greaterThan', value: 1 }
  openShop().show(table(':query="query"'), { query: { pageIndex: 1, pageItems: 20, sort: [], filter } })
  await expect.poll(names).toEqual(['Pot', 'Rod'])
  await expect.poll(chips).toEqual(['Supplier is more than 1'])
})

test('a write refreshes the other tables and labels on the page', async () => {
  const shop = openShop()
  shop.show(`${table()}<Table source="suppliers" :columns="[{ field: 'name', label: 'Maker' }]" />`)
  await button('Edit Zinc').click()
  await dialog().getByRole('textbox').fill('Tin')
  await button('Save').click()
  await expect.element(page.getByRole('row', { name: /Nail 5 Tin/ })).toBeVisible()
  await expect.element(button('Edit Tin')).toBeVisible()
  expect(shop.callsOf('suppliers', 'list')).toHaveLength(2)
})

test('a fixed filter narrows the rows, fills new ones, and starts over when it changes', async () => {
  const shop = openShop()
  const [id, selection] = [ref(1), ref([1])]
  shop.show(
    table(
      `selectable v-model:selection="selection" :source-filter="{ field: 'supplierId', action: 'equal', value: id }"`,
    ),
    { id, selection },
  )
  await button('Add').click()
  await dialog().getByRole('textbox').first().fill('Cup')
  await button('Save').click()
  await expect.poll(names).toEqual(['Nail', 'Cup'])
  expect(chips()).toEqual([])
  id.value = 2
  await expect.poll(names).toEqual(['Pot'])
  expect(selection.value).toEqual([])
})

test.for(['dialog', 'cell'])('a conflict in a %s is the user’s to decide', async (mode) => {
  const shop = openShop()
  shop.show(table(`edit-mode="${mode}"`))
  await expect.element(button('Delete Nail')).toBeVisible()
  await (mode === 'cell' ? page.getByText('5', { exact: true }).dblClick() : button('Edit Nail').click())
  await page.getByRole('spinbutton').fill('6')
  await shop.server.products.update([{ key: 1, values: { stock: 9, name: 'Tack' } }])
  await userEvent.keyboard('{Enter}')
  await expect.element(page.getByRole('radio', { name: 'Stored 9' })).toBeVisible()
  await page.getByRole('radio', { name: 'Yours 6' }).click()
  await button('Save').click()
  await expect.poll(() => [names()[0], cellsOf('Stock')[0]]).toEqual(['Tack', '6'])
})

test('a reference is edited in its cell by keyboard', async () => {
  const shop = openShop()
  shop.show(table('edit-mode="cell"'))
  await expect.element(button('Delete Nail')).toBeVisible()
  await page.getByText('Zinc').click()
  await userEvent.keyboard('Brass{Enter}')
  // The second saves, unless the first came before the editor and has done so.
  await expect.poll(() => document.querySelector('[role=listbox]')).toBe(null)
  if (document.querySelector('.sv-table-editor')) await userEvent.keyboard('{Enter}')
  await expect.poll(() => shop.rows.products[0].supplierId).toBe(3)
})

test('a delete can be undone, and is sent when its time is up or the page is left', async () => {
  const shop = openShop()
  const wait = ref(60_000)
  shop.show(table(':undo-delete="wait"'), { wait })
  await button('Delete Nail').click()
  await expect.poll(names).toEqual(['Pot', 'Rod'])
  await button('Undo').click()
  await expect.poll(names).toEqual(['Nail', 'Pot', 'Rod'])
  await button('Delete Pot').click()
  await expect.element(button('Undo')).toBeVisible()
  expect(shop.callsOf('products', 'remove')).toEqual([])
  dispatchEvent(new Event('pagehide'))
  await expect.poll(() => shop.rows.products.length).toBe(2)
  wait.value = 300
  shop.network = (send, { call }) => (call === 'remove' ? Promise.reject(new TypeError('offline')) : send())
  await button('Delete Rod').click()
  await expect.element(page.getByText('Could not delete.', { exact: false })).toBeVisible()
  await expect.poll(names).toEqual(['Nail', 'Rod'])
})

test('labels that fail to load say so, stop an export, and come with a refresh', async () => {
  const shop = openShop()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  shop.network = async (send, { name }) => (name === 'suppliers' ? new Response('', { status: 502 }) : send())
  const { vm } = shop.show('<Table ref="table" :items="items" :columns="fields" />', {
    items: shop.rows.products,
  })
  await expect.poll(() => suppliers()[0]).toBe('Not loaded (1)')
  await expect(vm.$refs.table.exportRows('csv')).rejects.toThrow('502')
  shop.network = (send) => send()
  vm.$refs.table.refresh()
  await expect.poll(suppliers).toEqual(LABELS)
})

test('a virtual table follows a source with a composite key, which finds its references by their names', async () => {
  const source = arraySource(
    [
      { name: 'Nail', stock: 1, supplierId: 1 },
      { name: 'Nail', stock: 2, supplierId: 2 },
    ],
    { fields, key: ['name', 'stock'] },
  )
  openShop().show(
    `<Table :source="source" :columns="fields" virtual :default-query="{ sort: [{ field: 'supplierId', order: 'asc' }] }" />`,
    { source },
  )
  await expect.poll(suppliers).toEqual(['Alu', 'Zinc'])
  await source.remove(['["Nail",2]'])
  await expect.poll(suppliers).toEqual(['Zinc'])
})

test('a table and a form are rendered on a server, and hydrate without a warning or a second reading', async () => {
  const shop = openShop()
  const component = shop.page(
    `<div>${table()}<RecordForm source="products" :items="fields" :record-key="2" /></div>`,
  )
  const warnings = ['warn', 'error'].map((level) => vi.spyOn(console, level))
  const [server, browser, state] = [createSSRApp(component), createSSRApp(component), {}]
  await renderSources(server, { state })
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = await renderToString(server)
  expect([suppliers(), container.querySelector('[role=combobox]').value]).toEqual([LABELS, 'Alu'])
  shop.calls.length = 0
  await renderSources(browser, { state: JSON.parse(JSON.stringify(state)) })
  browser.mount(container)
  onTestFinished(() => (browser.unmount(), container.remove()))
  await button('Edit Nail').click()
  await expect.element(dialog()).toBeVisible()
  expect(shop.calls.filter(({ call }) => call !== 'can')).toEqual([])
  expect(warnings.flatMap(({ mock }) => mock.calls)).toEqual([])
})

test('labels that failed come with the next rows', async () => {
  const shop = openShop()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  shop.network = async (send, { name }) => (name === 'suppliers' ? new Response('', { status: 502 }) : send())
  shop.show(table())
  await expect.poll(() => suppliers()[0]).toBe('Not loaded (1)')
  shop.network = (send) => send()
  await button('Name').click()
  await expect.poll(suppliers).toEqual(LABELS)
})

test('a fixed filter that loses its value shows no rows, and says why', async () => {
  const id = ref(1)
  openShop().show(
    table(`:source-filter="{ field: 'supplierId', action: 'equal', value: id }" @error="() => {}"`),
    { id },
  )
  await expect.poll(names).toEqual(['Nail'])
  id.value = undefined
  await expect
    .element(page.getByText('The rows could not be loaded.', { exact: false }).first())
    .toBeVisible()
  expect(document.body.textContent).not.toMatch(/Nail|Add/)
  id.value = 2
  await expect.poll(names).toEqual(['Pot'])
})

test('a row whose answer was lost shows when its dialog is given up', async () => {
  const shop = openShop()
  shop.show(table())
  await button('Add').click()
  await dialog().getByRole('textbox').first().fill('Cup')
  shop.network = (send) => send().then(() => Promise.reject(new TypeError('offline')))
  await button('Save').click()
  await expect.element(dialog().getByText('could not be reached', { exact: false })).toBeVisible()
  shop.network = (send) => send()
  await button('Cancel').click()
  await button('Discard').click()
  await expect.poll(names).toContain('Cup')
})

test('a stored key has no editor, and one that waits for an undo can be used again', async () => {
  const rows = [{ name: 'Nail', stock: 1 }]
  const columns = fields.slice(0, 2)
  const source = arraySource(rows, { fields: columns, key: 'name' })
  const mode = ref('cell')
  openShop().show('<Table :source="source" :columns="columns" :edit-mode="mode" :undo-delete="60000" />', {
    source,
    columns,
    mode,
  })
  await expect.element(button('Delete Nail')).toBeVisible()
  await page.getByRole('gridcell', { name: 'Nail', exact: true }).click()
  await userEvent.keyboard('{F2}{ArrowRight}{F2}')
  await expect.element(page.getByRole('spinbutton')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  mode.value = 'dialog'
  await button('Edit Nail').click()
  await expect.element(dialog().getByRole('spinbutton')).toBeVisible()
  expect(dialog().getByRole('textbox').elements()).toEqual([])
  await button('Cancel').click()
  await button('Delete Nail').click()
  await button('Add').click()
  await dialog().getByRole('textbox').fill('Nail')
  await dialog().getByRole('spinbutton').fill('2')
  await button('Save').click()
  await expect.poll(() => rows).toEqual([{ name: 'Nail', stock: 2 }])
})

/** Renders as a server would, and gives the function that hydrates. */
async function serve(component) {
  const [server, browser, state] = [createSSRApp(component), createSSRApp(component), {}]
  await renderSources(server, { state })
  const html = await renderToString(server)
  return async () => {
    const container = document.body.appendChild(document.createElement('div'))
    container.innerHTML = html
    await renderSources(browser, { state: JSON.parse(JSON.stringify(state)) })
    browser.mount(container)
    onTestFinished(() => (browser.unmount(), container.remove()))
  }
}

test('labels that fail on a server are read in the browser, and the others hydrate as they are', async () => {
  const shop = openShop()
  const columns = [
    ...fields,
    { field: 'id', label: 'Self', reference: { source: 'products', label: 'name' } },
  ]
  vi.spyOn(console, 'error').mockImplementation(() => {})
  shop.network = async (send, { name }) => (name === 'suppliers' ? new Response('', { status: 502 }) : send())
  const hydrate = await serve(
    shop.page(
      '<div><Table source="products" :columns="columns" /><RecordForm source="products" :items="fields" :record-key="2" /></div>',
      { columns },
    ),
  )
  shop.network = (send) => send()
  shop.calls.length = 0
  const warn = vi.spyOn(console, 'warn').mockClear()
  await hydrate()
  await expect.poll(suppliers).toEqual(LABELS)
  await expect.element(combobox('Supplier')).toHaveValue('Alu')
  expect([cellsOf('Self'), shop.callsOf('products', 'get')]).toEqual([['Nail', 'Pot', 'Rod'], []])
  expect(warn.mock.calls).toEqual([])
})

test('a page that was rendered while a delete waited does not go on showing the record', async () => {
  const shop = openShop()
  const former = shop.show(table(':undo-delete="60000"'))
  await button('Delete Nail').click()
  await expect.element(button('Undo')).toBeVisible()
  // A server knows of no waiting delete, so here it has its own address for the rows.
  const { products } = shop.sources
  shop.sources.products = shop.server.products
  const hydrate = await serve(
    shop.page(`<div>${table()}<RecordForm source="products" :items="fields" :record-key="1" /></div>`),
  )
  shop.sources.products = products
  former.unmount()
  dispatchEvent(new Event('pagehide'))
  await expect.poll(() => shop.rows.products.length).toBe(2)
  await new Promise((resolve) => setTimeout(resolve, 50))
  await hydrate()
  await expect.poll(names).toEqual(['Pot', 'Rod'])
  await expect.element(page.getByText('This record does not exist.', { exact: false })).toBeVisible()
  expect(sessionStorage.getItem('strapvue-late-writes')).toBe(null)
})

test('the buttons come although the first question about them has failed', async () => {
  const shop = openShop()
  shop.network = (send, { call }) =>
    call === 'can' && shop.callsOf('products', 'can').length === 1
      ? Promise.reject(new TypeError('offline'))
      : send()
  shop.show(table('@error="onError"'), { onError() {} })
  await expect.element(button('Add')).toBeVisible()
})

test('a table says so if it cannot learn which buttons to show', async () => {
  const shop = openShop()
  const onError = vi.fn()
  shop.network = (send, { call }) => (call === 'can' ? Promise.reject(new TypeError('offline')) : send())
  shop.show(table('@error="onError"'), { onError })
  const notice = 'Could not check what you may change. The server could not be reached.'
  await expect.element(page.getByText(notice).first()).toBeVisible()
  expect(names()).toHaveLength(3)
  expect(onError).toHaveBeenCalled()
})

test.each([undefined, 'Pacific/Chatham'])(
  'filters and writes are in the zone of the cells (%s)',
  async (zone) => {
    const shop = openShop()
    const filter = { field: 'stock', action: 'equal', value: 5 }
    shop.show(table(':time-zone="zone" :source-filter="filter"'), { zone, filter })
    await button('Edit Nail').click()
    await dialog().getByRole('textbox').fill('Tack')
    await button('Save').click()
    await expect.poll(names).toEqual(['Tack'])
    const shown = zone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    expect(shop.callsOf('products', 'list')[0].query.timeZone).toBe(shown)
    expect(shop.callsOf('products', 'update')[0].timeZone).toBe(shown)
  },
)

test('a delete that waits is not offered, and goes before that of the record it refers to', async () => {
  const shop = openShop()
  const remove = shop.server.suppliers.apply
  shop.server.suppliers.remove = async (keys) => {
    if (!shop.rows.products.some(({ supplierId }) => keys.includes(supplierId)))
      return void (await remove({ remove: keys }))
    throw new RefusalError([{ errors: { '': 'In use' }, reasons: { '': 'inUse' } }])
  }
  const others = `<Table source="suppliers" :columns="[{ field: 'name' }]" :undo-delete="60000" />`
  shop.show(`<div>${table(':undo-delete="60000"')}${others}</div>`)
  await button('Delete Nail').click()
  await button('Delete Zinc').click()
  await button('Edit Pot').click()
  await dialog().getByRole('combobox').click()
  await expect.element(page.getByRole('option', { name: 'Brass' })).toBeVisible()
  expect(page.getByRole('option', { name: 'Zinc' }).elements()).toEqual([])
  const slow = Promise.withResolvers()
  shop.network = async (send, { name, call }) => {
    if (call !== 'remove') return send()
    return name === 'products' ? slow.promise.then(send) : send().finally(slow.resolve)
  }
  dispatchEvent(new Event('pagehide'))
  await expect.poll(() => shop.rows.suppliers.map(({ name }) => name)).toEqual(['Alu', 'Brass'])
})

test('a full page of deletes that wait is struck out, so that the other pages stay in reach', async () => {
  openShop().show(table(':undo-delete="60000" :query="{ pageIndex: 1, pageItems: 1, sort: [] }"'))
  await button('Delete Nail').click()
  await expect.poll(() => document.querySelector('.sv-table-leaving')?.textContent).toContain('Nail')
  await expect.element(page.getByText('1–1 of 3')).toBeVisible()
  await button('Undo').click()
})

test.each([
  ['<Table source="products" :columns="own" edit-mode="dialog" />', { format: { timeZone: 'Asia/Tokyo' } }],
  [
    '<RecordForm source="products" :items="own" :record-key="1" />',
    { componentProps: { timeZone: 'Asia/Tokyo' } },
  ],
])('a write names the zone that a field has of its own: %s', async (template, zone) => {
  const shop = openShop()
  shop.show(template, { own: [fields[0], { field: 'seen', type: 'datetime', ...zone }] })
  if (zone.format) await button('Edit Nail').click()
  await page.getByRole('textbox').fill('Tack')
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0].name).toBe('Tack')
  expect(shop.callsOf('products', 'update')[0].fieldZones).toEqual({ seen: 'Asia/Tokyo' })
})

test.each(['Delete Pot', 'Delete selected'])('"%s" never reaches a source that came later', async (name) => {
  const shop = openShop()
  const source = ref('products')
  shop.show('<Table :source="source" :columns="[fields[0]]" label="Records" selectable />', { source })
  await page.getByRole('checkbox', { name: 'Select Pot' }).click()
  await button(name).click()
  await expect.element(page.getByRole('alertdialog')).toBeVisible()
  source.value = 'suppliers'
  await expect.poll(names).toEqual(['Zinc', 'Alu', 'Brass'])
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click()
  await expect.element(page.getByText(/cannot be deleted/).first()).toBeVisible()
  expect([shop.rows.products.length, shop.rows.suppliers.length]).toEqual([3, 3])
})
