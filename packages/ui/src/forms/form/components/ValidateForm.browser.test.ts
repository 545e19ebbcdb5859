import { describe, expect, test, vi } from 'vitest'
import { cdp, page } from 'vitest/browser'
import { reactive, ref, shallowRef } from 'vue'
import { axeViolations, render } from '../../../../../../tests/testing/browser.ts'
import de from '../../../locale/de/index.ts'
import { collectUnsavedChanges } from '../../../foundation/vue/unsaved-changes.ts'
import {
  button,
  clickSave,
  components,
  enter,
  input,
  leave,
  messageOf,
  messages,
  mountForm,
  paste,
  press,
  settled,
  type,
} from '../testing/mount-form.ts'

const REQUIRED = 'This field is required.'

describe('when messages show', () => {
  test('first on leaving, then with each keystroke', async () => {
    mountForm('<InputText name="a" :rules="[minLength(3)]" />')
    await type('a', 'x')
    expect(messages()).toEqual([])
    await leave()
    expect(messages()).toEqual(['Enter at least 3 characters.'])
    await type('a', 'xyz')
    expect(messages()).toEqual([])
  })

  test('validateOn makes it sooner or later', async () => {
    const { form } = mountForm(
      '<InputText name="a" validate-on="input" :rules="[minLength(3)]" /><InputText name="b" required />',
      {},
      { form: 'validate-on="submit"' },
    )
    await enter('b', '')
    await paste('a', 'x')
    expect([!!messageOf('a'), !!messageOf('b'), form.isTouched('b')]).toEqual([true, false, true])
    await form.submit()
    expect(messageOf('b')).toBe(REQUIRED)
  })

  test('zero passes required, emptied text fails, and an empty optional field passes its rules', async () => {
    const { form, model } = mountForm(
      '<InputNumber name="n" required /><InputText name="t" required /><InputText name="o" :rules="[email(), integer()]" />',
      { n: 0, t: '', o: '' },
    )
    await type('t', 'a{Backspace}')
    await form.validate()
    expect(['n', 't', 'o'].map(messageOf)).toEqual([undefined, REQUIRED, undefined])
    expect(model.t).toBe(null)
  })

  test('a confirmation shows the mismatch when the password changes', async () => {
    mountForm(
      `<InputText name="password" label="Password" /><InputText name="again" :rules="[mustMatch('password')]" />`,
    )
    await enter('password', 'secret')
    expect(messages()).toEqual([])
    await enter('again', 'secret')
    expect(messages()).toEqual([])
    await paste('password', 'other')
    expect(messageOf('again')).toBe('This must match Password.')
  })

  test('in the configured language', async () => {
    const { form } = mountForm('<InputText name="a" required />', {}, { locale: 'de-DE', messages: de })
    await form.submit()
    expect(messages()).toEqual([de.form.required])
  })
})

describe('submitting', () => {
  test('the focus goes to the first invalid field, which is described by its message and hint', async () => {
    const fields = [1, 2, 3, 4].map(
      (n) => `<InputText name="f${n}" label="F${n}" hint="Hint ${n}" required />`,
    )
    const { save } = mountForm(`<ErrorSummary />${fields.join('')}`, { f1: 'x', f3: 'x' })
    await clickSave()
    await expect.element(input('f2')).toHaveFocus()
    for (const n of [2, 4]) {
      expect(input(`f${n}`)).toHaveAttribute('aria-invalid', 'true')
      expect(input(`f${n}`)).toHaveAccessibleDescription(`${REQUIRED} Hint ${n}`)
    }
    expect(save).not.toHaveBeenCalled()
    await page.getByRole('link', { name: `F4: ${REQUIRED}` }).click()
    expect(input('f4')).toHaveFocus()
    expect(await axeViolations()).toEqual([])
  })

  test('code and a native submit give the same page, and nothing is both valid and invalid', async () => {
    const { form, wrapper } = mountForm(
      '<InputText name="a" required /><InputText name="b" required />',
      { b: 'x' },
      { form: 'show-valid' },
    )
    await form.validate()
    await settled()
    const byCode = wrapper.html()
    form.reset()
    await clickSave()
    await expect.poll(() => wrapper.html()).toBe(byCode)
    expect([input('a').className, input('b').className]).toEqual([
      'form-control is-invalid',
      'form-control is-valid',
    ])
  })

  test.each([
    ['a click', 0, clickSave],
    ['a click during a debounce', 2000, clickSave],
    ['Enter during a debounce', 2000, () => press('{Enter}')],
  ])('%s straight after a correction submits the whole text once', async (_, debounce, submit) => {
    const seen = []
    const save = ({ a }) => seen.push(a)
    const { form } = mountForm(`<InputText name="a" required :debounce="${debounce}" />`, {}, { save })
    await form.submit()
    await type('a', 'fixed')
    await submit()
    await expect.poll(() => seen).toEqual(['fixed'])
  })

  test('a field that has gone takes its error with it', async () => {
    const { form, model } = mountForm(
      '<Checkbox name="business" /><InputText v-if="model.business" name="company" required />',
      { business: true },
    )
    expect(await form.submit()).toBe(false)
    model.business = false
    expect(await form.submit()).toBe(true)
    expect(form.errors).toEqual([])
  })

  test("a handler's promise keeps the form busy, and only what it was given counts as saved", async () => {
    const saving = Promise.withResolvers()
    const save = vi.fn(() => saving.promise)
    const { form } = mountForm(
      '<InputText name="a" /><Button type="submit">Go</Button>',
      { a: 'x' },
      { save },
    )
    await button('Go').click()
    await expect.element(button('Go')).toHaveAttribute('aria-busy', 'true')
    expect(await form.submit()).toBe(false)
    await paste('a', 'typed meanwhile')
    saving.resolve()
    await expect.poll(() => form.submitting).toBe(false)
    expect([save.mock.calls.length, form.dirty]).toEqual([1, true])
    await form.submit()
    expect(form.dirty).toBe(false)
  })

  test.each([
    ['rejects', () => Promise.reject(new Error('down')), 'Error: down'],
    ['gives a failed response', async () => new Response(null, { status: 500 }), 'Error: HTTP 500'],
    ['gives a sign-in page', async () => '<!doctype html><input type=password>', 'Error: HTTP 200 text/html'],
  ])('a handler that %s is shown and reported', async (_, save, reported) => {
    const { errors } = mountForm('', {}, { save })
    await clickSave()
    await expect
      .element(page.getByRole('alert'))
      .toHaveTextContent('The form could not be submitted. Try again.')
    expect(errors.map(String)).toEqual([reported])
  })

  test('server messages stay until their own field is edited', async () => {
    const { form, model } = mountForm('<InputText name="email" /><InputText name="name" />', {
      email: 'a',
      name: 'b',
    })
    form.setErrors({ email: 'Taken', name: ['Banned'], plan: 'Expired' })
    await expect.element(input('email')).toHaveFocus()
    await press('{Tab}{Tab}')
    expect(messages()).toEqual(['Taken', 'Banned'])
    await paste('email', 'c')
    expect(messages()).toEqual(['Banned'])
    expect(document.querySelector('.alert').textContent).toBe('Plan: Expired')
    model.name = 'from code'
    await expect.poll(messages).toEqual([])
  })

  test('the errors that a handler throws go to their fields, and the form stays dirty', async () => {
    const save = () => Promise.reject(Object.assign(new Error('422'), { errors: { email: 'Taken' } }))
    const { form, model } = mountForm('<InputText name="email" />', { email: 'a' }, { save })
    model.email = 'b'
    expect(await form.submit()).toBe(false)
    expect([messages(), form.dirty, document.querySelector('.alert')]).toEqual([['Taken'], true, null])
    await expect.element(input('email')).toHaveFocus()
  })
})

describe('the baseline', () => {
  test('one form serves several records', async () => {
    const record = ref({ name: 'A' })
    const handle = shallowRef()
    render({
      components,
      setup: () => ({ record, handle }),
      template:
        '<ValidateForm ref="handle" :model="record"><InputText name="name" required /><InputNumber name="n" /></ValidateForm>',
    })
    const { form } = handle.value
    record.value = { name: 'B' }
    await settled()
    await enter('name', '')
    await enter('n', 'junk')
    expect([form.dirty, messages().length]).toEqual([true, 2])
    form.reset()
    await settled()
    expect([record.value, form.dirty, input('n').value, messages()]).toEqual([{ name: 'B' }, false, '', []])

    await enter('name', '')
    record.value = { name: null }
    await settled()
    expect([input('name').value, messages(), form.touched]).toEqual(['', [], false])

    form.reset({ name: 'Loaded later' })
    await enter('name', 'Changed')
    form.reset()
    expect(record.value).toEqual({ name: 'Loaded later' })
  })

  test('without a model, v-model fields are checked and reset', async () => {
    const text = ref('first')
    render({
      components,
      setup: () => ({ text }),
      template:
        '<ValidateForm><InputText v-model="text" name="a" required /><button type="reset">Undo</button></ValidateForm>',
    })
    await enter('a', '')
    expect(messages()).toEqual([REQUIRED])
    await button('Undo').click()
    expect([text.value, messages()]).toEqual(['first', []])
  })

  test('a container hears of unsaved changes, except while they are being saved', async () => {
    let hasChanges
    const duringSave = []
    const scope = { model: reactive({ a: '' }), save: () => duringSave.push(hasChanges()) }
    render({
      components,
      setup: () => ((hasChanges = collectUnsavedChanges()), scope),
      template:
        '<ValidateForm :model="model" @valid-submit="save"><InputText name="a" :debounce="9000" /></ValidateForm>',
    })
    await paste('a', 'x')
    expect(hasChanges()).toBe(true)
    await press('{Enter}')
    await settled()
    expect([duringSave, hasChanges()]).toEqual([[false], false])
  })
})

test('text being composed stays out of the model and survives a render', async () => {
  const { model, form } = mountForm('<InputText name="a" />')
  input('a').focus()
  await cdp().send('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 })
  form.setError('a', 'Causes a render')
  await settled()
  expect([model.a, input('a').value]).toEqual([undefined, 'ni'])
  await cdp().send('Input.insertText', { text: '你' })
  await expect.poll(() => model.a).toBe('你')
})
