import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import EditorForm from '../../editor/EditorForm.vue'
import InputText from '../../input/InputText.vue'
import ValidateForm from './ValidateForm.vue'

const renderForm = (model, content) =>
  renderToString(createSSRApp({ render: () => h(ValidateForm, { model }, content) }))

test('a form renders its values without a DOM', async () => {
  const model = { name: '<Ada>', total: 1234.5, due: '2025-03-01', at: '14:30', plan: 2, paid: true }
  const overrides = { plan: { lookup: () => [{ value: 2, label: 'Team' }] } }
  const html = await renderForm(model, () => h(EditorForm, { overrides }))
  const values = Array.from(html.matchAll(/ value="(.*?)"/g), ([, value]) => value)
  expect(values).toEqual(['&lt;Ada&gt;', '1,234.5', '03/01/2025', '2:30 PM', 'Team'])
  expect(html).toContain(' checked')
})

test('an input whose name would reach a prototype is refused', async () => {
  const app = createSSRApp({ render: () => h(InputText, { name: '__proto__.x' }) })
  app.config.warnHandler = () => {}
  await expect(renderToString(app)).rejects.toThrow('may not contain "__proto__"')
})
