import { expect, test } from 'vitest'
import { input, messages, mountForm } from '../form/testing/mount-form.ts'

test.each([
  ['0', false],
  ['f', false],
  ['False', false],
  ['N', false],
  ['N ', false],
  [' ', false],
  [{ type: 'Buffer', data: [0] }, false],
  [new Uint8Array([0]), false],
  [{ type: 'Buffer', data: [1] }, true],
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

test.each([
  [1, 0, true, true],
  [1, 0, false, false],
  ['Y', 'N', 'y', true],
  [0, 1, false, true],
  [0, 1, null, false],
  ['open', 'shut', 'open  ', true],
  ['A', 'a', 'a', false],
])('a box for %j and %j that holds %j is ticked: %s', (on, off, a, isTicked) => {
  mountForm('<Checkbox name="a" :true-value="on" :false-value="off" />', { a }, { scope: { on, off } })
  expect(input('a').checked).toBe(isTicked)
})
