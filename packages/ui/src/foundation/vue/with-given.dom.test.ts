import { mount } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { h, reactive } from 'vue'
import { ConfigProvider, EditorForm, useConfig, ValidateForm } from '../../index.ts'

test('a message that is undefined keeps the surrounding one', () => {
  let config
  const Reader = { setup: () => ((config = useConfig()), () => null) }
  const provider = (close, child) => h(ConfigProvider, { messages: { common: { close } } }, () => child)
  mount(() => provider('Schließen', provider(undefined, h(Reader))))
  expect(config.messages.common.close).toBe('Schließen')
})

test("a component's prop that is undefined keeps the item's own setting", () => {
  const items = [{ field: 'code', componentProps: { name: undefined } }]
  const model = reactive({ code: 'A' })
  const form = mount(() => h(ValidateForm, { model }, () => h(EditorForm, { items })))
  return expect.poll(() => form.find('input').element.value).toBe('A')
})
