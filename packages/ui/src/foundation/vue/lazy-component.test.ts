import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { lazyComponent } from './lazy-component.ts'

test('draws the default export of an import that is a plain object', async () => {
  const part = lazyComponent(async () => ({ default: { render: () => h('p', 'Here') } }))
  expect(await renderToString(createSSRApp(part))).toBe('<p>Here</p>')
})
