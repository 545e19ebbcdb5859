import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import { components, input, press } from '../testing/mount-form.ts'

const FIELDS = {
  InputText: ['text', 'type="password"'],
  Textarea: ['two\nlines', ':max-length="20"'],
  InputNumber: [1234.5, 'currency="EUR" controls'],
  Select: [['a'], `multiple :options="['a', 'b']"`],
  AutoComplete: ['a'],
  Checkbox: [true],
  Switch: [false],
  CheckboxList: [['a'], `:options="['a', 'b']"`],
  RadioList: ['b', `:options="['a', 'b']"`],
  Slider: [3],
  DateTimePicker: ['2025-03-01T14:30', 'mode="datetime"'],
  DateRangePicker: [['2025-03-01', '2025-03-09']],
  TimePicker: ['14:30'],
  Display: ['2025-03-01T14:30'],
  Upload: [{ name: 'a.pdf', size: 1200 }],
}
const values = () => Object.fromEntries(Object.entries(FIELDS).map(([name, [value]]) => [name, value]))
const inputs = Object.entries(FIELDS).map(
  ([name, [, attrs = '']]) => `<${name} name="${name}" label="${name}" hint="Hint" required ${attrs} />`,
)

test('every input and a table hydrate, with unique ids and labels that point at their own control', async () => {
  const form = `<ValidateForm :model="model">${inputs.join('')}</ValidateForm>`
  const table = `<Table :columns="[{ field: 'id' }]" :items="[{ id: 1 }]" row-key="id" selectable searchable />`
  const template = `<div>${form}${form}<EditorForm :model="other" />${table}</div>`
  const setup = () => ({ model: reactive(values()), other: reactive({ name: 'x', age: 3 }) })
  const { container, warnings } = await hydrate({ components, setup, template })
  expect(warnings).toEqual([])
  const ids = [...container.querySelectorAll('[id]')].map(({ id }) => id)
  expect(new Set(ids).size).toBe(ids.length)
  const labels = [...container.querySelectorAll('label[for]')]
  expect(labels.length).toBeGreaterThan(20)
  expect(
    labels.filter((label) => label.control?.closest('.sv-field') !== label.closest('.sv-field')),
  ).toEqual([])
  expect(await axeViolations()).toEqual([])
})

test('what is entered before hydration reaches the model, and an early Enter goes nowhere', async () => {
  const model = reactive({ name: '', count: 1, note: '', agreed: false, due: null })
  const template = `<ValidateForm :model="model"><InputText name="name" /><InputNumber name="count" /><Textarea name="note" />
    <Checkbox name="agreed" /><DateTimePicker name="due" /><button>Save</button></ValidateForm>`
  const address = location.href
  const { warnings } = await hydrate(
    { components, setup: () => ({ model }), template },
    {
      async beforeHydration() {
        input('count').value = '42'
        input('note').value = 'early'
        input('due').value = '3/5/2025'
        input('agreed').click()
        input('name').focus()
        await press('Ada{Enter}')
      },
    },
  )
  await press('!')
  expect(model).toEqual({ name: 'Ada!', count: 42, note: 'early', agreed: true, due: '2025-03-05' })
  expect([location.href, warnings]).toEqual([address, []])
})
