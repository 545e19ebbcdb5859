import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { axeViolations, render } from '../../../../../tests/testing/browser.ts'
import * as z from 'zod'
import german from '../../locale/de/index.ts'
import { itemsFromSchema } from '../editor/index.ts'
import { fields, openShop } from './testing/shop.ts'

const button = (name) => page.getByRole('button', { name, exact: true })
const input = (name) => page.getByLabelText(new RegExp(`^${name}( \\*)?$`)).last()
const supplier = () => page.getByRole('combobox', { name: /^Supplier/ })
const shows = (text) => expect.element(page.getByText(text, { exact: false }).first()).toBeVisible()
const form = (more = ':record-key="1"') => `<RecordForm source="products" :items="fields" ${more} />`

test('it loads a record with its label, and sends only what changed', async () => {
  const shop = openShop()
  const onSaved = vi.fn()
  shop.show(form('record-key="1" @saved="onSaved"'), { onSaved })
  await expect.element(supplier()).toHaveValue('Zinc')
  await input('Stock').fill('6')
  await shop.server.products.update([{ key: 1, values: { name: 'Tack' } }])
  await button('Save').click()
  await expect.element(input('Name')).toHaveValue('Tack')
  expect(shop.callsOf('products', 'update').map(({ changes }) => changes)).toEqual([
    [{ key: 1, values: { stock: 6 }, previous: { stock: 5 } }],
  ])
  expect(onSaved.mock.calls).toEqual([[{ id: 1, name: 'Tack', stock: 6, supplierId: 1 }, { isNew: false }]])
  expect(shop.callsOf('suppliers', 'list')).toEqual([])
  expect(await axeViolations()).toEqual([])
})

test('on a conflict the user chooses field by field, and nothing is saved until then', async () => {
  const shop = openShop()
  shop.show(form())
  await input('Name').fill('Mine')
  await input('Stock').fill('6')
  await shop.server.products.update([{ key: 1, values: { name: 'Theirs', stock: 9, supplierId: 2 } }])
  await button('Save').click()
  await page.getByRole('radio', { name: 'Stored 9' }).click()
  await expect.element(input('Stock')).toHaveValue('9')
  await expect.element(supplier()).toHaveValue('Alu')
  await button('Save').click()
  await shows('Choose one of the two values.')
  expect(await axeViolations()).toEqual([])
  await page.getByRole('radio', { name: 'Stored Theirs' }).click()
  await page.getByRole('radio', { name: 'Yours Mine' }).click()
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0]).toEqual({ id: 1, name: 'Mine', stock: 9, supplierId: 2 })
  await expect.element(page.getByRole('radio').first()).not.toBeInTheDocument()
})

test('a create whose answer was lost makes one row, with what was typed since', async () => {
  const shop = openShop()
  const key = ref()
  shop.show(form('v-model:record-key="key"'), { key })
  await input('Name').fill('Cup')
  shop.network = (send) => send().then(() => Promise.reject(new TypeError('offline')))
  await button('Save').click()
  await shows('Could not save. The server could not be reached.')
  shop.network = (send) => send()
  await input('Stock').fill('3')
  await button('Save').click()
  await expect.poll(() => key.value).toBe(4)
  await input('Stock').fill('4')
  await button('Save').click()
  await expect.poll(() => shop.rows.products.slice(3)).toEqual([{ id: 4, name: 'Cup', stock: 4 }])
})

test('it says when a record is missing or cannot be loaded, and tries again', async () => {
  const shop = openShop()
  const key = ref(1)
  shop.network = async () => new Response('', { status: 502 })
  shop.show(form(':record-key="key"'), { key })
  await shows('The record could not be loaded.')
  shop.network = (send) => send()
  await button('Try again').click()
  await expect.element(input('Name')).toHaveValue('Nail')
  key.value = 77
  await shows('This record does not exist.')
})

test('a write elsewhere on the page reaches the fields that the user has left alone', async () => {
  const shop = openShop()
  shop.show(form())
  await input('Name').fill('Mine')
  await shop.sources.products.update([{ key: 1, values: { name: 'Theirs', stock: 8 } }])
  await shop.sources.suppliers.update([{ key: 1, values: { name: 'Tin' } }])
  await expect.element(input('Stock')).toHaveValue('8')
  await expect.element(supplier()).toHaveValue('Tin')
  await button('Save').click()
  await expect.element(page.getByRole('radio', { name: 'Stored Theirs' })).toBeVisible()
  await shop.sources.products.remove([1])
  await shows('This record was deleted meanwhile')
  await expect.element(input('Name')).toHaveValue('Mine')
})

test('it asks before another record takes the place of unsaved work', async () => {
  const key = ref(1)
  openShop().show(form('v-model:record-key="key"'), { key })
  await input('Name').fill('Mine')
  key.value = 2
  await button('Keep editing').click()
  await expect.poll(() => key.value).toBe(1)
  key.value = 2
  await button('Leave').click()
  await expect.element(input('Name')).toHaveValue('Pot')
})

test('it deletes after a question, and shows a refusal in the user’s language', async () => {
  const shop = openShop({ only: { remove: { field: 'stock', action: 'equal', value: 0 } } })
  const [key, onRemoved] = [ref(1), vi.fn()]
  shop.show(
    `<ConfigProvider locale="de" :messages="german">${form(':record-key="key" @removed="onRemoved"')}</ConfigProvider>`,
    { key, german, onRemoved },
  )
  const confirm = () => page.getByRole('alertdialog').getByRole('button', { name: 'Löschen' }).click()
  await button('Löschen').click()
  await confirm()
  await shows('Dieser Datensatz ist geschützt.')
  await button('Abbrechen').click()
  key.value = 3
  await expect.element(supplier()).toHaveValue('Fehlender Datensatz (9999)')
  await button('Löschen').click()
  await confirm()
  await expect
    .poll(() => document.querySelector('.sv-record-form').textContent.trim())
    .toBe('Datensatz gelöscht')
  expect([onRemoved.mock.calls, shop.rows.products.length]).toEqual([[[3]], 2])
})

test('one who may only read sees text and no buttons', async () => {
  openShop({ allow: (action) => action === 'read' }).show(form())
  await shows('Zinc')
  expect(document.querySelectorAll('input, button')).toHaveLength(0)
})

test('a reference’s choices are searched and paged by the source', async () => {
  const shop = openShop({ supplierCount: 400 })
  shop.show(form())
  await supplier().click()
  await expect.element(page.getByRole('option', { name: 'Alu' })).toBeVisible()
  const list = page.getByRole('listbox').element()
  // The list holds its first option in view until it has stood still for a frame.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  const scrolled = (list.scrollTop = list.scrollHeight - list.clientHeight)
  await expect.poll(() => list.querySelector('[role=option]').ariaSetSize).toBe('240')
  expect(list.scrollTop).toBeGreaterThan(scrolled - 200)
  await userEvent.keyboard('works 1399')
  await page.getByRole('option', { name: 'Works 1399' }).click()
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0].supplierId).toBe(400)
})

test('a new record gets the text that was typed, though it has not been searched for yet', async () => {
  openShop().show(form())
  await expect.element(button('New: Supplier')).toBeVisible()
  await supplier().click()
  supplier().element().value = 'Copper'
  supplier()
    .element()
    .dispatchEvent(new Event('input', { bubbles: true }))
  button('New: Supplier').element().click()
  await expect.element(page.getByRole('dialog').getByRole('textbox')).toHaveValue('Copper')
})

test('a missing record is added in a dialog, and chosen', async () => {
  const shop = openShop()
  shop.show(form())
  await supplier().fill('Copper')
  await shows('Nothing found')
  await button('New: Supplier').click()
  const dialog = page.getByRole('dialog')
  await expect.element(dialog.getByRole('textbox')).toHaveValue('Copper')
  expect(await axeViolations()).toEqual([])
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expect.element(supplier()).toHaveValue('Copper')
  expect(shop.callsOf('products', 'update')).toEqual([])
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0].supplierId).toBe(4)
})

test('another field narrows a list of references, and drops the choices that it rules out', async () => {
  const filter = ({ country }) => ({ field: 'country', action: 'equal', value: country })
  const items = [
    { field: 'country' },
    { ...fields[2], type: 'list', reference: { ...fields[2].reference, filter } },
  ]
  const model = ref({ country: 'DE', supplierId: [1, 2, 9999] })
  openShop().show('<ValidateForm :model="model"><EditorForm :items="items" /></ValidateForm>', {
    model,
    items,
  })
  await shows('Missing record (9999)')
  await input('Country').fill('FR')
  await expect.poll(() => model.value.supplierId).toEqual([2, 9999])
  await supplier().click()
  await expect
    .poll(() =>
      page
        .getByRole('option')
        .elements()
        .map((option) => option.textContent.trim()),
    )
    .toEqual(['Alu'])
})

test.each(['Nail', 'Tack'])('after a save whose answer was lost, the next stores %s', async (name) => {
  const shop = openShop()
  shop.show(form())
  await input('Name').fill('Lost')
  shop.network = (send) => send().then(() => Promise.reject(new TypeError('offline')))
  await button('Save').click()
  await shows('Could not save.')
  shop.network = (send) => send()
  await input('Name').fill(name)
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0].name).toBe(name)
  await expect.element(input('Name')).toHaveValue(name)
})

test('a key is corrected after a create that never arrived, and is text once it is stored', async () => {
  const shop = openShop()
  const items = [{ field: 'id', label: 'Number', type: 'integer' }, fields[0]]
  shop.show('<RecordForm source="products" :items="items" />', { items })
  await input('Number').fill('40')
  await input('Name').fill('Cup')
  shop.network = () => Promise.reject(new TypeError('offline'))
  await button('Save').click()
  await shows('Could not save.')
  shop.network = (send) => send()
  await input('Number').fill('41')
  await button('Save').click()
  await expect.element(page.getByRole('spinbutton')).not.toBeInTheDocument()
  expect(shop.rows.products.slice(3)).toEqual([{ id: 41, name: 'Cup' }])
})

const narrowedByName = fields.with(2, {
  ...fields[2],
  reference: {
    ...fields[2].reference,
    filter: ({ name }) => ({ field: 'name', action: name === 'Nail' ? 'equal' : 'notEqual', value: 'Zinc' }),
  },
})

test('a choice that is ruled out is named, and comes back when it fits again', async () => {
  openShop().show(form(), { fields: narrowedByName })
  await expect.element(supplier()).toHaveValue('Zinc')
  await input('Name').fill('Nai')
  await expect.element(supplier()).toHaveAccessibleDescription('Removed, as it no longer fits: Zinc')
  await expect.element(supplier()).toHaveValue('')
  await input('Name').fill('Nail')
  await expect.element(supplier()).toHaveValue('Zinc')
  await expect.element(supplier()).not.toHaveAccessibleDescription()
})

test('a save waits for the check of a narrowed choice, and is refused if that rules it out', async () => {
  const shop = openShop()
  shop.show(form(), { fields: narrowedByName })
  await expect.element(supplier()).toHaveValue('Zinc')
  const slow = Promise.withResolvers()
  shop.network = (send, { name }) => (name === 'suppliers' ? slow.promise.then(send) : send())
  await input('Name').fill('Tack')
  await userEvent.keyboard('{Enter}')
  slow.resolve()
  await expect.element(supplier()).toHaveAccessibleDescription('The chosen record is not among the choices.')
  await button('Save').click()
  await input('Name').fill('Nail')
  await input('Stock').fill('6')
  await button('Save').click()
  await expect.poll(() => shop.rows.products[0]).toEqual({ id: 1, name: 'Nail', stock: 6, supplierId: 1 })
  expect(shop.callsOf('products', 'update')).toHaveLength(1)
})

test('a check of a narrowed choice that fails lets no save through, and is made again', async () => {
  const shop = openShop()
  vi.spyOn(console, 'error').mockImplementation(() => {})
  shop.show(form(), { fields: narrowedByName })
  await expect.element(supplier()).toHaveValue('Zinc')
  shop.network = (send, { name }) =>
    name === 'suppliers' ? Promise.reject(new TypeError('offline')) : send()
  await input('Name').fill('Tack')
  await button('Save').click()
  await shows('could not be checked')
  shop.network = (send) => send()
  await button('Save').click()
  await expect.element(supplier()).toHaveAccessibleDescription('The chosen record is not among the choices.')
  expect(shop.callsOf('products', 'update')).toEqual([])
})

const inCountry = ({ country }) => ({ field: 'country', action: 'equal', value: country })
const someLines = () => ['DE', 'FR', 'DE'].map((country, at) => ({ country, supplierId: at + 1 }))
const chosen = () =>
  supplier()
    .elements()
    .map(({ value }) => value)

test('references in a FieldArray move with their rows, take a column each, and ask together', async () => {
  const shop = openShop()
  const model = ref({ lines: someLines() })
  const itemsOf = (name, row) => [
    { field: `${name}.country`, label: 'Country' },
    {
      ...fields[2],
      field: `${name}.supplierId`,
      reference: { ...fields[2].reference, filter: () => inCountry(row) },
    },
  ]
  shop.show(
    `<ValidateForm :model="model" style="width: 40rem">
      <FieldArray v-slot="{ name, item }" name="lines" :columns="['Country', 'Supplier']" reorderable>
        <EditorForm :items="itemsOf(name, item)" />
      </FieldArray>
    </ValidateForm>`,
    { model, itemsOf },
  )
  await expect.poll(chosen).toEqual(['Zinc', 'Alu', 'Brass'])
  const [heading, box, label] = [
    '.sv-array-head > :last-child',
    '.sv-editor-cell:last-child',
    '.sv-editor label',
  ].map((selector) => document.querySelector(selector).getBoundingClientRect())
  expect([box.left, box.width, label.height]).toEqual([heading.left, heading.width, 1])
  const slow = Promise.withResolvers()
  shop.network = (send) => slow.promise.then(send)
  model.value.lines[0].country = model.value.lines[2].country = 'FR'
  await button('Move Row 1 down').click()
  slow.resolve()
  await expect.poll(chosen).toEqual(['Alu', '', ''])
  await button('Move Row 3 up').click()
  await button('Move Row 2 down').click()
  model.value.lines.unshift({ country: 'DE', supplierId: null })
  await expect.element(supplier().nth(3)).toHaveAccessibleDescription('Removed, as it no longer fits: Brass')
  await input('Country').fill('DE')
  await expect.poll(chosen).toEqual(['', 'Alu', '', 'Brass'])
  expect(shop.callsOf('suppliers', 'get').map(({ keys }) => keys.toSorted())).toEqual([
    [1, 2, 3],
    [1, 3],
  ])
  expect(shop.callsOf('suppliers', 'can')).toHaveLength(2)
})

test('`memberReferences` give a schema’s rows their editors, and a conflict its labels', async () => {
  const memberReferences = { supplierId: { ...fields[2].reference, filter: inCountry } }
  const lines = { field: 'lines', type: 'list', memberReferences }
  const shop = openShop({ fields: [lines] })
  shop.rows.products[0].lines = someLines()
  const schema = z.object({
    lines: z.array(z.object({ country: z.string(), supplierId: z.number().meta({ title: 'Supplier' }) })),
  })
  shop.show(form(), { fields: itemsFromSchema(schema, { lines: { memberReferences } }, { lists: true }) })
  await expect.poll(chosen).toEqual(['Zinc', 'Alu', 'Brass'])
  await supplier().first().click()
  await page.getByRole('option', { name: 'Brass' }).click()
  await shop.server.products.update([{ key: 1, values: { lines: someLines().slice(0, 1) } }])
  await button('Save').click()
  await shows('DE, Brass; FR, Alu; DE, Brass')
  await expect.element(page.getByRole('radio', { name: 'Stored DE, Zinc' })).toBeVisible()
})

test('unsaved work stays on screen while another’s delete can be undone', async () => {
  const shop = openShop()
  shop.show(`<div><Table source="products" :columns="fields" label="All" undo-delete />${form()}</div>`)
  await page.getByRole('textbox').fill('Mine')
  await button('Delete Nail').click()
  await shows('This record was deleted meanwhile')
  await page.getByRole('textbox').click()
  await userEvent.keyboard('{Enter}')
  await button('Undo').click()
  await expect.element(page.getByText('deleted meanwhile').first()).not.toBeInTheDocument()
  await expect.element(page.getByRole('textbox')).toHaveValue('Mine')
  expect(shop.callsOf('products', 'update')).toEqual([])
})

test('a record that is deleted during a conflict leaves nothing to choose', async () => {
  const shop = openShop()
  shop.show(form())
  await input('Name').fill('Mine')
  await shop.server.products.update([{ key: 1, values: { name: 'Theirs' } }])
  await button('Save').click()
  await shows('Someone else changed')
  await shop.sources.products.remove([1])
  await shows('This record was deleted meanwhile')
  expect(document.body.textContent).not.toMatch(/Someone else|which value/)
})

test('its toast keeps off the Save button', async () => {
  openShop().show(`<div style="position: fixed; inset: auto 1rem 1rem">${form()}</div>`)
  await input('Stock').fill('6')
  await userEvent.keyboard('{Enter}')
  await shows('Saved')
  const box = (element) => element.getBoundingClientRect()
  await expect
    .poll(() => box(document.querySelector('.sv-toast')).bottom - box(button('Save').element()).top)
    .toBeLessThanOrEqual(1)
})

test.for(['ltr', 'rtl'])('the buttons of a list of references stand in one line, in %s', async (dir) => {
  const items = [{ ...fields[2], type: 'list' }]
  const shop = openShop()
  shop.rows.suppliers[0].name = 'Zinc Inc.'
  shop.show(
    `<div dir="${dir}" style="width: 16rem"><RecordForm source="products" :items="items" :new-record="start" /></div>`,
    { items, start: () => ({ supplierId: [1, 2, 3, 9999] }) },
  )
  await expect.element(button('New: Supplier')).toBeVisible()
  await shows('Zinc Inc.')
  const [add, clear] = ['New: Supplier', 'Clear'].map((name) =>
    button(name).element().getBoundingClientRect(),
  )
  expect(Math.abs(add.top - clear.top)).toBeLessThan(1)
  const tags = [...document.querySelectorAll('.sv-select-tag')]
  for (const other of [clear, ...tags.map((tag) => tag.getBoundingClientRect())])
    expect(Math.min(add.right, other.right) - Math.max(add.left, other.left)).toBeLessThanOrEqual(0)
  const text = document.createTreeWalker(tags[0], NodeFilter.SHOW_TEXT).nextNode()
  const placeOf = (index) => {
    const range = new Range()
    range.setStart(text, index)
    range.setEnd(text, index + 1)
    return range.getBoundingClientRect().left
  }
  expect(placeOf(8)).toBeGreaterThan(placeOf(0))
})

test('in a hidden tab, a key that follows `$route` does not replace unsaved work unasked', async () => {
  const shop = openShop()
  const routes = [{ path: '/:id', component: shop.page(form(':record-key="$route.params.id"')) }]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/1')
  const tabs = ['/1', '/2'].map((to) => ({ value: to, label: to, to }))
  render(shop.page('<Tabs :items="tabs"><RouterView /></Tabs>', { tabs }), { global: { plugins: [router] } })
  await input('Name').fill('Mine')
  await router.push('/2')
  await expect.element(input('Name')).toHaveValue('Pot')
  await router.push('/1')
  await button('Keep editing').click()
  await expect.element(page.getByLabelText(/^Name/).first()).toHaveValue('Mine')
})

test.each(['false', '50'])('after its own delete it says so, and reads nothing (undo: %s)', async (wait) => {
  const shop = openShop()
  shop.show(form(`:record-key="1" :undo-delete="${wait}"`))
  await button('Delete').click()
  if (wait === 'false') await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click()
  await expect.poll(() => shop.rows.products.length).toBe(2)
  await new Promise((resolve) => setTimeout(resolve, 100))
  expect(document.querySelector('.sv-record-form').textContent.trim()).toBe('Record deleted')
  expect(shop.callsOf('products', 'get')).toHaveLength(1)
})

test('hidden by KeepAlive, it takes up a new key only when it comes back', async () => {
  const shop = openShop()
  const [key, isShown] = [ref(1), ref(true)]
  const Page = shop.page(form(':record-key="key"'), { key })
  shop.show('<KeepAlive><component :is="Page" v-if="isShown" /></KeepAlive>', { Page, isShown })
  await expect.element(input('Name')).toHaveValue('Nail')
  isShown.value = false
  key.value = 77
  await new Promise((resolve) => setTimeout(resolve, 50))
  key.value = 2
  isShown.value = true
  await expect.element(input('Name')).toHaveValue('Pot')
  expect(shop.callsOf('products', 'get').map(({ keys }) => keys)).toEqual([[1], [2]])
})

test('it edits a record that has private fields', async () => {
  class Product {
    #row
    constructor(row) {
      this.id = row.id
      this.#row = row
    }
    get name() {
      return this.#row.name
    }
  }
  const shop = openShop()
  const { products } = shop.server
  const wrapped = (call) => async (given) => (await call(given)).map((row) => new Product(row))
  shop.sources.products = {
    key: 'id',
    list: products.list,
    get: wrapped(products.get),
    update: wrapped(products.update),
  }
  shop.show(form(':record-key="1" :saved-message="false"'))
  await expect.element(input('Name')).toHaveValue('Nail')
  for (const name of ['Tack', 'Pin']) {
    await input('Name').fill(name)
    await button('Save').click()
    await expect.poll(() => shop.rows.products[0].name).toBe(name)
  }
})

test('a draft that was left by a route does not come back with the cached page', async () => {
  const shop = openShop()
  const routes = [
    { path: '/', component: shop.page('<p>List</p>') },
    { path: '/:id', component: shop.page(form(':record-key="$route.params.id"')) },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/1')
  const view =
    '<RouterView v-slot="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></RouterView>'
  render(shop.page(view), { global: { plugins: [router] } })
  await input('Name').fill('Mine')
  void router.push('/')
  await button('Leave').click()
  await shows('List')
  await router.push('/1')
  await expect.element(input('Name')).toHaveValue('Nail')
})

test('a cached page for new records starts another when the router comes back to it', async () => {
  const shop = openShop()
  const routes = [
    { path: '/', component: { template: 'List' } },
    { path: '/new', component: shop.page(form('')) },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/new')
  const view =
    '<RouterView v-slot="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></RouterView>'
  render(shop.page(view), { global: { plugins: [router] } })
  await input('Name').fill('First')
  await button('Save').click()
  await expect.poll(() => shop.rows.products.length).toBe(4)
  await expect.element(button('Save')).not.toHaveAttribute('aria-busy')
  await router.push('/')
  await shows('List')
  await router.push('/new')
  await expect.element(input('Name')).toHaveValue('')
})

test('a save that fails while KeepAlive hides the form is told', async () => {
  const shop = openShop()
  const [isShown, answer] = [ref(true), Promise.withResolvers()]
  shop.network = (send, { call }) => (call === 'update' ? answer.promise : send())
  shop.show('<KeepAlive><component :is="Page" v-if="isShown" /></KeepAlive>', {
    Page: shop.page(form()),
    isShown,
  })
  await input('Name').fill('Tack')
  await button('Save').click()
  await expect.poll(() => shop.callsOf('products', 'update')).toHaveLength(1)
  isShown.value = false
  await expect.element(button('Save')).not.toBeInTheDocument()
  answer.resolve(new Response('', { status: 502 }))
  await shows('Could not save.')
  isShown.value = true
  await expect.element(input('Name')).toHaveValue('Tack')
})
