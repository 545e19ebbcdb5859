import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { defineAsyncComponent, nextTick, onMounted, ref } from 'vue'
import { button, show } from '../foundation/testing/show.ts'
import { useConfirm, useDialog } from './index.ts'

const modal = () => document.querySelector(':modal')

function showCaller(template, plugins) {
  const caller = { here: ref(true) }
  const Page = {
    setup: () => void Object.assign(caller, { confirm: useConfirm(), dialog: useDialog() }),
    template: '<p>Page</p>',
  }
  show(template, { here: caller.here }, { components: { Page }, plugins })
  return caller
}
const KEPT = '<KeepAlive><Page v-if="here" /></KeepAlive>'

test('a dialog from code goes and comes back with its kept page, and what was typed stays', async () => {
  const { here, dialog } = showCaller(KEPT)
  void dialog.open({ template: '<input aria-label="Note">' }, { title: 'Edit' })
  await page.getByLabelText('Note').fill('kept')
  here.value = false
  await expect.poll(modal).toBeNull()
  await expect.element(page.getByText('Edit')).not.toBeVisible()
  here.value = true
  await expect.poll(() => modal()?.querySelector('input').value).toBe('kept')
})

test('what a hidden page asks is shown', async () => {
  const { here, confirm } = showCaller(KEPT)
  here.value = false
  await nextTick()
  const answer = confirm({ confirmLabel: 'Yes' })
  await button('Yes').click()
  expect(await answer).toBe(true)
})

test("what a dialog's content asks on mounting is above that dialog", async () => {
  const Content = {
    setup() {
      const confirm = useConfirm()
      onMounted(() => confirm({ confirmLabel: 'Restore' }))
    },
    template: '<input aria-label="Note">',
  }
  show('<SvDialog open title="Edit"><Content /></SvDialog>', {}, { components: { Content } })
  await expect.element(button('Restore')).toHaveFocus()
})

test.each([
  ['resolve', true],
  ['reject', 'Locked'],
])('an action that outlives its caller still decides the answer: %s', async (end, outcome) => {
  const { here, confirm } = showCaller('<Page v-if="here" />')
  const work = Promise.withResolvers()
  const answer = confirm({ action: () => ((here.value = false), work.promise) }).catch((error) => error)
  await userEvent.keyboard('{Enter}')
  await expect.poll(modal).toBeNull()
  work[end]('Locked')
  expect(await answer).toBe(outcome)
})

function openLazily(options) {
  const onError = vi.fn()
  const { dialog } = showCaller('<Page />', [(app) => (app.config.errorHandler = onError)])
  void dialog.open(defineAsyncComponent(options), { title: 'Edit' })
  return onError
}

test('content that fails to load says so, tells the app, and can be tried again', async () => {
  const loader = vi
    .fn()
    .mockRejectedValueOnce(new Error('Offline'))
    .mockResolvedValue({ template: '<p>Form</p>' })
  const onError = openLazily({ loader })
  await expect.element(page.getByRole('alert')).toHaveTextContent('This could not be shown.')
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['Offline'])
  await button('Try again').click()
  await expect.element(page.getByText('Form')).toBeVisible()
})

test("a lazy component's own errorComponent is shown instead", async () => {
  openLazily({
    loader: () => Promise.reject(new Error('Offline')),
    errorComponent: { template: '<p>Own</p>' },
  })
  await expect.element(page.getByText('Own')).toBeVisible()
  expect(page.getByRole('alert').query()).toBeNull()
})

test('an action that gives a failed response has failed', async () => {
  const { confirm } = showCaller('<Page />')
  const answer = confirm({ confirmLabel: 'Yes', action: async () => new Response(null, { status: 500 }) })
  await button('Yes').click()
  await expect.element(page.getByRole('alert')).toHaveTextContent('HTTP 500')
  await button('Cancel').click()
  expect(await answer).toBe(false)
})
