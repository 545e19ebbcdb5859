import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h, KeepAlive, nextTick, ref } from 'vue'
import { render } from '../../../../../tests/testing/browser.ts'
import { Layout, Steps, Textarea } from '../../index.ts'

const items = Array.from({ length: 40 }, (_, step) => ({ value: `s${step}`, label: `Step ${step}` }))
const tall = () => h('div', { style: 'height: 3000px; flex: none' })

test.each([
  ['.sv-layout-sidebar', 'scrollTop', () => h(Layout, { nested: true }, { sidebar: tall })],
  ['textarea', 'scrollTop', () => h(Textarea, { label: 'Note', modelValue: 'line\n'.repeat(80) })],
  ['.sv-step-list', 'scrollLeft', () => h(Steps, { items })],
])('%s comes back from KeepAlive where it was scrolled to', async (selector, side, draw) => {
  await page.viewport(1100, 700)
  const shown = ref(true)
  const Page = { render: draw }
  render(() => h('div', [h(KeepAlive, [shown.value ? h(Page) : null])]))
  const box = document.querySelector(selector)
  box[side] = 200
  await new Promise((resolve) => box.addEventListener('scroll', resolve))

  shown.value = false
  await nextTick()
  shown.value = true
  await nextTick()
  expect(box[side]).toBe(200)
})
