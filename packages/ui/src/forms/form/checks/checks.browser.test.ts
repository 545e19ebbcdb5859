import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { z } from 'zod'
import { asyncRule } from '@strapvue/data/rules/rules.ts'
import {
  answerLater,
  enter,
  messageOf,
  messages,
  mountForm,
  paste,
  settled,
  type,
} from '../testing/mount-form.ts'

const REQUIRED = 'This field is required.'
const silenceErrors = () => vi.spyOn(console, 'error').mockImplementation(() => {})

describe('asynchronous rules', () => {
  function mountAsync(debounce) {
    const { calls, ask } = answerLater()
    const scope = { unique: asyncRule(ask, { debounce }) }
    return {
      calls,
      ...mountForm('<InputText name="a" validate-on="input" :rules="[unique]" />', {}, { scope }),
    }
  }

  test('a request that fails because a newer value aborted it is no fault', async () => {
    const logged = silenceErrors()
    const { calls } = mountAsync(0)
    await paste('a', 'ab')
    await paste('a', 'abc')
    calls[0].reject(calls[0].signal.reason)
    calls[1].resolve()
    await settled()
    expect([messages(), logged.mock.calls]).toEqual([[], []])
  })

  test('the latest verdict wins, and a submit waits for it', async () => {
    const { calls, form, save } = mountAsync(0)
    await paste('a', 'ab')
    await paste('a', 'abc')
    const submitted = form.submit()
    await expect.element(page.getByRole('status')).toHaveTextContent('Checking…')
    expect(calls.map(({ value, signal }) => [value, signal.aborted])).toEqual([
      ['ab', true],
      ['abc', false],
    ])
    expect(save).not.toHaveBeenCalled()
    calls[1].resolve()
    expect(await submitted).toBe(true)
    calls[0].resolve('Taken')
    await settled()
    expect(messages()).toEqual([])
  })

  test('typing waits out the debounce, and a submit cuts it short', async () => {
    const { calls, form } = mountAsync(60_000)
    await type('a', 'abc')
    expect(calls).toEqual([])
    const submitted = form.submit()
    await expect.poll(() => calls.map(({ value }) => value)).toEqual(['abc'])
    calls[0].resolve('Taken')
    expect([await submitted, messages()]).toEqual([false, ['Taken']])
  })

  test('a rejection fails the submit visibly, and the next submit asks again', async () => {
    const log = silenceErrors()
    const { calls, form } = mountAsync(0)
    await paste('a', 'x')
    const first = form.submit()
    await settled()
    calls[0].reject(new Error('offline'))
    expect([await first, messages()]).toEqual([false, ['This could not be checked. Try again.']])
    const second = form.submit()
    await expect.poll(() => calls.length).toBe(2)
    calls[1].resolve()
    expect(await second).toBe(true)
    log.mockRestore()
  })

  test('a value read after the debounce is a dependency too', async () => {
    const free = asyncRule(async (name, { model }) => (model.team === name ? 'Taken' : undefined), {
      debounce: 1,
    })
    const { form, model } = mountForm(
      '<InputText name="a" :rules="[free]" />',
      { a: 'x', team: 'y' },
      { scope: { free } },
    )
    expect(await form.validate()).toBe(true)
    model.team = 'x'
    await expect.poll(messages).toEqual(['Taken'])
  })

  test('an inline rule beside the pending state does not loop', async () => {
    const ask = vi.fn(async () => undefined)
    const { form } = mountForm(
      '<InputText name="a" :rules="[(value) => ask(value)]" />{{ form?.form.pending }}',
      { a: 'x' },
      { scope: { ask } },
    )
    expect(await form.submit()).toBe(true)
    await settled()
    expect([form.pending, ask.mock.calls.length]).toEqual([false, 1])
  })

  test('a reset gives up a waiting submit', async () => {
    const { form, save } = mountAsync(0)
    await paste('a', 'x')
    const submitted = form.submit()
    await settled()
    form.reset()
    expect([await submitted, form.submitting, save.mock.calls]).toEqual([false, false, []])
  })
})

describe('schemas and form rules', () => {
  test('a group of fields that the model lacks is checked as an empty one', async () => {
    const schema = z.object({
      address: z.object({ post: z.object({ city: z.string() }) }),
      extras: z.object({ note: z.string().optional() }),
    })
    const fields = '<InputText name="address.post.city" /><InputText name="extras.note" />'
    const { form, save } = mountForm(fields, {}, { scope: { schema }, form: ':schema="schema"' })
    await form.submit()
    expect(form.errors.map(({ path, message }) => [path, message])).toEqual([['address.post.city', REQUIRED]])
    await enter('address.post.city', 'Oslo')
    await form.submit()
    expect(save).toHaveBeenCalledExactlyOnceWith({ address: { post: { city: 'Oslo' } }, extras: {} })
  })

  const fields = '<InputText name="user.name" /><InputText name="note" /><InputNumber name="age" />'

  test.each([
    [
      'Zod',
      z.object({
        user: z.object({ name: z.string().trim().min(2, 'Short') }),
        note: z.string().optional(),
        age: z.number(),
      }),
    ],
    [
      'Valibot',
      v.object({
        user: v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(2, 'Short')) }),
        note: v.optional(v.string()),
        age: v.number(),
      }),
    ],
  ])('%s issues reach their fields, and the handler gets the output', async (_, schema) => {
    const { form, save } = mountForm(
      fields,
      { user: { name: '' }, note: null, age: null },
      { scope: { schema }, form: ':schema="schema"' },
    )
    await form.submit()
    expect(messages()).toEqual(['Short', REQUIRED])
    await enter('user.name', 'x')
    await enter('user.name', '')
    expect(messageOf('user.name')).toBe('Short')
    await enter('user.name', ' Ada ')
    await enter('age', '36')
    await form.submit()
    expect(save.mock.calls).toEqual([[{ user: { name: 'Ada' }, age: 36 }]])
  })

  test('an asynchronous schema is awaited, and an issue without a field is shown', async () => {
    const schema = z.object({ code: z.string().refine(async () => false, 'Unknown') })
    const { form } = mountForm('', { code: 'x' }, { scope: { schema }, form: ':schema="schema"' })
    expect(await form.submit()).toBe(false)
    await expect.element(page.getByRole('alert')).toHaveTextContent('Code: Unknown')
  })

  test('form rules speak of fields or of the form', async () => {
    const checks = [
      ({ a, b }) => (a > b ? { b: 'Too low' } : undefined),
      async ({ b }) => (b === 9 ? 'Not nine' : undefined),
    ]
    const { form, model } = mountForm(
      '<InputNumber name="b" />',
      { a: 5, b: 1 },
      { scope: { checks }, form: ':rules="checks"' },
    )
    expect([await form.validateField('b'), messages()]).toEqual([false, ['Too low']])
    model.b = 9
    expect([await form.submit(), form.errors.map(({ message }) => message)]).toEqual([false, ['Not nine']])
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['gives a boolean', () => false],
  ])('a rule that %s fails the submit', async (_, rule) => {
    const log = silenceErrors()
    const { form } = mountForm('<InputText name="a" :rules="[rule]" />', {}, { scope: { rule } })
    expect([await form.submit(), messages().length, log.mock.calls.length]).toEqual([false, 1, 1])
    log.mockRestore()
  })
})
