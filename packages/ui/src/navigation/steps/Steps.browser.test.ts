import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { ref } from 'vue'
import { axeViolations, hydrate } from '../../../../../tests/testing/browser.ts'
import {
  button,
  components,
  input,
  messages,
  mountForm,
  press,
  type,
} from '../../forms/form/testing/mount-form.ts'
import { doubleClick, show } from '../../foundation/testing/show.ts'

const steps = (extra) => [
  { value: 'one', label: 'One', ...extra },
  { value: 'two', label: 'Two' },
  { value: 'three', label: 'Three' },
]
const WIZARD = `<Steps :items="items" @finish="finished">
  <template #one><InputText name="a" label="A" required /></template>
  <template #two><InputText name="b" label="B" required /></template>
  <template #three>Ready</template></Steps>`
const shown = () => document.querySelector('.sv-step-panel:not([hidden])').ariaLabel

function mountWizard(model, extra) {
  const finished = vi.fn()
  return { finished, ...mountForm(WIZARD, model, { scope: { items: steps(extra), finished } }) }
}

test('Enter checks only the step on show, and the last one submits', async () => {
  const { save, finished } = mountWizard({})
  await type('a', '{Enter}')
  await expect.poll(messages).toHaveLength(1)
  await press('x{Enter}')
  await expect.element(page.getByRole('group', { name: 'Two' })).toHaveFocus()
  expect([messages(), save.mock.calls, await axeViolations()]).toEqual([[], [], []])
  await press('{Tab}y{Enter}')
  await button('Finish').click()
  await expect.poll(() => finished.mock.calls.length).toBe(1)
  expect(save.mock.calls).toEqual([[{ a: 'x', b: 'y' }]])
})

test('a jump stops at the first step that fails, and going back needs no check', async () => {
  mountWizard({ a: 'x' })
  await page.getByRole('button', { name: '3 Three' }).click()
  await expect.element(input('b')).toHaveFocus()
  await button('Back').click()
  await expect.poll(shown).toBe('One')
})

test("a server's message brings its step back", async () => {
  const { form } = mountWizard({ a: 'x', b: 'y' })
  await page.getByRole('button', { name: '3 Three' }).click()
  await expect.poll(shown).toBe('Three')
  form.setErrors({ a: 'Taken' })
  await expect.element(input('a')).toHaveFocus()
})

test('beforeNext can refuse', async () => {
  const beforeNext = vi.fn().mockResolvedValueOnce(false)
  mountWizard({ a: 'x' }, { beforeNext })
  await button('Next').click()
  await expect.poll(() => beforeNext.mock.calls.length).toBe(1)
  expect(shown()).toBe('One')
  await button('Next').click()
  await expect.poll(shown).toBe('Two')
})

test('it hydrates, also without a form', async () => {
  const { warnings } = await hydrate({
    components,
    setup: () => ({ items: steps(), finished() {} }),
    template: WIZARD,
  })
  expect([warnings, shown()]).toEqual([[], 'One'])
})

test('a double click on Next does not finish', async () => {
  const finished = vi.fn()
  show('<SvSteps :items="items" @finish="finished" />', { items: steps().slice(0, 2), finished })
  await doubleClick(button('Next'))
  expect([shown(), finished.mock.calls]).toEqual(['Two', []])
})

test.each([
  ['no form', 'div', 0],
  ['a plain form', 'form', 1],
])('in %s and without its buttons, Enter moves on and then finishes', async (_, tag, submits) => {
  const [finished, submitted] = [vi.fn(), vi.fn()]
  show(
    `<${tag} @submit.prevent="submitted"><SvSteps :items="items" :controls="false" @finish="finished">
      <template #one><input aria-label="A"></template><template #two><input aria-label="B" required></template></SvSteps></${tag}>`,
    { items: steps().slice(0, 2), finished, submitted },
  )
  await page.getByLabelText('A').click()
  await press('{Enter}')
  await expect.poll(shown).toBe('Two')
  await page.getByLabelText('B').click()
  await press(submits ? '{Enter}x{Enter}' : '{Enter}')
  await expect.poll(() => [finished, submitted].map(({ mock }) => mock.calls.length)).toEqual([1, submits])
})

test.each([true, false])(
  'a late %s from beforeNext does not undo the step that the app set',
  async (verdict) => {
    const [answer, step] = [Promise.withResolvers(), ref('one')]
    show('<SvSteps v-model="step" :items="items" />', {
      step,
      items: steps({ beforeNext: () => answer.promise }),
    })
    await page.getByRole('button', { name: 'Next' }).click()
    step.value = 'three'
    await expect.element(page.getByRole('button', { name: 'Finish' })).toBeVisible()
    answer.resolve(verdict)
    await new Promise((resolve) => setTimeout(resolve))
    expect(step.value).toBe('three')
  },
)

test('many steps in little room are all in view, with a readable label', () => {
  const items = [...'abcdefghi'].map((value) => ({ value, label: 'Delivery' }))
  show('<div style="width: 340px"><SvSteps :items="items" /></div>', { items })
  const list = document.querySelector('.sv-step-list')
  expect(list.scrollWidth).toBe(list.clientWidth)
  expect(list.querySelector('.sv-step-text').offsetHeight).toBeLessThan(30)
})
