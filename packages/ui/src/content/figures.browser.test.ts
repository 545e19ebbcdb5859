import { expect, test } from 'vitest'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import Sparkline from './Sparkline.vue'
import Statistic from './Statistic.vue'

test.each([
  [{ value: 0 }, '0'],
  [{ value: null }, '–'],
  [{ value: 0.25, percent: true }, '25%'],
  [{ value: '12345678901234567.89', currency: 'USD' }, '$12,345,678,901,234,567.89'],
  [{ value: 'n/a' }, 'n/a'],
])('a statistic shows %o as %s', (props, shown) => {
  expect(
    render(Statistic, { props: { label: 'Sum', ...props } })
      .get('.sv-statistic-value')
      .text(),
  ).toBe(shown)
})

test('a fall is good news where the app says so', () => {
  const change = render(Statistic, { props: { label: 'Debt', value: 1, change: -0.125, good: 'down' } }).get(
    '[data-news]',
  )
  expect([change.text(), change.attributes('data-news')]).toEqual(['-12.5%', 'good'])
})

test.each(['line', 'area', 'bar'])('a %s sparkline draws any values inside its box', (type) => {
  for (const values of [[], [null], [5], [0, 0], [-3, null, '2.5', Number.NaN, 7]]) {
    for (const { element } of render(Sparkline, { props: { values, type } }).findAll('path')) {
      expect(element.getAttribute('d')).not.toMatch(/NaN|Infinity/)
      expect(element.getBBox().y).toBeGreaterThanOrEqual(0)
    }
  }
})

test('a sparkline breaks at a gap', () => {
  const path = render(Sparkline, { props: { values: [1, 2, null, 3, 4] } }).get('path')
  expect(path.attributes('d').match(/M/g)).toHaveLength(2)
})

test('both hydrate and pass axe', async () => {
  const trend = () => h(Sparkline, { values: [1, 3, 2], label: 'Rising' })
  const { warnings } = await hydrate({
    render: () => h(Statistic, { label: 'Sum', value: 1200, change: 0.1 }, trend),
  })
  expect([warnings, await axeViolations()]).toEqual([[], []])
})
