import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { nextTick, onMounted, ref } from 'vue'
import { button, show } from '../foundation/testing/show.ts'
import { useConfirm, useDialog } from './index.ts'

const modal = () => document.querySelector(':modal')

function showCaller(template) {
  const caller = { here: ref(true) }
  const Page = {
    setup: () => void Object.assign(caller, { confirm: useConfirm(), dialog: useDialog() }),
    template: '<p>Page</p>',
  }
  show(template, { here: caller.here }, { components: { Page } })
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
