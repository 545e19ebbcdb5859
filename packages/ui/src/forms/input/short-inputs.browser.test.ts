import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import * as form from '../form/testing/mount-form.ts'

const { button, clickSave, components, enter, input, leave, messages, mountForm, paste, press, type } = form
const radio = (name) => page.getByRole('radio', { name, exact: true })
const sent = () => [...new FormData(document.querySelector('form'))]

describe('a mask', () => {
  async function mountMasked(mask, value = null, shown) {
    const mounted = mountForm(
      '<InputText name="a" label="A" :mask="mask" />',
      { a: value },
      { scope: { mask } },
    )
    await vi.dynamicImportSettled()
    await form.settled()
    if (shown) expect(input('a').value).toBe(shown)
    return mounted
  }
  const withCaret = ({ value, selectionStart: at } = input('a')) => `${value.slice(0, at)}|${value.slice(at)}`
  const putCaret = (at) => (input('a').focus(), input('a').setSelectionRange(at, at))

  test('shows its signs, and keeps them out of the model and the form data', async () => {
    const { model } = await mountMasked('+1 (###) ###-####')
    await type('a', '(155x5)1234567')
    expect([withCaret(), model.a, sent()]).toEqual([
      '+1 (155) 512-3456|',
      '1555123456',
      [['a', '1555123456']],
    ])
  })

  test('keeps the caret by what is edited, and deletes across a sign', async () => {
    const { model } = await mountMasked('###-###-##', '123456', '123-456')
    putCaret(2)
    await press('98')
    expect(withCaret()).toBe('129-8|34-56')
    await press('7')
    expect(withCaret()).toBe('129-8|34-56')
    putCaret(4)
    await press('{Backspace}')
    expect(withCaret()).toBe('12|8-345-6')
    putCaret(3)
    await press('{Delete}')
    expect([withCaret(), model.a]).toEqual(['128|-456', '128456'])
  })

  test("undoes and redoes edits, but never into another record's text", async () => {
    const { model } = await mountMasked('###-###', '123', '123')
    putCaret(3)
    await press('45{Control>}zzz{/Control}')
    expect([withCaret(), model.a]).toEqual(['123|', '123'])
    await press('{Control>}y{/Control}')
    expect([withCaret(), model.a]).toEqual(['123-4|', '1234'])
    await leave()
    model.a = '999999'
    await form.settled()
    putCaret(0)
    await press('{Control>}z{/Control}')
    expect([input('a').value, model.a]).toEqual(['999-999', '999999'])
  })

  test('refuses a short value and a paste that does not fit, and cuts neither', async () => {
    const { model, save } = await mountMasked('(###)')
    await enter('a', '12')
    expect(messages()).toEqual(['Use the form (000).'])
    await enter('a', '12345')
    await clickSave()
    expect([input('a').value, save.mock.calls]).toEqual(['12345', []])
    await enter('a', '1 2 3')
    expect([input('a').value, model.a, messages()]).toEqual(['(123)', '123', []])
  })

  test('does not regroup a paste, and ignores a stray key over a selection', async () => {
    const { model, save } = await mountMasked('##.##')
    await userEvent.fill(input('a'), '1.234')
    await clickSave()
    expect([input('a').value, messages(), save.mock.calls]).toEqual(['1.234', ['Use the form 00.00.'], []])
    await userEvent.fill(input('a'), '12,34')
    input('a').select()
    await press('x')
    expect([input('a').value, model.a]).toEqual(['12.34', '1234'])
  })

  test('follows a new mask', async () => {
    const mask = ref('##-##')
    await mountMasked(mask, '1234', '12-34')
    mask.value = '#/###'
    await expect.poll(() => input('a').value).toBe('1/234')
  })
})

describe('InputOtp', () => {
  const boxes = () =>
    [...document.querySelectorAll('.sv-otp-box')].map((box) => box.textContent || '_').join('')
  function mountCode(attrs = '', code = null) {
    const done = vi.fn()
    const template = `<InputOtp name="code" label="Code" ${attrs} @completed="done" />`
    return { done, ...mountForm(template, { code }, { scope: { done } }) }
  }

  test('takes digits, overwrites a clicked box, and refuses half a code', async () => {
    const { model, done } = mountCode()
    await type('code', '01x2')
    await leave()
    expect([boxes(), messages()]).toEqual(['012___', ['Enter a code of 6 characters.']])
    await userEvent.click(input('code'), { position: { x: 250, y: 10 } })
    await press('3456')
    expect([model.code, done.mock.calls]).toEqual(['012345', [['012345']]])
    await userEvent.click(input('code'), { position: { x: 60, y: 10 } })
    await press('99{End}{Backspace}')
    expect(boxes()).toBe('09934_')
  })

  test.each([
    ['123 456', '123456'],
    ['１２３-４５６', '123456'],
    ['Your code is 654321. It lasts 10 minutes.', '654321'],
    ['12345678', '77'],
    ['111111 or 222222', '77'],
  ])('a paste of "%s" at the caret gives %s', async (text, code) => {
    const { model } = mountCode('', '77')
    input('code').focus()
    await userEvent.keyboard('{End}')
    input('code').dispatchEvent(new InputEvent('beforeinput'))
    document.execCommand('insertText', false, text)
    await form.settled()
    expect([model.code, input('code').value]).toEqual([code, code])
    expect(!!document.querySelector('[role=alert]')).toBe(code === '77')
  })

  test('takes autofill, and keeps a PIN out of the markup', async () => {
    const { model } = mountCode('concealed letters uppercase')
    expect(input('code').autocomplete).toBe('one-time-code')
    Object.assign(input('code'), { value: 'qx7z9k' }).dispatchEvent(new Event('input'))
    await form.settled()
    expect([model.code, boxes(), document.body.innerHTML.includes('QX7')]).toEqual([
      'QX7Z9K',
      '••••••',
      false,
    ])
  })
})

describe('Rating', () => {
  const fills = () => [...document.querySelectorAll('.sv-rating-fill')].map(({ style }) => style.inlineSize)

  test('takes halves by pointer and keys, and is cleared by either', async () => {
    const { model } = mountForm('<Rating name="score" label="Score" half clearable required />', { score: 0 })
    await clickSave()
    expect(messages()).toHaveLength(1)
    await radio('2.5 of 5').click()
    await press('{ArrowRight}{ArrowRight}')
    expect([model.score, sent(), fills()]).toEqual([
      3.5,
      [['score', '3.5']],
      ['100%', '100%', '100%', '50%', '0%'],
    ])
    await press('{Delete}')
    expect(model.score).toBe(null)
    await radio('1 of 5').click()
    await radio('1 of 5').click()
    expect([model.score, document.querySelector(':checked')]).toEqual([null, null])
  })

  test.each([
    [3.7, 'ArrowRight', 4],
    [3.7, 'ArrowLeft', 3],
    [0.4, 'ArrowLeft', 1],
  ])('from %s, %s gives the nearest score', async (score, key, next) => {
    const { model } = mountForm('<Rating name="score" label="Score" />', { score })
    await press(`{Tab}{${key}}`)
    expect(model.score).toBe(next)
    await expect.element(radio(`${next} of 5`)).toHaveFocus()
  })

  test('shows and tells an average, which a read-only rating keeps', async () => {
    const { model } = mountForm('<Rating name="score" label="Score" readonly clearable />', { score: '3.70' })
    await radio('1 of 5').click()
    await press('{ArrowRight}{Delete}')
    expect([model.score, fills()[3]]).toEqual(['3.70', '70%'])
    await expect.element(radio('1 of 5')).toHaveAccessibleDescription('3.7 of 5')
  })
})

test('Segmented has the keys of a radio group, and passes over a disabled segment', async () => {
  const options = ['Day', { value: 'Week', label: 'Week', disabled: true }, 'Month']
  const { model } = mountForm(
    '<Segmented name="by" label="By" :options />',
    { by: 'Day' },
    { scope: { options } },
  )
  await press('{Tab}{ArrowRight}')
  expect([model.by, sent()]).toEqual(['Month', [['by', 'Month']]])
})

test('ToggleButton tells its state, holds its own values and does not submit', async () => {
  const template = `<ToggleButton name="a" label="Bold" true-value="Y" false-value="N" /><ToggleButton name="b" label="Kept" readonly />`
  const { model, save } = mountForm(template, { a: 'N', b: true })
  await press('{Tab}{Enter}{Tab} ')
  await expect.element(button('Bold')).toHaveAttribute('aria-pressed', 'true')
  expect([{ ...model }, sent().flat(), save.mock.calls]).toEqual([
    { a: 'Y', b: true },
    ['a', 'Y', 'b', 'on'],
    [],
  ])
})

describe('ColorPicker', () => {
  test('writes typed text in its format, and explains what it cannot take', async () => {
    const { model } = mountForm('<ColorPicker name="c" label="Colour" format="rgb" />', { c: '#ABC' })
    await enter('c', 'hsl(120, 100%, 50%)')
    expect(model.c).toBe('rgb(0, 255, 0)')
    await enter('c', '#ff000080')
    expect(messages()).toEqual(['Enter a colour without transparency.'])
    await paste('c', 'rgb(300, 0, 0)')
    expect([messages(), model.c]).toEqual([['Enter a colour such as rgb(13, 110, 253).'], 'rgb(0, 255, 0)'])
  })

  test('names a swatch that it cannot read, and offers the others', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { model } = mountForm(`<ColorPicker name="c" label="Colour" :swatches="['red', '#198754']" />`, {
      c: null,
    })
    await press('{Tab}{ArrowDown}')
    await button('#198754').click()
    expect([model.c, logged.mock.calls]).toEqual(['#198754', [[expect.stringContaining('"red"')]]])
    logged.mockRestore()
  })

  test('keeps hue and opacity on the way through black, and takes a swatch', async () => {
    const { model } = mountForm(
      `<ColorPicker name="c" label="Colour" alpha :swatches="[{ value: '#198754', label: 'Green' }]" />`,
      { c: '#0000ff80' },
    )
    await press('{Tab}{ArrowDown}')
    const area = page.getByRole('slider', { name: 'Saturation and brightness' })
    await expect.element(area).toHaveFocus()
    await press('{PageDown>10/}')
    expect(model.c).toBe('#00000080')
    await press('{PageUp>10/}')
    expect(model.c).toBe('#0000ff80')
    await area.click()
    expect(model.c).toMatch(/^#(3f|40)\1(7f|80)80$/)
    expect(await axeViolations()).toEqual([])
    await button('Green').click()
    await press('{Escape}')
    expect([model.c, document.activeElement]).toEqual(['#198754', input('c')])
  })
})

test('all hydrate, and pass axe while they show a message', async () => {
  const { container, warnings } = await hydrate({
    components,
    template: `<InputText label="Phone" mask="##-##" model-value="1234" error="No" />
      <InputOtp label="Code" model-value="12" required error="No" />
      <Rating label="Score" half :model-value="2.2" required error="No" />
      <Segmented label="By" :options="['a', 'b']" model-value="a" required error="No" />
      <ToggleButton label="Bold" :model-value="true" required error="No" />
      <ColorPicker label="Colour" model-value="#123456" required error="No" />`,
  })
  await expect.poll(() => container.querySelector('input').value).toBe('12-34')
  expect([warnings, await axeViolations()]).toEqual([[], []])
})
