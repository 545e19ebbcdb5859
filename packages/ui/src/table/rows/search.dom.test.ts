import { mount } from '@vue/test-utils'
import { expect, onTestFinished, test, vi } from 'vitest'
import { h } from 'vue'
import { provideConfig } from '../../general/config/config.ts'
import Table from '../Table.vue'
import { warnOfUnsearchable } from './search-warning.ts'

const items = [1.5, 12, 1500, -2750.25].map((amount, id) => ({ id, name: `Row ${id}`, amount }))

function found(locale, columns, defaultQuery) {
  const wrapper = mount({
    setup() {
      provideConfig(() => ({ locale }))
      return () => h(Table, { items, columns, defaultQuery, rowClass: ({ id }) => `id-${id}` })
    },
  })
  const amounts = items.filter(({ id }) => wrapper.find(`.id-${id}`).exists()).map(({ amount }) => amount)
  wrapper.unmount()
  return amounts
}

const money = { field: 'amount', currency: 'EUR' }
const number = { field: 'amount', type: 'number', searchable: true }

test.each([
  ['ar-EG', money, '١٬٥٠٠', [1500]],
  ['ar-EG', money, '1500', [1500]],
  ['fa', money, '۲۷۵۰٫۲۵', [-2750.25]],
  ['fa', number, '۱۲', [12]],
  ['en', money, '۱۵۰۰', [1500]],
  ['en', money, 'row ۱', [12]],
  ['sv', money, '-2 750', [-2750.25]],
  ['de', number, '1.500', [1500]],
  ['de-AT', number, '1.500', [1500]],
  ['de', number, '1,500', [1.5]],
  ['en', number, '1.500', [1.5]],
  ['de', { field: 'amount', searchable: true }, '1.5', [1.5]],
])('in %s, %j is searched for "%s"', (locale, column, searchText, amounts) => {
  expect(found(locale, [{ field: 'name' }, column], { searchText })).toEqual(amounts)
})

test.each([money, { field: 'amount' }, { field: 'amount', format: (amount) => `${amount} kg` }])(
  'the search holds where %j is the only column',
  (column) => {
    expect(found('en', [column], { searchText: '12' })).toEqual([12])
    expect(found('en', [column], { searchText: 'zzz' })).toEqual([])
  },
)

test('the developer hears that a server has no field to search', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  warnOfUnsearchable([{ field: 'makerId', type: 'integer' }], ['makerId'])
  warnOfUnsearchable([money], [])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"amount"'))
})

test.each([
  { filter: { field: 'amount', action: 'equal', value: 12 } },
  { searchText: '12' },
  { sort: [{ field: 'amount', order: 'asc' }] },
])('an unknown type is named for %j', (query) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(() => found('en', [{ ...number, type: 'money' }], query)).toThrow(
    '"money", on the field "amount", is not a type',
  )
})
