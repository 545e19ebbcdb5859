import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { axeViolations, hydrate } from '../../../../../../tests/testing/browser.ts'
import { components, input, press, settled } from '../testing/mount-form.ts'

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

async function hydrateWith(fields, values, beforeHydration) {
  const model = reactive(values)
  const template = `<ValidateForm :model="model">${fields}</ValidateForm>`
  await hydrate({ components, setup: () => ({ model }), template }, { beforeHydration })
  await settled()
  return model
}
const boxes = () => [...document.querySelectorAll('[type=checkbox], [type=radio]')]

test('a file that is chosen before hydration reaches the model', async () => {
  const model = await hydrateWith('<Upload name="file" />', { file: null }, () => {
    const chosen = new DataTransfer()
    chosen.items.add(new File(['a'], 'a.txt'))
    document.querySelector('[type=file]').files = chosen.files
  })
  expect(model.file.name).toBe('a.txt')
})

test('hydration keeps stored values that the browser tidies, and a slider that was moved', async () => {
  const stored = { text: 'one\ntwo', email: ' a@b.c ', offScale: 7, empty: null }
  const fields = `<InputText name="text" /><InputText name="email" type="email" />
    <Slider name="offScale" :step="5" /><Slider name="empty" /><Slider name="moved" />`
  const model = await hydrateWith(fields, { ...stored, moved: 1 }, () => (input('moved').value = '9'))
  expect(model).toEqual({ ...stored, moved: 9 })
})

test('read-only boxes that are clicked before hydration go back', async () => {
  const fields = `<Checkbox name="box" readonly /><RadioList name="radio" readonly :options="[1, 2]" />`
  const model = await hydrateWith(fields, { box: false, radio: 1 }, () =>
    boxes().forEach((box) => box.click()),
  )
  expect([model, boxes().map(({ checked }) => checked)]).toEqual([
    { box: false, radio: 1 },
    [false, true, false],
  ])
})

test('every early tick counts once, with v-model and in a row', async () => {
  const fields = `<CheckboxList v-model="model.list" :options="[1, 2]" />
    <FieldArray v-slot="{ name }" name="rows"><CheckboxList :name="name + '.list'" :options="[1, 2]" /></FieldArray>
    <RadioList name="radio" :options="[1, 2]" />`
  const values = { list: [], rows: [{ list: [1] }], radio: 1 }
  const model = await hydrateWith(fields, values, () => boxes().forEach((box) => box.click()))
  expect(model).toEqual({ list: [1, 2], rows: [{ list: [2] }], radio: 2 })
})

test.each([
  ['a\r\nb\rc', 'a\nb\nc'],
  ['\r\na', '\na'],
])('%j hydrates, and stays as it is in the model', async (text, shown) => {
  const model = reactive({ text })
  const template = `<ValidateForm :model="model"><Textarea name="text" :max-length="9" /><InputText name="text" /><Display name="text" /></ValidateForm>`
  const { container, warnings } = await hydrate({ components, setup: () => ({ model }), template })
  expect([warnings, input('text').value, model.text]).toEqual([[], shown, text])
  expect(container.querySelector('.sv-count').textContent).toBe(`${text.length} / 9`)
})
