import { mount } from '@vue/test-utils'
import { afterEach, expect, test, vi } from 'vitest'
import { range } from '@strapvue/data/rules/rules.ts'
import DateTimePicker from './DateTimePicker.vue'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['America/Los_Angeles', 480],
  ['Asia/Tokyo', -540],
])('a day is the same day in %s', async (zone, offset) => {
  vi.stubEnv('TZ', zone)
  expect(new Date(0).getTimezoneOffset()).toBe(offset)
  const picker = mount(DateTimePicker, { props: { modelValue: '2025-03-01' }, attachTo: document.body })
  expect(picker.get('input').element.value).toBe('03/01/2025')
  await picker.get('input').trigger('click')
  await vi.dynamicImportSettled()
  await expect.poll(() => picker.find('[aria-selected=true]').exists(), { timeout: 20_000 }).toBe(true)
  expect(picker.get('[aria-selected=true]').attributes('aria-label')).toBe('Saturday, March 1, 2025')
  await picker.get('[aria-label="Wednesday, March 5, 2025"]').trigger('click')
  expect(JSON.stringify(picker.emitted('update:modelValue'))).toBe('[["2025-03-05"]]')
  picker.unmount()
})

test.each([
  ['Asia/Tokyo', '01/02/2025', false],
  ['America/New_York', '01/01/2025', true],
])('a rule judges the day that a picker in %s shows', async (timeZone, shown, passes) => {
  const props = { modelValue: '2025-01-01T20:00:00Z', timeZone, rules: [range({ max: '2025-01-01' })] }
  const picker = mount(DateTimePicker, { props })
  expect([picker.get('input').element.value, await picker.vm.validate()]).toEqual([shown, passes])
})
