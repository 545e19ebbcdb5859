import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import { Alert, Circle, Empty, Progress, Skeleton, Spinner } from './index.ts'
import { themeScript, useTheme } from '../general/config/index.ts'

describe('Circle', () => {
  const ring = (props) => render(Circle, { props }).get('.sv-circle-progress').attributes()

  test('draws half a ring for 50', () => {
    expect(ring({ value: 50 })).toMatchObject({
      cx: '60',
      r: '58',
      'stroke-dasharray': '364.42 364.42',
      'stroke-dashoffset': '182.21',
    })
  })

  test('keeps a ring whatever the sizes', () => {
    expect(ring({ width: 20, strokeWidth: 15 }).r).toBe('8')
    expect(ring({ width: 1 }).r).toBe('1')
  })

  test('its text stays between 0 and 100, and is complete only when the work is', () => {
    const texts = [-5, NaN, 29, 99.9, 140].map((value) => render(Circle, { props: { value } }).text())
    expect(texts).toEqual(['0%', '0%', '29%', '99%', '100%'])
    expect(render(Circle, { props: { showProgress: false } }).text()).toBe('')
    expect(
      render(Circle, { props: { value: 7 }, slots: { default: ({ percent }) => `${percent} done` } }).text(),
    ).toBe('7 done')
  })
})

test('Progress fills its share, and has no value while the amount is unknown', async () => {
  const bar = render(Progress, { props: { value: 30, max: 120 } })
  const width = (selector) => bar.get(selector).element.getBoundingClientRect().width
  expect(width('rect') / width('svg')).toBeCloseTo(0.25)
  expect(bar.attributes('aria-valuenow')).toBe('25')
  await bar.setProps({ value: null })
  expect(bar.attributes('aria-valuenow')).toBeUndefined()
})

test('an Alert interrupts only for trouble, and closes', async () => {
  expect(render(Alert).attributes('role')).toBe('status')
  const alert = render(Alert, { props: { color: 'danger', closable: true } })
  await page.getByRole('alert').getByRole('button', { name: 'Close' }).click()
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument()
  expect(alert.emitted('update:open')).toEqual([[false]])
})

test('a Skeleton gives way to its content', async () => {
  const skeleton = render(Skeleton, { props: { lines: 3 }, slots: { default: '<p>Ready</p>' } })
  expect(skeleton.findAll('span')).toHaveLength(3)
  await skeleton.setProps({ loading: false })
  expect(skeleton.html()).toBe('<p>Ready</p>')
})

test.each(['light', 'dark'])('all of them hydrate and pass axe in %s', async (theme) => {
  document.documentElement.dataset.bsTheme = theme
  const { warnings } = await hydrate({
    render: () =>
      h('div', [
        h(Alert, { title: 'Note' }),
        h(Circle),
        h(Empty, { description: 'Add one' }),
        h(Progress),
        h(Skeleton),
        h(Spinner),
      ]),
  })
  expect(warnings).toEqual([])
  expect(await axeViolations()).toEqual([])
})

describe('useTheme', () => {
  const applied = () => document.documentElement.dataset.bsTheme
  const Switcher = {
    setup: () => useTheme(),
    template: `<button @click="theme = 'light'">{{ theme }} {{ resolved }}</button>`,
  }

  function store(theme) {
    localStorage.setItem('strapvue-theme', theme)
    onTestFinished(() => localStorage.clear())
  }

  test.each([
    ['dark', 'dark'],
    ['junk', 'light'],
  ])('the head script turns a stored "%s" into %s', (stored, scheme) => {
    store(stored)
    new Function(themeScript)()
    expect(applied()).toBe(scheme)
  })

  test('a stored choice is applied without a hydration mismatch, and a new one is stored', async () => {
    store('dark')
    const { html, warnings } = await hydrate(Switcher)
    expect(html).toContain('system light')
    expect(warnings).toEqual([])
    expect(applied()).toBe('dark')
    await page.getByRole('button', { name: 'dark dark' }).click()
    await expect.poll(applied).toBe('light')
    expect(localStorage.getItem('strapvue-theme')).toBe('light')
  })

  test('a choice made in another tab is followed', async () => {
    await hydrate(Switcher)
    store('dark')
    dispatchEvent(
      new StorageEvent('storage', { key: 'strapvue-theme', newValue: 'dark', storageArea: localStorage }),
    )
    await expect.poll(applied).toBe('dark')
  })

  test('where storage is full, every caller still gets the choice', async () => {
    store('dark')
    const full = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError')
    })
    onTestFinished(() => full.mockRestore())
    await hydrate(Switcher)
    await hydrate(Switcher)
    await page.getByRole('button', { name: 'dark dark' }).first().click()
    await expect.poll(() => page.getByRole('button', { name: 'light light' }).elements().length).toBe(2)
  })
})

test('Empty breaks a long name to fit its box', () => {
  const name = 'invoice_'.repeat(12)
  const { element } = render(Empty, {
    props: { title: name, description: name },
    attrs: { style: 'width: 300px' },
  })
  expect(element.scrollWidth).toBe(300)
})
