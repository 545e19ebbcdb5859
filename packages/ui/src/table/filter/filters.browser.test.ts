import { createQuery, fromSearchParams, toSearchParams } from '@strapvue/query'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { axeViolations, hydrate, render } from '../../../../../tests/testing/browser.ts'
import { button, checkbox, combobox, field, text } from '../testing/locators.ts'
import { chips, columns, makeRows, mountTable, names, serve } from '../testing/tables.ts'
import Table from '../Table.vue'
import QueryBuilder from './QueryBuilder.vue'

const parse = (filter) => fromSearchParams({ filter }).filter
const write = (filter) => toSearchParams(createQuery({ filter })).get('filter')

describe('a table', () => {
  test('searches without accents after a pause, and offers a way out of no matches', async () => {
    mountTable({ items: makeRows(4), searchable: true })
    await page.getByRole('searchbox').fill('SAO')
    await expect.poll(names).toEqual(['Row 1', 'Row 4'])
    await page.getByRole('searchbox').fill('zzz')
    await button('Clear filters').click()
    await expect.poll(names).toHaveLength(4)
    await expect.element(page.getByRole('searchbox')).toHaveValue('')
  })

  test('filters text with "or" and numbers by range, and a chip takes one off', async () => {
    const { models } = mountTable({ items: makeRows(6) })
    await button('Filter City').click()
    await expect.element(field('Value')).toHaveFocus()
    await userEvent.keyboard('osl')
    await button('Add condition').click()
    await combobox('Comparison').last().selectOptions('starts with')
    await field('Value').last().fill('ly')
    await combobox('Conditions to meet').selectOptions('Match any')
    expect(await axeViolations()).toEqual([])
    await button('Apply').click()
    await expect.element(button('Filter City (active)')).toHaveFocus()

    await button('Filter Amount').click()
    await field('Value').last().fill('50')
    await userEvent.keyboard('{Enter}')
    await expect.poll(names).toEqual(['Row 2', 'Row 5'])
    await expect.poll(chips).toEqual(['City contains osl or City starts with ly', 'Amount is at most 50'])
    await page.getByRole('button', { name: /Remove City/ }).click()
    expect(write(models.query.filter)).toBe('amount le 50')
    await expect.element(page.getByRole('button', { name: /Remove Amount/ })).toHaveFocus()
  })

  test('lists choices, keeps their types, and leaves conditions across columns alone', async () => {
    const lookup = [
      { value: 0, label: 'None' },
      { value: 37, label: 'Some' },
    ]
    const query = createQuery({ filter: parse('name contains 1 or city eq Oslo') })
    const { models } = mountTable(
      { items: makeRows(6), columns: columns.with(2, { field: 'amount', lookup }) },
      { models: { query } },
    )
    await button('Filter Amount').click()
    await checkbox('None').click()
    await checkbox('(empty)').click()
    await button('Apply').click()
    await expect.poll(names).toEqual(['Row 1'])
    expect(write(models.query.filter)).toBe('(name contains 1 or city eq Oslo) and amount in (0,null)')
    await button('Filter Amount (active)').click()
    await checkbox('None').click()
    await userEvent.keyboard('{Escape}')
    await expect.poll(() => chips()[1]).toBe('Amount is one of None, (empty)')
  })

  test.each(['items', 'load'])('takes a day to include its afternoon, from %s', async (mode) => {
    const rows = ['2024-12-31T23:00', '2025-01-31T15:30', '2025-02-01T00:00'].map((at, id) => ({
      id,
      name: at,
      at,
    }))
    const fields = [{ field: 'name' }, { field: 'at', type: 'datetime' }]
    mountTable({ [mode]: mode === 'load' ? serve(rows, fields) : rows, columns: fields })
    await button('Filter At').click()
    await field('Value').first().fill('1/1/2025')
    await field('Value').last().fill('1/31/2025')
    await button('Apply').click()
    await expect.poll(names).toEqual(['2025-01-31T15:30'])
    await button('Filter At (active)').click()
    await button('Remove condition').first().click()
    await combobox('Comparison').selectOptions('on')
    await button('Apply').click()
    await expect.poll(chips).toEqual(['At on Jan 31, 2025'])
    await expect.poll(names).toEqual(['2025-01-31T15:30'])
  })

  test('offers only the allowed actions', async () => {
    mountTable({ items: makeRows(1), filterActions: ['equal', 'contains'] })
    await button('Filter Name').click()
    await expect
      .poll(() => [...combobox('Comparison').element().options].map(({ value }) => value))
      .toEqual(['contains', 'equal'])
  })

  test('has a search form that follows its chips', async () => {
    const { models } = mountTable({ items: makeRows(6), searchForm: true })
    await button('Search form').click()
    await field('City').fill('lyo')
    await field('Amount').fill('74')
    await button('Search').click()
    await expect.poll(names).toEqual(['Row 3'])
    expect(models.query.searchModel).toEqual({ city: 'lyo', amount: 74 })
    expect(await axeViolations()).toEqual([])
    await page.getByRole('button', { name: /Remove Amount/ }).click()
    await expect.element(field('Amount')).toHaveValue('')
    expect(names()).toEqual(['Row 3', 'Row 6'])
  })

  test('a search form of its own items filters by those that rows have', async () => {
    const searchForm = [
      { field: 'id', type: 'integer' },
      { field: 'mine', type: 'boolean' },
    ]
    mountTable({ items: makeRows(6), searchForm, defaultQuery: { searchModel: { id: 4, mine: true } } })
    expect(names()).toEqual(['Row 4'])
    await expect.poll(chips).toEqual(['Id is 4', 'Mine is Yes'])
  })

  test('edits the whole filter in a dialog', async () => {
    mountTable({ items: makeRows(6), advancedFilter: true, defaultQuery: { filter: parse('city eq Lyon') } })
    await button('Advanced filter').click()
    await button('Add condition').click()
    await field('Value').last().fill('row 1')
    await combobox('Conditions to meet').selectOptions('Match any')
    await button('Apply').click()
    await expect.poll(names).toEqual(['Row 1', 'Row 3', 'Row 6'])
  })
})

describe('QueryBuilder', () => {
  function builder(initial, props) {
    const filter = ref(initial && parse(initial))
    const component = () =>
      h(QueryBuilder, {
        columns,
        ...props,
        modelValue: filter.value,
        'onUpdate:modelValue': (next) => (filter.value = next),
      })
    return { filter, component, written: () => write(filter.value) }
  }

  test('builds nested groups, leaving unfinished conditions out of the model', async () => {
    const { component, written } = builder('city eq Oslo', { maxDepth: 2 })
    render(component)
    await button('Add group').click()
    await expect.element(combobox('Field').last()).toHaveFocus()
    expect(written()).toBe('city eq Oslo')
    await combobox('Field').last().selectOptions('Amount')
    await combobox('Comparison').last().selectOptions('is one of')
    await field('Value').last().fill('0')
    await field('Value').nth(2).fill('7')
    await button('Add condition').first().click()
    await combobox('Comparison').last().selectOptions('is empty')
    await expect.poll(written).toBe('city eq Oslo and (amount in (0,7) or name isEmpty)')
    expect(button('Add group').elements()).toHaveLength(1)
    expect(await axeViolations()).toEqual([])
    await button('Remove group').click()
    await button('Remove condition').click()
    expect(written()).toBeNull()
    await expect.element(button('Add condition')).toHaveFocus()
  })

  test('hydrates, and follows a filter that is set from outside', async () => {
    const { component, filter } = builder('name contains a and amount gt 5')
    expect((await hydrate(component)).warnings).toEqual([])
    filter.value = parse('gone eq null')
    await expect.element(combobox('Comparison')).toHaveValue('isEmpty')
    await expect.element(text('gone')).toBeInTheDocument()
  })
})

test('the focus goes to the next heading when a column goes with its filter open', async () => {
  const shown = ref(columns)
  const items = makeRows(2)
  render({ render: () => h(Table, { items, columns: shown.value }) })
  await page.getByRole('button', { name: /Filter.*City/ }).click()
  await expect.poll(() => document.activeElement.matches('.sv-table-filter input')).toBe(true)
  shown.value = columns.filter(({ field }) => field !== 'city')
  await expect.element(button('Amount')).toHaveFocus()
})
