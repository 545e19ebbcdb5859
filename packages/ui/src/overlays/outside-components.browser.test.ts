import { createPinia, defineStore } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { createApp, h, inject } from 'vue'
import { configureApp, useConfirm, useDialog, useToast } from '../index.ts'
import de from '../locale/de/index.ts'

function startApp(setup = () => {}) {
  const warn = vi.spyOn(console, 'warn')
  const app = createApp({ setup: () => (setup(), () => null) })
    .use(createPinia())
    .provide('tenant', 'North')
  configureApp(app, { locale: 'de', messages: de })
  app.mount(document.createElement('div'))
  onTestFinished(() => {
    app.unmount()
    expect([warn.mock.calls, document.querySelector('.sv-toasts')]).toEqual([[], null])
    warn.mockRestore()
  })
  return app
}

test("a plugin's toast shares the stack with a component's", async () => {
  const app = startApp(() => useToast().success('Saved'))
  app.runWithContext(useToast).error('Signed out')
  await expect.poll(() => document.querySelectorAll('.sv-toast').length).toBe(2)
  expect(document.querySelectorAll('.sv-toast-stack')).toHaveLength(1)
})

test.each([
  ['a setup store', () => ({ ask: useConfirm() })],
  ['an action', { actions: { ask: (title) => useConfirm()(title) } }],
])("%s asks in the app's language", async (_, definition) => {
  startApp()
  const answer = defineStore('session', definition)().ask('Abmelden?')
  await page.getByRole('button', { name: 'Abbrechen' }).click()
  expect(await answer).toBe(false)
})

test("a dialog from plain code sees the app's plugins", async () => {
  startApp()
  const Content = {
    emits: ['close'],
    setup: (_, { emit }) =>
      (
        (tenant) => () =>
          h('button', { onClick: () => emit('close', tenant) }, 'Take')
      )(inject('tenant')),
  }
  const answer = useDialog().open(Content, { title: 'Tenant' })
  await page.getByRole('button', { name: 'Take' }).click()
  expect(await answer).toBe('North')
})
