import { applyQuery, createQuery } from '@strapvue/query'
import { Chart as Engine } from 'chart.js'
import { afterEach, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { axeViolations, hydrate, render } from '../../../../tests/testing/browser.ts'
import { fields, linesOf, makeSales } from '../table/testing/sales.ts'
import { serve } from '../table/testing/tables.ts'
import Chart from './Chart.vue'

const monthly = {
  fields,
  groupBy: [{ field: 'day', bucket: 'month' }],
  values: [{ field: 'amount' }],
  label: 'Sales',
}
const start = (props) => render(Chart, { props: { ...monthly, items: makeSales(), ...props } })
const engine = () => Object.values(Engine.instances).at(-1)
const drawn = () => engine()?.data.datasets.map(({ data }) => data)
const idsOf = (filter) =>
  applyQuery(makeSales(), createQuery({ filter }), { fields }).items.map(({ id }) => id)

afterEach(() => delete document.documentElement.dataset.bsTheme)

test.each(['bar', 'stacked-bar', 'line', 'area', 'doughnut'])(
  'a %s is painted, and read out as a table',
  async (type) => {
    const wrapper = start({ type, groupBy: [{ field: 'city' }] })
    await expect.poll(drawn).toEqual([[30, 0.3, 12]])
    const { width, height } = engine().canvas
    await expect.poll(() => engine().ctx.getImageData(0, 0, width, height).data.some(Boolean)).toBe(true)
    expect(linesOf('.sv-chart tr')).toEqual([
      'City | Sum of Amount',
      'Lyon | 30',
      'Oslo | 0.3',
      '(empty) | 12',
    ])
    expect(await axeViolations()).toEqual([])
    wrapper.unmount()
    expect(engine()).toBeUndefined()
  },
)

test('a month without rows is a gap, or zero', async () => {
  const wrapper = start({ items: undefined, load: serve(makeSales(), fields) })
  await expect.poll(drawn).toEqual([[10.1, null, 5.2, 20, 7]])
  await wrapper.setProps({ empty: 'zero' })
  await expect.poll(drawn).toEqual([[10.1, 0, 5.2, 20, 7]])
})

test('a click and a key give the filter of their group', async () => {
  const onSelect = vi.fn()
  start({ groupBy: [...monthly.groupBy, { field: 'city' }], type: 'stacked-bar', onSelect })
  await expect.poll(drawn).toHaveLength(3)
  engine().stop().update('none')
  await userEvent.click(engine().canvas, {
    position: engine().getDatasetMeta(0).data[3].getCenterPoint(true),
  })
  await expect.poll(() => onSelect.mock.calls).toHaveLength(1)
  expect(idsOf(onSelect.mock.lastCall[0])).toEqual([6, 7])
  document.querySelector('.sv-chart [tabindex="0"]').focus()
  await userEvent.keyboard('{ArrowRight}{Enter}')
  expect(idsOf(onSelect.mock.lastCall[0])).toEqual([1])
})

test('the first few categories say that there are more', async () => {
  start({ groupBy: [{ field: 'city' }], order: 'desc', top: 2 })
  await expect.poll(drawn).toEqual([[30, 12]])
  await expect.element(page.getByText('2 of 3 shown')).toBeVisible()
})

test('its colours follow the theme', async () => {
  start()
  await expect.poll(drawn).toBeDefined()
  const colour = () => engine().options.scales.x.ticks.color
  const light = colour()
  document.documentElement.dataset.bsTheme = 'dark'
  await expect.poll(colour).not.toBe(light)
})

test('a failure is shown and can be retried', async () => {
  const load = serve(makeSales(), fields).mockRejectedValueOnce(new Error('Down'))
  start({ load, onError: vi.fn() })
  await page.getByRole('button', { name: /Try again|Retry/ }).click()
  await expect.poll(drawn).toHaveLength(1)
})

test('it hydrates', async () => {
  const { warnings } = await hydrate({ render: () => h(Chart, { ...monthly, items: makeSales() }) })
  await expect.poll(drawn).toHaveLength(1)
  expect(warnings).toEqual([])
})

test('rows without a figure are not an average of zero', async () => {
  start({ items: makeSales().slice(6), values: [{ field: 'amount', aggregate: 'average' }], empty: 'zero' })
  await expect.poll(drawn).toEqual([[null]])
})

test('several rings are named from the outside in', async () => {
  start({ type: 'doughnut', groupBy: [...monthly.groupBy, { field: 'city' }] })
  await expect
    .poll(() => engine()?.options.plugins.subtitle)
    .toMatchObject({ display: true, text: ['1. Lyon   2. Oslo   3. (empty)'] })
})

test('a ring refuses a negative figure, which bars show', async () => {
  const wrapper = start({ type: 'doughnut', items: [{ day: '2026-01-05', amount: -5 }] })
  await expect.element(page.getByText(/Some figures are negative/)).toBeVisible()
  await wrapper.setProps({ type: 'bar' })
  await expect.poll(drawn).toEqual([[-5]])
})

test('no line joins the last period to the blanks', async () => {
  start({ type: 'line' })
  await expect.poll(drawn).toEqual([[10.1, null, 5.2, 20, 7]])
  const { segments } = engine().getDatasetMeta(0).dataset
  const hidden = segments.filter(({ style }) => style.borderColor === 'transparent')
  expect(hidden.map(({ start, end }) => [start, end])).toEqual([[3, 4]])
})

test('a level that is no field is refused by name', async () => {
  start({ groupBy: [{ field: 'town' }] })
  await expect.element(page.getByText(/"town" is not among the fields/)).toBeVisible()
})

test.each(['bar', 'line'])('right to left, the last name under a %s is not cut off', async (type) => {
  const items = Array.from({ length: 12 }, (_, id) => ({
    id,
    city: `A town with a long name ${id}`,
    amount: 1,
  }))
  start({ type, items, groupBy: [{ field: 'city' }], dir: 'rtl' })
  await expect.poll(() => drawn()?.[0]).toHaveLength(12)
  const { ctx, scales } = engine()
  const { label, font, options } = scales.x.getLabelItems().at(-1)
  ctx.font = font.string
  expect([scales.x.options.reverse, options.textAlign]).toEqual([true, 'right'])
  expect(options.translation[0]).toBeGreaterThan(Math.cos(options.rotation) * ctx.measureText(label).width)
})

test('figures that are no numbers are refused', async () => {
  start({ values: [{ field: 'day', aggregate: 'max' }], onError: vi.fn() })
  await expect.element(page.getByText(/"Max of Day" is no number/)).toBeVisible()
})

test('the axis has a unit only if all figures share it', async () => {
  const wrapper = start({
    fields: fields.map((field) => ({ ...field, ...(field.aggregate && { currency: 'EUR' }) })),
  })
  const lowest = () => engine()?.scales.y.ticks[0].label
  await expect.poll(lowest).toBe('€0.00')
  await wrapper.setProps({ values: [{ field: 'amount' }, {}] })
  await expect.poll(lowest).toBe('0')
})
