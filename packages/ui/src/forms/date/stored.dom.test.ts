import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, reactive } from 'vue'
import {
  ConfigProvider,
  DateTimePicker,
  Display,
  InputNumber,
  range,
  TimePicker,
  ValidateForm,
} from '../../index.ts'

function mountInput(input, stored, props) {
  const model = reactive({ a: stored })
  const field = () => h(ValidateForm, { model }, () => h(input, { name: 'a', ...props }))
  const wrapper = mount(ConfigProvider, {
    props: { timeZone: 'Asia/Tokyo', locale: 'en-GB' },
    slots: { default: field },
  })
  const { form } = wrapper.findComponent(ValidateForm).vm.$.exposed
  return { model, form, wrapper, text: () => wrapper.get('input').element.value }
}

async function expectEdit(input, props, stored, shown, typed, edited) {
  const { model, form, wrapper, text } = mountInput(input, stored, props)
  expect([text(), await form.submit(), model.a]).toEqual([shown, true, stored])
  await wrapper.get('input').setValue(typed)
  expect([await form.submit(), model.a]).toEqual([true, edited])
}

test.each([
  ['2025-01-31 14:30:00', '31/01/2025 14:30', '2025-07-01 09:00:00'],
  ['2025-01-31T14:30:05.1234567', '31/01/2025 14:30:05', '2025-07-01T09:00:00.0000000'],
  ['2025-01-31T14:30:00.000000Z', '31/01/2025 23:30', '2025-07-01T00:00:00.000000Z'],
  ['2025-01-31 14:30:00+01', '31/01/2025 22:30', '2025-07-01 01:00:00+01'],
  ['2025-01-31 14:30:00 -0500', '01/02/2025 04:30', '2025-06-30 19:00:00 -0500'],
  ['2025-01-31 14:30:00 UTC', '31/01/2025 23:30', '2025-07-01 00:00:00 UTC'],
  ['2025-01-31T14:30+01:00[Europe/Berlin]', '31/01/2025 22:30', '2025-07-01T02:00+02:00[Europe/Berlin]'],
  ['0001-01-01T00:00:00', '01/01/0001 00:00', '2025-07-01T09:00:00'],
  ['9999-12-31T23:59:59Z', '31/12/9999 23:59:59', '2025-07-01T00:00:00Z'],
  [new Date('2025-01-31T14:30Z'), '31/01/2025 23:30', new Date('2025-07-01T00:00Z')],
])('%s passes untouched, and an edit keeps its form', (stored, shown, edited) =>
  expectEdit(
    DateTimePicker,
    { mode: 'datetime', rules: [range({ min: '0001-01-01' })] },
    stored,
    shown,
    '1/7/2025 9:00',
    edited,
  ),
)

test.each([
  [{ timeZone: 'UTC' }, '2025-01-31T00:00:00.000Z', '31/01/2025', '2025-07-01T00:00:00.000Z'],
  [{ timeZone: 'UTC', valueType: 'date' }, null, '', new Date('2025-07-01')],
  [{ valueLike: '2000-01-01 00:00:00' }, null, '', '2025-07-01 00:00:00'],
  [{ mode: 'month' }, '2025-01-01', '01/2025', '2025-07-01'],
])('a day with %j', (props, stored, shown, edited) =>
  expectEdit(DateTimePicker, props, stored, shown, props.mode ? '7/2025' : '1/7/2025', edited),
)

test.each([
  [{}, '14:30:05.123456', '14:30:05', '09:00:00.000000'],
  [{}, '14:30:00+01', '14:30', '09:00:00+01'],
  [{}, '1970-01-01T14:30:00.000Z', '14:30', '1970-01-01T09:00:00.000Z'],
  [{ timeZone: 'Asia/Tokyo' }, '2025-01-31T14:30:00Z', '23:30', '2025-01-31T00:00:00Z'],
])('with %j, the time %s', (props, stored, shown, edited) =>
  expectEdit(TimePicker, { ...props, min: '08:00:00' }, stored, shown, '9:00', edited),
)

test.each([
  [
    { exact: true },
    '12345678901234567890.10',
    '12,345,678,901,234,567,890.1',
    '99999999999999999999.5',
    '99999999999999999999.50',
  ],
  [{ precision: 2 }, 1.239, '1.239', '2.675', 2.68],
  [{ precision: 1, percent: true, exact: true }, '0.5', '50.0%', '12.35', '0.124'],
  [{ rules: [range({ min: '9.50', max: '100.00' })] }, '12.50', '12.5', '20', 20],
])('with %j, the number %s', (props, ...rest) => expectEdit(InputNumber, props, ...rest))

test('money is neither shown nor sent with binary dust', async () => {
  const { model, form, text } = mountInput(InputNumber, 0.1 + 0.2, { currency: 'GBP' })
  expect([text(), await form.submit(), model.a]).toEqual(['£0.30', true, 0.3])
})

test('a time that the clocks skip is refused', async () => {
  const { form, wrapper } = mountInput(DateTimePicker, new Date(0), {
    mode: 'datetime',
    timeZone: 'Europe/Berlin',
  })
  await wrapper.get('input').setValue('30/3/2025 2:30')
  expect([await form.submit(), form.errors[0].message]).toEqual([false, expect.stringContaining('clocks')])
})

test('Display follows the configured zone, or its own', () => {
  const shown = (props) => mountInput(Display, '2025-01-31T20:00:00Z', props).wrapper.get('output').text()
  expect([shown(), shown({ timeZone: 'UTC', type: 'date' })]).toEqual(['1 Feb 2025, 05:00', '31 Jan 2025'])
})
