import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { axeViolations } from '../../../../../../tests/testing/browser.ts'
import { button, enter, input, messageOf, messages, mountForm, type } from '../testing/mount-form.ts'

const list = (path, attrs = '') =>
  `<FieldArray name="rows" label="Rows" ${attrs} v-slot="{ name }"><InputText :name="name + '${path}'" label="Text" required /></FieldArray>`

test.each([
  ['objects', '.text', (text) => ({ text })],
  ['plain values', '', (text) => text],
])('removing the invalid row of %s takes its error along', async (_, path, row) => {
  const { form, model } = mountForm(
    list(path, ':new-item="blank"'),
    { rows: ['a', '', 'c'].map(row) },
    { scope: { blank: () => row(null) } },
  )
  await form.submit()
  expect(messages()).toHaveLength(1)
  await button('Remove Row 2').click()
  await expect.element(input(`rows.1${path}`)).toHaveFocus()
  await button('Add').click()
  await expect.element(input(`rows.2${path}`)).toHaveFocus()
  expect([model.rows, messages()]).toEqual([['a', 'c', null].map(row), []])
})

test("a moved row keeps its server message, its unreadable text and the button's focus", async () => {
  const fields = `<FieldArray name="rows" reorderable v-slot="{ name }">
    <InputText :name="name + '.text'" label="Text" /><InputNumber :name="name + '.n'" label="N" /></FieldArray>`
  const { form, model } = mountForm(fields, {
    rows: [
      { text: 'a', n: 1 },
      { text: 'b', n: 2 },
      { text: 'c', n: 3 },
    ],
  })
  await enter('rows.0.n', 'junk')
  form.setError('rows[0].text', 'Sold out')
  await button('Move Row 1 down').click()
  expect(model.rows.map(({ text }) => text)).toEqual(['b', 'a', 'c'])
  expect([messageOf('rows.0.text'), messageOf('rows.1.text'), input('rows.1.n').value]).toEqual([
    undefined,
    'Sold out',
    'junk',
  ])
  await expect.element(button('Move Row 2 down')).toHaveFocus()
  expect(await axeViolations()).toEqual([])
})

test('too few rows block the submit, and the most stop the button', async () => {
  const { form } = mountForm(list('.text', ':min-items="1" :max-items="1"'), { rows: [] })
  expect([await form.submit(), messages()]).toEqual([false, ['At least 1 item is needed.']])
  await button('Add').click()
  await expect.element(button('Add')).toBeDisabled()
})

test('with a row key, fresh copies of the rows keep their inputs', async () => {
  const { model } = mountForm(list('.text', 'row-key="id"'), {
    rows: [
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ],
  })
  const second = input('rows.1.text')
  model.rows = [{ id: 2, text: 'c' }]
  await expect.poll(() => [input('rows.0.text') === second, second.value]).toEqual([true, 'c'])
})

test('a frozen row keeps the focus while it is typed in', async () => {
  const { model } = mountForm(list('.text'), { rows: Object.freeze([Object.freeze({ text: '' })]) })
  await type('rows.0.text', 'abc')
  expect(model.rows).toEqual([{ text: 'abc' }])
})

test('as a table it has one line of headings, and the summary names the row', async () => {
  const fields = `<ErrorSummary /><FieldArray name="rows" label="Lines" :columns="[{ label: 'Text', width: 3 }, 'Count']">
    <template #default="{ name }"><InputText :name="name + '.text'" label="Text" required /><InputNumber :name="name + '.n'" label="Count" /></template>
    <template #totals>Sum</template></FieldArray>`
  const { form } = mountForm(fields, { rows: [{ text: 'a' }, {}] })
  await form.submit()
  await expect.element(page.getByRole('link', { name: /^Text \(Lines, Row 2\): / })).toBeVisible()
  const left = (element) => Math.round(element.getBoundingClientRect().left)
  expect([...document.querySelectorAll('.sv-array-head span')].map(left)).toEqual(
    ['rows.1.text', 'rows.1.n'].map((name) => left(input(name).closest('.sv-field'))),
  )
  expect([...document.querySelectorAll('.sv-array-row label')].map(({ offsetWidth }) => offsetWidth)).toEqual(
    [1, 1, 1, 1],
  )
  expect(await axeViolations()).toEqual([])
})
