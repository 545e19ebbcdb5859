// A submit hands over exactly what the screen shows, or hands over nothing and shows why.
import fc from 'fast-check'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { computed, reactive, ref, shallowRef } from 'vue'
import { render } from '../../../../../tests/testing/browser.ts'
import { getPath, setPath } from './model/path.ts'
import { button, components, input, paste, settled, type } from './testing/mount-form.ts'
import { CHOSEN, PLANS, START, TYPED, UNREADABLE } from './testing/promise-fields.ts'

const NAMES = Object.keys(START)
const plain = (value) =>
  value instanceof File ? { name: value.name } : JSON.parse(JSON.stringify(value ?? null))
const valuesOf = (model) => Object.fromEntries(NAMES.map((name) => [name, plain(getPath(model, name))]))

function mountOrder(lock) {
  const address = reactive({ city: START['address.city'] })
  const refs = Object.fromEntries(
    NAMES.filter((name) => !name.includes('.')).map((name) => [
      name,
      ref(name === 'plan' ? PLANS[0] : plain(START[name])),
    ]),
  )
  const useOrder = defineStore('order', () => ({
    ...refs,
    address,
    lines: ref([{ count: 1 }]),
    double: computed(() => refs.price.value * 2),
  }))
  const model = useOrder(createPinia())
  const [handle, locked, saves] = [shallowRef(), reactive(new Set()), []]
  const save = (values) =>
    new Promise((resolve, reject) => saves.push({ values: valuesOf(values), resolve, reject }))
  const locks = (name) =>
    `:${lock ?? 'disabled'}="locked.has('${name}') || ${lock ? 'form.submitting' : false}"`
  const fields = Object.entries({ ...TYPED, ...CHOSEN }).map(([name, { tag, inRow }]) =>
    inRow
      ? `<FieldArray name="lines" :controls="false" ${locks(name)} v-slot="{ name }"><InputNumber :name="name + '.count'" integer required /></FieldArray>`
      : `<div data-field="${name}"><${tag} name="${name}" aria-label="${name}" ${locks(name)} /></div>`,
  )
  const template = `<ValidateForm ref="handle" :model="model" v-slot="{ form }" @valid-submit="save">
    <button type="submit">Save</button><button type="reset">Reset</button>
    <div style="columns: 3">${fields.join('')}</div></ValidateForm>`
  render(
    { components, template, setup: () => ({ model, handle, locked, save, plans: PLANS }) },
    { global: { config: { errorHandler() {} } } },
  )
  // Read as the store's own code would, past the form.
  const inStore = () => ({ ...valuesOf({ ...model, address }), title: refs.title.value })
  return { model, form: handle.value.form, locked, saves, inStore }
}

/** What must be on the screen and what must be sent, kept without the library. */
class Expectation {
  values = { ...START }
  baseline = { ...START }
  /** Unreadable text that stays, by field. */
  junk = {}
  sent = []
  running
  mustExplain = false
  messages = []

  set(name, value) {
    if (value === UNREADABLE || JSON.stringify(value) === JSON.stringify(this.values[name])) return
    this.values[name] = value
    delete this.junk[name]
    if (name === 'title') this.messages = []
  }

  submit(locked, hasReverted) {
    if (this.running) return
    const isWrong = (name) => name in this.junk || (TYPED[name]?.required && this.values[name] === null)
    this.messages = []
    this.mustExplain = hasReverted || NAMES.some((name) => !locked.has(name) && isWrong(name))
    if (this.mustExplain) return
    this.running = { values: { ...this.values } }
    this.sent.push(this.running.values)
  }
}

function screenOf(expected) {
  const typed = Object.entries(TYPED).map(([name, { shown, bare = shown }]) => {
    const { value } = input(name)
    const held = expected.values[name]
    const looks = name in expected.junk ? [expected.junk[name]] : held === null ? [''] : [shown(held)]
    if (input(name) === document.activeElement && held !== null && !(name in expected.junk))
      looks.push(bare(held))
    return looks.includes(value) ? [] : `${name} shows "${value}" instead of "${looks[0]}"`
  })
  const chosen = Object.entries(CHOSEN).map(([name, { read, shown }]) =>
    String(read()) === String(shown(expected.values[name])) ? [] : `${name} shows ${read()}`,
  )
  return [...typed, ...chosen].flat()
}

const explanations = () =>
  [...document.querySelectorAll('.sv-error, .alert')]
    .filter((note) => note.checkVisibility())
    .map((note) => note.textContent)

const ACTIONS = {
  async enter({ app, expected, isFree }, [field, sample, route, exit]) {
    const name = Object.keys(TYPED)[field % Object.keys(TYPED).length]
    if (!isFree(name)) return
    const { samples, reverts, isMultiline, keepsEnter } = TYPED[name]
    const [text, value] = samples[sample % samples.length]
    if (!text && !input(name).value) return
    input(name).focus()
    await settled()
    await (route % 3 || value === UNREADABLE || name === 'amount' ? paste : type)(name, text)
    delete expected.junk[name]
    if (value === UNREADABLE && !reverts) expected.junk[name] = text
    expected.set(name, value)
    const hasReverted = value === UNREADABLE && reverts
    const way = ['Tab', 'Enter', 'Save', 'Save', 'Reset'][exit % 5]
    if (way === 'Reset') return ACTIONS.reset({ app, expected })
    if (way === 'Save') await button('Save').click()
    else if (way === 'Enter' && !isMultiline && !keepsEnter) await userEvent.keyboard('{Enter}')
    else return userEvent.keyboard('{Tab}')
    expected.submit(app.locked, hasReverted)
  },
  async choose({ expected, isFree }, [field, pick]) {
    const name = Object.keys(CHOSEN)[field % Object.keys(CHOSEN).length]
    if (!isFree(name)) return
    expected.set(name, await CHOSEN[name].act(userEvent, pick % 2, expected.values[name]))
  },
  async save({ app, expected }) {
    await button('Save').click()
    expected.submit(app.locked, false)
  },
  async reset({ expected }) {
    await button('Reset').click()
    Object.assign(expected, { values: { ...expected.baseline }, junk: {}, messages: [] })
  },
  change({ app, expected }, [field]) {
    const name = Object.keys(TYPED)[field % Object.keys(TYPED).length]
    // What the app writes during a save counts as saved, which is tested elsewhere.
    if (expected.running) return
    setPath(app.model, name, plain(TYPED[name].samples[0][1]))
    expected.set(name, TYPED[name].samples[0][1])
  },
  lock({ app, expected }, [field]) {
    const name = NAMES[field % NAMES.length]
    if (!app.locked.delete(name) && !(name in expected.junk)) app.locked.add(name)
  },
  answer({ app, expected }, [kind]) {
    const { running } = expected
    if (!running) return
    expected.running = undefined
    const { resolve, reject } = app.saves.at(-1)
    const errors = { Title: ['Taken.', 'Too short.'] }
    if (kind % 4 === 0) {
      expected.messages = errors.Title
      reject(
        Object.assign(new Error('422'), { response: { status: 422, data: { message: 'Invalid.', errors } } }),
      )
    } else if (kind % 4 === 1) {
      expected.mustExplain = true
      reject(new Error('offline'))
    } else {
      expected.baseline = running.values
      resolve()
    }
  },
}

const MIX = [
  'enter',
  'enter',
  'enter',
  'enter',
  'choose',
  'choose',
  'save',
  'reset',
  'change',
  'lock',
  'answer',
  'answer',
]
const step = fc.tuple(fc.constantFrom(...MIX), fc.array(fc.nat(9999), { minLength: 4, maxLength: 4 }))

test.each([
  [1, undefined],
  [2, 'disabled'],
  [3, 'readonly'],
  [4, undefined],
  [5, 'disabled'],
])('seed %i, with a lock while submitting of %s', { timeout: 240_000 }, async (seed, lock) => {
  const app = mountOrder(lock)
  await vi.dynamicImportSettled()
  const expected = new Expectation()
  const isFree = (name) => !app.locked.has(name) && !(lock && expected.running)
  const history = []
  for (const [action, numbers] of fc.sample(fc.noBias(step), { seed, numRuns: 70 })) {
    history.push(`${action}(${numbers})`)
    expected.mustExplain = false
    await ACTIONS[action]({ app, expected, isFree }, numbers)
    await settled()
    const observe = () => ({
      screen: screenOf(expected),
      store: app.inStore(),
      sent: app.saves.map(({ values }) => values),
      submitting: app.form.submitting,
      dirty: app.form.dirty,
      unexplained: expected.mustExplain && !explanations().length,
      dropped: expected.messages.filter((message) => !explanations().join().includes(message)),
      leaks: document.body.innerHTML.includes('sesame'),
    })
    await expect.poll(observe, { message: `after ${history.slice(-4).join(' ')}` }).toEqual({
      screen: [],
      store: expected.values,
      sent: expected.sent,
      submitting: !!expected.running,
      dirty: JSON.stringify(expected.values) !== JSON.stringify(expected.baseline),
      unexplained: false,
      dropped: [],
      leaks: false,
    })
  }
  expect(expected.sent.length).toBeGreaterThan(1)
})
