import { expect, onTestFinished, test } from 'vitest'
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

test('smooth scrolling does not stop short of a field beyond rows that were never laid out', async () => {
  document.documentElement.style.scrollBehavior = 'smooth'
  onTestFinished(() => document.documentElement.style.removeProperty('scroll-behavior'))
  const { form } = mountForm(
    '<FieldArray name="rows" v-slot="{ name }"><InputText :name="`${name}.a`" label="A" hint="Hint" required /></FieldArray>',
    { rows: Array.from({ length: 300 }, (_, index) => ({ a: index === 200 ? null : 'x' })) },
  )
  scrollTo({ top: 0, behavior: 'instant' })
  await form.submit()
  await expect.element(input('rows.200.a')).toHaveFocus()
  await expect.element(input('rows.200.a'), { timeout: 3000 }).toBeInViewport()
})

test("Bootstrap's smooth scrolling is off only while a long form is on the page", () => {
  const rules = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules])
  const smooth = rules
    .flatMap(({ cssRules = [] }) => [...cssRules])
    .find(({ style }) => style?.scrollBehavior === 'smooth')
  const appliesBeside = (count) => {
    mountForm(`<InputText v-for="n in ${count}" :name="'f' + n" />`)
    return document.documentElement.matches(smooth.selectorText)
  }
  expect([appliesBeside(40), appliesBeside(41)]).toEqual([true, false])
})

test.each(['sm', 'md', 'lg'])('containment leaves an input of size %s as high as it was', (size) => {
  mountForm(`<InputText name="a" label="A" size="${size}" /><InputText name="b" size="${size}" />`)
  expect(['a', 'b'].map((name) => getComputedStyle(input(name)).contain)).toEqual(['size layout', 'none'])
  expect(input('a').offsetHeight).toBe(input('b').offsetHeight)
})
