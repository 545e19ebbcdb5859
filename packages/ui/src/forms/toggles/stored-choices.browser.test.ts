import { expect, test } from 'vitest'
import { input, messages, mountForm } from '../form/testing/mount-form.ts'

test.each([
  ['0', false],
  ['f', false],
  ['False', false],
  ['N', false],
  ['1', true],
  ['t', true],
  [2, true],
])('a box that holds %j is ticked: %s', (value, isTicked) => {
  mountForm('<Checkbox name="a" /><Switch name="b" />', { a: value, b: value })
  expect([input('a').checked, input('b').checked]).toEqual([isTicked, isTicked])
})

test.each([
  ['RadioList', 'gone', 'x'],
  ['CheckboxList', ['gone'], ['gone', 'x']],
])('a required %s demands a choice that is on the screen', async (tag, unseen, seen) => {
  const { form, model } = mountForm(
    `<${tag} name="a" required :options="['x']" /><${tag} name="optional" :options="['x']" />`,
    { a: unseen, optional: unseen },
  )
  expect([await form.submit(), messages()]).toEqual([false, ['Choose one of the options.']])
  model.a = seen
  expect([await form.submit(), model.optional]).toEqual([true, unseen])
})
