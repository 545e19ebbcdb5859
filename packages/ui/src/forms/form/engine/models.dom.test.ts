import { mount } from '@vue/test-utils'
import { createPinia, defineStore } from 'pinia'
import { describe, expect, test } from 'vitest'
import { computed, h, markRaw, reactive, ref, shallowReactive, toRaw } from 'vue'
import { z } from 'zod'
import { RadioList } from '../../../index.ts'
import { useField } from '../fields/useField.ts'
import { useValidateForm } from './useValidateForm.ts'

/** A form with a bare field for each name. `write` edits as a user would. */
function formFor(model, names, { schema, extra } = {}) {
  const [fields, sent] = [{}, []]
  const Field = { props: ['name'], setup: (props) => ((fields[props.name] = useField(props)), () => null) }
  let form
  mount({
    setup() {
      form = useValidateForm({ model, schema, onValidSubmit: (values) => sent.push(values) })
      return () => [...names.map((name) => h(Field, { name })), extra?.()]
    },
  })
  return { form, sent, write: (name, value) => fields[name].setValue(value) }
}

class Person {
  name = 'Ada'
  address = { city: 'Bern' }
  get greeting() {
    return `Hi ${this.name}`
  }
}

class Hidden {
  #name = ref('Ada')
  address = reactive({ city: 'Bern' })
  get name() {
    return this.#name.value
  }
  set name(value) {
    this.#name.value = value
  }
}

const own = (model) => [model, () => [model.name, model.address.city]]
const MODELS = {
  'an options store': () =>
    own(
      defineStore('a', {
        state: () => ({ name: 'Ada', address: { city: 'Bern' } }),
        getters: { loud: ({ name }) => `${name}!` },
        actions: { noop() {} },
      })(createPinia()),
    ),
  'a setup store'() {
    const [name, address] = [ref('Ada'), reactive({ city: 'Bern' })]
    const store = defineStore('b', () => ({
      name,
      address,
      loud: computed(() => `${name.value}!`),
      noop() {},
    }))
    return [store(createPinia()), () => [name.value, address.city]]
  },
  'refs below the top'() {
    const [name, city] = [ref('Ada'), ref('Bern')]
    return [reactive({ name, address: { city } }), () => [name.value, city.value]]
  },
  getters() {
    const address = reactive({ city: 'Bern' })
    let reads = 0
    const model = {
      name: 'Ada',
      get address() {
        return address
      },
      get changing() {
        return reads++
      },
    }
    return own(reactive(model))
  },
  'a class': () => own(reactive(new Person())),
  'a class with private state': () => own(markRaw(new Hidden())),
  'frozen parts': () => own(reactive({ name: 'Ada', address: Object.freeze({ city: 'Bern' }) })),
  'a shallow model': () => own(shallowReactive({ name: 'Ada', address: { city: 'Bern' } })),
}

describe.each(Object.entries(MODELS))('%s', (_, make) => {
  test('starts clean, gets dirty, and stays tied through resets and loads', () => {
    const [model, read] = make()
    const { form, write } = formFor(model, ['name', 'address.city'])
    expect(form.dirty).toBe(false)
    for (const name of ['name', 'address.city', 'name']) {
      write(name, 'x')
      expect([form.dirty, form.isDirty(name), read().includes('x')]).toEqual([true, true, true])
      form.reset()
      expect([form.dirty, read()]).toEqual([false, ['Ada', 'Bern']])
    }
    const loaded = { name: 'Bo', address: { city: 'Oslo' } }
    form.reset(loaded)
    expect([form.dirty, read()]).toEqual([false, ['Bo', 'Oslo']])
    write('address.city', 'Rome')
    expect([read(), loaded.address.city]).toEqual([['Bo', 'Rome'], 'Oslo'])
    form.reset()
    expect(read()).toEqual(['Bo', 'Oslo'])
  })
})

test("a strict schema sees a store's state without Pinia's members, and a load keeps its actions", async () => {
  const store = defineStore('c', { state: () => ({ name: 'Ada' }), actions: { noop() {} } })(createPinia())
  const { form, sent } = formFor(store, ['name'], { schema: z.strictObject({ name: z.string() }) })
  form.reset({ name: 'Bo' })
  await form.submit()
  expect([sent, typeof store.noop, store.$state]).toEqual([[{ name: 'Bo' }], 'function', { name: 'Bo' }])
})

test('a reset does not reach into what the app kept of the model', () => {
  const model = reactive({ address: { city: null } })
  const { form, write } = formFor(model, ['address.city'])
  write('address.city', 'Oslo')
  const kept = { ...toRaw(model) }
  form.reset()
  write('address.city', 'Rome')
  expect(kept).toEqual({ address: { city: 'Oslo' } })
})

test('a chosen object comes back as that object', () => {
  const plans = [{ name: 'Basic' }, { name: 'Team' }]
  const model = reactive({ plan: plans[0] })
  const { form } = formFor(model, [], {
    extra: () => h(RadioList, { name: 'plan', options: plans, labelKey: 'name' }),
  })
  model.plan = plans[1]
  form.reset()
  expect(toRaw(model.plan)).toBe(plans[0])
  form.reset({ plan: plans[1] })
  expect([toRaw(model.plan) === plans[1], plans[0].name]).toEqual([true, 'Basic'])
})

test('a set that is changed in place makes the form dirty', () => {
  const model = reactive({ tags: new Set(['a']) })
  const { form } = formFor(model, [])
  model.tags.add('b')
  expect(form.dirty).toBe(true)
  form.reset()
  expect([...model.tags]).toEqual(['a'])
})

test.each([
  [{}, ['prices.2024'], { prices: { 2024: 1 } }],
  [{ prices: [] }, ['prices.2024'], { prices: { 2024: 1 } }],
  [{ settings: [] }, ['settings.colour'], { settings: { colour: 1 } }],
  [{}, ['phones.1', 'phones.0'], { phones: [null, 1] }],
  [{ ids: {} }, ['ids.0'], { ids: { 0: 1 } }],
])('in %j, the first of %j is written into the right container', (start, names, result) => {
  const model = reactive(start)
  formFor(model, names).write(names[0], 1)
  expect(JSON.stringify(model)).toBe(JSON.stringify(result))
})

test.each([
  [{ tags: ['a'] }, 'tags.colour', 'holds a list of 1'],
  [{ tags: ['a'] }, 'tags.4000000', 'holds a list of 1'],
  [{ due: new Date(0) }, 'due.day', 'holds a Date'],
])('in %j, "%s" is refused', (start, name, reason) => {
  expect(() => formFor(reactive(start), [name]).write(name, 1)).toThrow(reason)
})
