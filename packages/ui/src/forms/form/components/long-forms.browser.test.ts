import { expect, test } from 'vitest'
import { clickSave, input, messages, mountForm } from '../testing/mount-form.ts'

test('a field far down a long form is checked, focused and brought into view, with room for its ring', async () => {
  mountForm('<InputText v-for="n in 200" :name="`f${n}`" :label="`F${n}`" :required="n === 120" />')
  const skipsOffScreen = (name) => getComputedStyle(input(name).parentElement).contentVisibility === 'auto'
  expect([skipsOffScreen('f1'), skipsOffScreen('f120')]).toEqual([false, true])
  await clickSave()
  await expect.element(input('f120')).toHaveFocus()
  await expect.element(input('f120')).toBeInViewport()
  expect([messages().length, skipsOffScreen('f120')]).toEqual([1, false])
})

test.each(['sm', 'md', 'lg'])('containment leaves an input of size %s as high as it was', (size) => {
  mountForm(`<InputText name="a" label="A" size="${size}" /><InputText name="b" size="${size}" />`)
  expect(['a', 'b'].map((name) => getComputedStyle(input(name)).contain)).toEqual(['size layout', 'none'])
  expect(input('a').offsetHeight).toBe(input('b').offsetHeight)
})
