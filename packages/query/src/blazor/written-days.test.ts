import { afterEach, expect, test, vi } from 'vitest'
import { applyQuery, createQuery, fromBlazorQuery, toBlazorQuery } from '../index.ts'

const ACTIONS = ['equal', 'notEqual', 'greaterThan', 'greaterThanOrEqual', 'lessThan', 'lessThanOrEqual']

function expectSameRowsOverTheWire(type, held, value) {
  const options = { fields: [{ field: 'at', type }] }
  const rows = held.map((at) => ({ at }))
  for (const action of ACTIONS) {
    const query = createQuery({ filter: { field: 'at', action, value } })
    const received = fromBlazorQuery(JSON.stringify(toBlazorQuery(query, options)), options)
    expect(applyQuery(rows, received, options).items, `${action} ${value}`).toEqual(
      applyQuery(rows, query, options).items,
    )
  }
}

afterEach(() => vi.unstubAllEnvs())

test.each(['UTC', 'Asia/Shanghai', 'America/New_York'])(
  'a moment on a date field is its day in %s',
  (zone) => {
    vi.stubEnv('TZ', zone)
    for (const value of [new Date(2025, 2, 9), '2025-03-09T02:30:00', '2025-03-08T20:00:00Z'])
      expectSameRowsOverTheWire('date', ['2025-03-07', '2025-03-08', '2025-03-09', '2025-03-10'], value)
  },
)

test('the last day includes DateTime.MaxValue', () => {
  const held = ['9999-12-30T12:00:00', '9999-12-31T00:00:00', '9999-12-31T23:59:59.9999999']
  expectSameRowsOverTheWire('datetime', held, '9999-12-31')
})
