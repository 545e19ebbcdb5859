import { expect, onTestFinished, test } from 'vitest'
import { page } from 'vitest/browser'
import { render } from '../../../../tests/testing/browser.ts'
import { useToast } from './useToast.ts'

test('shows the message of an Error', async () => {
  let toast
  render({
    setup() {
      toast = useToast()
      return () => null
    },
  })
  onTestFinished(toast.show(new Error('The printer is offline.')))
  await expect.element(page.getByText('The printer is offline.').first()).toBeVisible()
})
