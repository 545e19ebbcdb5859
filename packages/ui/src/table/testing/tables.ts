import { applyQuery } from '@strapvue/query'
import { vi } from 'vitest'
import { h, reactive } from 'vue'
import { render } from '../../../../../tests/testing/browser.ts'
import Table from '../Table.vue'

const cities = ['São Paulo', 'Oslo', 'Lyon']

export const makeRows = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `Row ${index + 1}`,
    city: cities[index % 3],
    amount: (index * 37) % 101,
  }))

export const columns = [{ field: 'name' }, { field: 'city' }, { field: 'amount', type: 'number' }]

/** Mounts a table whose models are bound, as an app would bind them, to `models`. */
export function mountTable(props, { slots, models: initial } = {}) {
  const models = reactive({ query: undefined, selection: [], expanded: [], state: undefined, ...initial })
  const bind = () =>
    Object.fromEntries(
      Object.keys(models).flatMap((name) => [
        [name, models[name]],
        [`onUpdate:${name}`, (value) => (models[name] = value)],
      ]),
    )
  const wrapper = render({
    render: () => h(Table, { columns, label: 'Rows', ref: 'table', ...props, ...bind() }, slots),
  })
  return { models, wrapper, table: wrapper.vm.$refs.table }
}

export const serve = (rows, fields = columns) => vi.fn(async (query) => applyQuery(rows, query, { fields }))

export const queriesOf = (load) => load.mock.calls.map(([query]) => query)

export const bodyRows = () => [
  ...document.querySelectorAll('.sv-table tbody > [data-line]:not(.sv-table-placeholder)'),
]

export const cellsOf = (label) =>
  bodyRows().map((row) => row.querySelector(`[data-label="${label}"]`).textContent.trim())

export const names = () => cellsOf('Name')

export const headers = () =>
  [...document.querySelectorAll('.sv-table-label')].map((label) => label.textContent)

export const chips = () =>
  [...document.querySelectorAll('.sv-table-chips .sv-tag')].map((chip) => chip.textContent.trim())

export const scroller = () => document.querySelector('.sv-table-scroll')

export const nextFrames = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
