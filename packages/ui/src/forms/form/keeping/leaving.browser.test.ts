// The draft and the question, when code navigates.
import { afterEach, expect, test, vi } from 'vitest'
import { reactive, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { render } from '../../../../../../tests/testing/browser.ts'
import { button, clickSave, components, enter, paste, settled } from '../testing/mount-form.ts'

afterEach(() => localStorage.clear())
const stored = () => JSON.parse(localStorage.getItem('strapvue-draft:k'))?.values

async function mountApp(attrs, fields, { request, app = '<RouterView />' } = {}) {
  const [shown, extra] = [ref(true), ref(null)]
  const editor = () => ({
    components,
    setup: () => ({ model: reactive({ a: null }), extra, shown, save }),
    template: `<ValidateForm :model ${attrs} @valid-submit="save">${fields}<button>Save</button></ValidateForm>`,
  })
  const pageWith = (Editor) => ({
    components: { Editor },
    setup: () => ({ shown }),
    template: '<KeepAlive><Editor v-if="shown" /></KeepAlive>',
  })
  const routes = [
    ...['/', '/next'].map((path) => ({ path, component: pageWith(editor()) })),
    { path: '/:other', component: { render: () => 'Other' } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  async function save() {
    await request?.()
    await router.push('/next')
  }
  await router.push('/')
  render({ components: { RouterView }, template: app }, { global: { plugins: [router] } })
  await vi.dynamicImportSettled()
  await settled()
  return { router, shown, path: () => router.currentRoute.value.path }
}

test('a handler that saves and then awaits the router ends the draft, also for the next page', async () => {
  const { path } = await mountApp('draft="k"', '<InputText name="a" />', { request: settled })
  await enter('a', 'x')
  expect(stored()).toEqual({ a: 'x' })
  await clickSave()
  await expect.poll(path).toBe('/next')
  await settled()
  expect([stored(), button('Restore').query()]).toEqual([undefined, null])
})

test.each([
  ['navigates', ({ router }) => router.push('/other')],
  ['hides the form', ({ shown }) => (shown.value = false)],
  ['reloads', () => dispatchEvent(new Event('pagehide'))],
])('the draft has text that is still being typed when code %s', async (_, go) => {
  const app = await mountApp('draft="k"', '<InputText name="a" :debounce="9000" />')
  await paste('a', 'x')
  await go(app)
  await settled()
  expect(stored()).toEqual({ a: 'x' })
})

test('a draft cannot be restored into a locked form, which would lose it', async () => {
  localStorage.setItem('strapvue-draft:k', JSON.stringify({ format: 1, savedAt: 1, values: { a: 'x' } }))
  await mountApp('draft="k" disabled', '<InputText name="a" />')
  await expect.element(button('Restore')).toBeDisabled()
})

test.each(['', ':debounce="9000"'])(
  'text typed during a save that moves on is asked about %s',
  async (attrs) => {
    const reply = Promise.withResolvers()
    const { path } = await mountApp('confirm-leave', `<InputText name="a" ${attrs} />`, {
      request: () => reply.promise,
    })
    await clickSave()
    await paste('a', 'late')
    reply.resolve()
    await button('Keep editing').click()
    expect(path()).toBe('/')
  },
)

test('a form that is hidden on the present page asks', async () => {
  const { router, shown, path } = await mountApp('confirm-leave', '<InputText name="a" />')
  await enter('a', 'x')
  shown.value = false
  await settled()
  const navigation = router.push('/other')
  await button('Keep editing').click()
  await navigation
  expect(path()).toBe('/')
})

test('a page that is kept alive asks when it is left, and not afterwards', async () => {
  const app =
    '<RouterView v-slot="{ Component }"><KeepAlive><component :is="Component" /></KeepAlive></RouterView>'
  const { router, path } = await mountApp('confirm-leave', '<InputText name="a" />', { app })
  await enter('a', 'x')
  const navigation = router.push('/other')
  await button('Leave').click()
  await navigation
  await settled()
  await router.push('/third')
  expect(path()).toBe('/third')
})

test.each([
  ['<InputText v-model="extra" />', true],
  ['<InputText v-model="extra" :debounce="9000" />', true],
  ['<InputText v-model="extra" name="b" :debounce="9000" />', true],
  ['<InputText v-model="extra" type="search" />', false],
])('text in %s counts as unsaved: %s', async (fields, counts) => {
  await mountApp('confirm-leave', fields)
  document.querySelector('input').focus()
  document.execCommand('insertText', false, 'x')
  await settled()
  expect(!dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(counts)
})
