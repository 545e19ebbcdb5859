// A server's message belongs to a value, wherever inputs and rows go.
import { expect, test } from 'vitest'
import { KeepAlive, reactive, ref } from 'vue'
import { render } from '../../../../../../tests/testing/browser.ts'
import { components, messages, mountForm, settled } from '../testing/mount-form.ts'

const ONE = '<InputText :name="`rows.${at}.a`" />'
const BY_INDEX = '<InputText v-for="(_, i) in model.rows" :key="i" :name="`rows.${i}.a`" />'
const invalid = () => [...document.querySelectorAll('[aria-invalid]')].map(({ name }) => name)
const CHANGES = [
  ['the input turns to another row', ONE, (_, at) => at.value++, []],
  ['the rows change places', BY_INDEX, (model) => model.rows.reverse(), ['rows.1.a']],
  ['its row is removed', BY_INDEX, (model) => model.rows.shift(), []],
  [
    'the rows are copied',
    BY_INDEX,
    (model) => (model.rows = model.rows.map((row) => ({ ...row }))),
    ['rows.0.a'],
  ],
]

test.each(CHANGES.flatMap((change) => ['during', 'after'].map((when) => [when, ...change])))(
  'a message stays with its row if, %s the save, %s',
  async (when, _, fields, change, expected) => {
    const at = ref(0)
    const reply = Promise.withResolvers()
    const rows = [{ a: 'x' }, { a: 'x' }]
    const { form, model } = mountForm(fields, { rows }, { scope: { at }, save: () => reply.promise })
    const outcome = form.submit()
    await settled()
    if (when === 'during') change(model, at)
    await settled()
    reply.reject({ errors: { 'rows.0.a': 'No.' } })
    expect(await outcome).toBe(false)
    if (when === 'after') change(model, at)
    await settled()
    expect(invalid()).toEqual(expected)
    if (fields !== ONE) return
    expect(form.errors.map(({ path }) => path)).toEqual(['rows.0.a'])
    at.value = 0
    await expect.poll(invalid).toEqual(['rows.0.a'])
  },
)

test("a refusal that comes after the form has gone reaches the app's error handler", async () => {
  const reply = Promise.withResolvers()
  const refusal = { errors: { a: 'No.' } }
  const { wrapper, errors } = mountForm('<InputText name="a" />', {}, { save: () => reply.promise })
  document.querySelector('form').requestSubmit()
  await settled()
  wrapper.unmount()
  reply.reject(refusal)
  await expect.poll(() => errors).toEqual([refusal])
})

test('a refusal that came while the page was away shows once', async () => {
  const shown = ref(true)
  const reply = Promise.withResolvers()
  const Page = {
    components,
    setup: () => ({ model: reactive({ a: 'x' }), save: () => reply.promise }),
    template: '<ValidateForm :model @valid-submit="save"><InputText name="a" /></ValidateForm>',
  }
  render({
    components: { KeepAlive, Page },
    setup: () => ({ shown }),
    template: '<KeepAlive><Page v-if="shown" /></KeepAlive>',
  })
  document.querySelector('form').requestSubmit()
  for (const step of [
    () => (shown.value = false),
    () => reply.reject({ errors: { a: 'No.' } }),
    () => (shown.value = true),
  ]) {
    await settled()
    step()
  }
  await settled()
  await expect.poll(() => [messages(), document.querySelector('.sv-form-notices')]).toEqual([['No.'], null])
})
