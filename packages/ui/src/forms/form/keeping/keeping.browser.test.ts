import { afterEach, describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { reactive } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { axeViolations, hydrate, render } from '../../../../../../tests/testing/browser.ts'
import { button, clickSave, components, enter, input, mountForm, settled } from '../testing/mount-form.ts'
import storedDraft from './fixtures/draft-1.json'

const loaded = async () => (await vi.dynamicImportSettled(), await settled())
afterEach(() => localStorage.clear())

describe('confirm-leave', () => {
  async function mountApp() {
    const template = `<ValidateForm :model="model" confirm-leave @valid-submit="$router.push('/done')">
      <InputText name="a" /><button>Save</button></ValidateForm>`
    const editor = { components, template, setup: () => ({ model: reactive({ a: null }) }) }
    const routes = [
      { path: '/', component: editor },
      { path: '/done', component: { render: () => 'Done' } },
    ]
    const router = createRouter({ history: createMemoryHistory(), routes })
    await router.push('/')
    render(RouterView, { global: { plugins: [router] } })
    await loaded()
    return { router, path: () => router.currentRoute.value.fullPath }
  }
  const blocksUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))

  test('asks before another path or the closing of the tab, and only with changes', async () => {
    const { router, path } = await mountApp()
    expect(blocksUnload()).toBe(false)
    await enter('a', 'x')
    await router.push('/?tab=2')
    expect([blocksUnload(), path()]).toEqual([true, '/?tab=2'])
    for (const [answer, end] of [
      ['Keep editing', '/?tab=2'],
      ['Leave', '/done'],
    ]) {
      const navigation = router.push('/done')
      await button(answer).click()
      await navigation
      expect(path()).toBe(end)
    }
    await expect.poll(blocksUnload).toBe(false)
  })

  test('lets the handler of a submit move on', async () => {
    const { path } = await mountApp()
    await enter('a', 'x')
    await clickSave()
    await expect.poll(path).toBe('/done')
  })
})

describe('draft', () => {
  const FIELDS = `<InputText name="a" label="A" /><InputText name="b" label="B" /><InputText name="pin" label="PIN" type="password" />
    <DateTimePicker name="due" label="Due" value-type="date" /><Upload name="scan" label="Scan" />
    <FieldArray name="users" v-slot="{ name }"><InputText :name="name + '.name'" label="Name" /><InputText :name="name + '.word'" label="Word" type="password" /></FieldArray>`

  async function visit(values = {}, draft = "{ key: 'order', version: 1 }") {
    const mounted = mountForm(
      FIELDS,
      { a: 'old', b: 'old', users: [{ id: 7 }], ...values },
      { form: `:draft="${draft}"` },
    )
    await loaded()
    return mounted
  }

  async function leaveChanges() {
    const { wrapper, model } = await visit()
    for (const [name, text] of Object.entries({
      a: 'new',
      pin: 'hush',
      due: '3/5/2025',
      'users.0.name': 'Ada',
      'users.0.word': 'hush',
    }))
      await enter(name, text)
    model.scan = new File(['x'], 'hush.txt')
    await settled()
    wrapper.unmount()
  }

  test('offers only what was changed, without passwords or files, until it is saved', async () => {
    await leaveChanges()
    expect(JSON.stringify(localStorage)).not.toContain('hush')
    const { model, form } = await visit({ b: 'newer' })
    expect(await axeViolations()).toEqual([])
    await button('Restore').click()
    expect(model).toEqual({
      a: 'new',
      b: 'newer',
      due: new Date(2025, 2, 5),
      users: [{ id: 7, name: 'Ada' }],
    })
    await settled()
    expect([form.dirty, localStorage.length, input('a').value]).toEqual([true, 1, 'new'])
    await form.submit()
    expect(localStorage).toHaveLength(0)
  })

  test('of format 1 opens whole', async () => {
    localStorage.setItem('strapvue-draft:order', JSON.stringify(storedDraft))
    const { model } = await visit()
    expect(document.querySelector('.sv-draft-offer').textContent).toContain('newer changes to: A.')
    await button('Restore').click()
    expect(model).toEqual({
      a: 'Łódź',
      b: null,
      due: new Date('2025-03-05T00:00:00Z'),
      users: [{ id: 9007199254740993n, name: 'Ada' }],
    })
  })

  test('names what a restore would take from a later save, also after another visit', async () => {
    await leaveChanges()
    const offered = () => document.querySelector('.sv-draft-offer').textContent
    const unchanged = await visit({ b: 'newer' })
    expect(offered()).not.toContain('replaces')
    unchanged.wrapper.unmount()
    const later = { a: 'theirs', users: [{ id: 7 }, { id: 8 }] }
    const between = await visit(later)
    await enter('b', 'typed')
    between.wrapper.unmount()
    await visit(later)
    expect(offered()).toMatch(/Restoring replaces newer changes to: (A, Users|Users, A)\./)
  })

  test('outlasts the loading of a record, and goes when it is discarded', async () => {
    await leaveChanges()
    const { form } = await visit()
    form.reset({ a: 'loaded' })
    await settled()
    expect(localStorage).toHaveLength(1)
    await button('Discard').click()
    expect(localStorage).toHaveLength(0)
  })

  async function restoreAfter(fields, typed, valuesBefore, valuesAfter) {
    const first = mountForm(fields, valuesBefore, { form: 'draft="order"' })
    await loaded()
    for (const [name, text] of Object.entries(typed)) await enter(name, text)
    first.wrapper.unmount()
    const second = mountForm(fields, valuesAfter, { form: 'draft="order"' })
    await loaded()
    await button('Restore').click()
    await settled()
    return second
  }

  test('names a locked field, and keeps its change on offer until it is unlocked', async () => {
    const fields = '<InputText name="a" /><InputText name="b" label="Note" :readonly="model.locked" />'
    const { model } = await restoreAfter(fields, { a: '1', b: '2' }, {}, { locked: true })
    expect(model).toEqual({ a: '1', locked: true })
    await expect.element(page.getByText('Not restored, because locked: Note.')).toBeVisible()
    expect(JSON.parse(localStorage.getItem('strapvue-draft:order')).values).toEqual({ a: '1', b: '2' })
    model.locked = false
    model.a = 'later'
    await button('Restore').click()
    expect(model).toEqual({ a: 'later', b: '2', locked: false })
    await expect.element(button('Restore')).not.toBeInTheDocument()
  })

  test('fills a field that another restored value unlocks', async () => {
    const fields = '<InputText name="b" :disabled="!model.a" /><InputText name="a" />'
    const { model } = await restoreAfter(fields, { a: '1', b: '2' }, {}, {})
    expect([model, button('Restore').query()]).toEqual([{ a: '1', b: '2' }, null])
  })

  test('keeps a named v-model on the model, and a secretary, but no secret', async () => {
    const fields = `<InputText name="a" v-model="model.a" /><InputText name="secretary" /><InputText name="apiSecret" />
      <InputText name="pin" v-model="model.pin" type="password" />`
    const { model } = await restoreAfter(
      fields,
      { a: '1', secretary: 'Ann', apiSecret: 'x', pin: 'x' },
      {},
      {},
    )
    expect(model).toEqual({ a: '1', secretary: 'Ann' })
  })

  test('of another version is not offered', async () => {
    await leaveChanges()
    await visit({}, "{ key: 'order', version: 2 }")
    expect(button('Restore').query()).toBe(null)
  })

  test('says so where the storage refuses it', async () => {
    await visit({}, "{ key: 'order', storage: { getItem: () => null, removeItem() {} } }")
    await enter('a', 'new')
    await expect.element(page.getByText(/could not keep a draft/)).toBeVisible()
  })
})

test('both hydrate without a warning', async () => {
  const template =
    '<ValidateForm :model="{}" confirm-leave draft="x"><InputText name="a" type="password" /></ValidateForm>'
  expect((await hydrate({ components, template })).warnings).toEqual([])
})
