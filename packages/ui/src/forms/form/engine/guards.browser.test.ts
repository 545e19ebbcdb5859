import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { reactive, ref } from 'vue'
import { render } from '../../../../../../tests/testing/browser.ts'
import { asyncRule } from '@strapvue/data/rules/rules.ts'
import {
  button,
  clickSave,
  components,
  enter,
  input,
  messageOf,
  messages,
  mountForm,
  paste,
  press,
  settled,
} from '../testing/mount-form.ts'

const REQUIRED = 'This field is required.'
const notice = () => document.querySelector('.alert')?.textContent

describe('a lock for the time of a submit', () => {
  const refuses = asyncRule(() => new Promise((resolve) => setTimeout(resolve, 20, 'Taken')))

  test.each([
    ['an input', '<InputText name="a" :rules="[refuses]" :disabled="form?.form.submitting" />', ''],
    ['the form', '<InputText name="a" :rules="[refuses]" />', ':readonly="form?.form.submitting"'],
    [
      'a fieldset',
      '<fieldset :disabled="form?.form.submitting"><InputText name="a" :rules="[refuses]" /></fieldset>',
      '',
    ],
    [
      'an EditorForm',
      `<EditorForm :items="[{ field: 'a', rules: [refuses] }]" :readonly="form?.form.submitting" />`,
      '',
    ],
    ['a v-if', '<InputText v-if="!form?.form.submitting" name="a" :rules="[refuses]" />', ''],
  ])('on %s leaves a slow rule on', async (_, fields, attrs) => {
    const { form, save } = mountForm(fields, { a: 'x' }, { form: attrs, scope: { refuses } })
    expect([await form.submit(), save.mock.calls]).toEqual([false, []])
    await expect.poll(messages).toEqual(['Taken'])
    await expect.element(input('a')).toHaveFocus()
  })

  test("that is the app's own flag leaves the rules on, and a later lock turns them off", async () => {
    const saving = ref(false)
    const { form } = mountForm(
      '<InputText name="a" required :disabled="saving" />',
      {},
      { scope: { saving } },
    )
    saving.value = true
    expect([await form.submit(), messages()]).toEqual([false, [REQUIRED]])
    saving.value = false
    await settled()
    expect(messages()).toEqual([REQUIRED])
    saving.value = true
    await expect.poll(messages).toEqual([])
  })
})

test('a submit from code that undoes mistyped text stops and says so, and the next one goes through', async () => {
  const { form } = mountForm('<DateTimePicker name="due" label="Due" />', { due: '2025-01-15' })
  await paste('due', '31/12/2025')
  expect([await form.submit(), messages(), notice()]).toEqual([
    false,
    [],
    expect.stringMatching(/^Due: .*undone/),
  ])
  expect([await form.submit(), await settled(), notice()]).toEqual([true, undefined, undefined])
})

test('text that the app declines is not submitted as if it were taken', async () => {
  const { save } = mountForm(`<InputText name="a" model-value="kept" />`)
  await paste('a', 'other')
  await clickSave()
  await expect.poll(notice).toContain('undone')
  expect([input('a').value, save.mock.calls]).toEqual(['kept', []])
})

test.each([
  ['hidden by CSS', '<div hidden><InputText name="a" label="Street" required /></div>'],
  ['kept alive', '<KeepAlive><InputText v-if="!model.b" name="a" label="Street" required /></KeepAlive>'],
])('the problem of a field that is %s is shown at the top', async (_, fields) => {
  const { form, model } = mountForm(fields)
  model.b = true
  await settled()
  expect(await form.submit()).toBe(false)
  await expect.poll(notice).toBe(`Street: ${REQUIRED}`)
  expect(form.errors).toHaveLength(1)
})

describe("servers' messages", () => {
  const FIELDS = `<InputText name="customerId" /><InputText name="message" /><Select name="roles" multiple />
    <FieldArray name="lines" v-slot="{ name }"><InputNumber :name="name + '.unitPrice'" /></FieldArray>`
  const start = () => ({ roles: ['a'], lines: [{ unitPrice: 1 }, { unitPrice: 2 }] })

  test('go to the field, the nearest above, or the top, and a field shows them all', async () => {
    const { form } = mountForm(FIELDS, start())
    form.setErrors({
      errors: {
        customer: ['A.', 'B.'],
        'Lines[1].unit_price': ['C.'],
        'roles.0': ['D.'],
        'lines.0.sku': ['E.'],
        base: ['F.'],
      },
    })
    await settled()
    expect([messages(), notice()]).toEqual([['A.B.', 'D.', 'C.', 'E.'], 'F.'])
    expect(
      form.errors
        .map(({ message }) => message)
        .sort()
        .join(''),
    ).toBe('A.B.C.D.E.F.')
  })

  test('in a flat map may be about a field named message', async () => {
    mountForm(FIELDS, start()).form.setErrors({ message: 'Rude.' })
    await expect.poll(() => messageOf('message')).toBe('Rude.')
  })

  test('follow a row that moved during the save', async () => {
    const saving = Promise.withResolvers()
    const { form, model } = mountForm(FIELDS, start(), { save: () => saving.promise })
    const submitted = form.submit()
    await settled()
    model.lines.reverse()
    await settled()
    saving.reject({ errors: { 'lines.1.unitPrice': 'Low.' } })
    expect([await submitted, messageOf('lines.0.unitPrice'), messages()]).toEqual([false, 'Low.', ['Low.']])
  })

  test("can be found by the app's own reader", async () => {
    const readErrors = (error) => ({ a: error.why })
    const template = `<ConfigProvider :read-errors="readErrors"><ValidateForm :model="{}" @valid-submit="save">
      <InputText name="a" /><button>Save</button></ValidateForm></ConfigProvider>`
    render({
      components,
      template,
      setup: () => ({ readErrors, save: () => Promise.reject({ why: 'No.' }) }),
    })
    await clickSave()
    await expect.poll(messages).toEqual(['No.'])
  })
})

describe('in a dialog', () => {
  const asks = () => expect.element(page.getByRole('alertdialog')).toBeVisible()

  function mountPage(template, save = vi.fn()) {
    const state = reactive({ open: true, model: { a: 'old', n: 1 }, other: 'old' })
    render({ components, template, setup: () => ({ state, save, never: () => new Promise(() => {}) }) })
    return { state, save }
  }
  const inDialog = (fields, save) =>
    mountPage(
      `<Dialog v-model:open="state.open" title="Edit"><ValidateForm id="edit" :model="state.model" @valid-submit="save">${fields}</ValidateForm>
        <template #footer><Button type="submit" form="edit">Save</Button></template></Dialog>`,
      save,
    )

  test.each([
    ['a change', '<InputText name="a" />', () => paste('a', 'new')],
    ['unreadable text', '<InputNumber name="n" />', () => paste('n', 'junk')],
    ['a half-typed date', '<DateTimePicker name="d" />', () => paste('d', '3/5/')],
    ['a v-model beside the model', '<InputText name="b" v-model="state.other" />', () => paste('b', 'new')],
    [
      'an upload',
      '<Upload name="f" :upload="never" />',
      () => page.elementLocator(input('f')).upload(new File(['x'], 'a.txt')),
    ],
  ])('%s is asked about, and Discard undoes it', async (_, fields, work) => {
    const { state } = inDialog(fields)
    await work()
    await button('Close').click()
    await asks()
    await button('Discard').click()
    expect(state).toEqual({ open: false, model: { a: 'old', n: 1 }, other: 'old' })
  })

  test.each([
    ['closes once it has worked', 'resolve', false],
    ['stays when it fails', 'reject', true],
  ])('Escape during a save %s', async (_, ending, isOpen) => {
    const saving = Promise.withResolvers()
    const { state } = inDialog('<InputText name="a" />', () => saving.promise)
    await paste('a', 'new')
    await press('{Enter}')
    await expect.element(button('Save')).toHaveAttribute('aria-busy', 'true')
    await press('{Escape}')
    expect(state.open).toBe(true)
    saving[ending]({ errors: { a: 'Taken' } })
    await expect.poll(() => [state.open, messages()]).toEqual([isOpen, isOpen ? ['Taken'] : []])
  })

  test("an outer form's own fields are guarded and submit it; other inputs do neither", async () => {
    const { state, save } =
      mountPage(`<ValidateForm :model="state.model" @valid-submit="save"><button>Save</button>
      <Dialog v-model:open="state.open" title="More"><InputText name="a" /><InputText id="search" v-model="state.other" /></Dialog></ValidateForm>`)
    document.getElementById('search').focus()
    await press('x{Enter}')
    await enter('a', 'saved')
    expect(save).not.toHaveBeenCalled()
    input('a').focus()
    await press('{Enter}')
    await expect.poll(() => save.mock.calls.length).toBe(1)
    await paste('a', 'new')
    await press('{Escape}')
    await asks()
    await button('Discard').click()
    expect([state.open, state.model.a]).toEqual([false, 'saved'])
  })
})

test('a change inside a map makes the form dirty, and a reset undoes it', () => {
  const values = { prices: new Map([['a', { net: 1 }]]) }
  values.prices.get('a').owner = values
  const { model, form } = mountForm('', values)
  for (const net of [2, 3]) {
    expect(form.dirty).toBe(false)
    model.prices.get('a').net = net
    expect(form.dirty).toBe(true)
    form.reset()
    expect(model.prices.get('a').net).toBe(1)
  }
})

test.each([
  ['<Checkbox name="a" />', false, 'checked', false],
  ['<RadioList name="a" :options="[1, 2]" />', 2, 'checked', false],
  ['<Slider name="a" />', 3, 'value', '3'],
])('%s goes back when the model refuses by throwing', async (fields, stored, property, shown) => {
  const { errors } = mountForm(fields, {
    get a() {
      return stored
    },
    set a(_) {
      throw new Error('Closed')
    },
  })
  const control = document.querySelector('form input')
  control.focus()
  await press(property === 'value' ? '{End}' : ' ')
  await settled()
  expect([control[property], errors[0].message]).toEqual([shown, 'Closed'])
})
