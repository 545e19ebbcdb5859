import { arraySource } from 'strapvue/data'
import { expect, test } from 'vitest'
import { findRecords } from './find-records.ts'

test('finds every record on a server that caps its pages', async () => {
  const rows = Array.from({ length: 25 }, (_, id) => ({ id, code: `c${id}` }))
  const whole = arraySource(rows, { fields: [{ field: 'code' }] })
  const list = ({ pageIndex, pageItems, ...query }) =>
    whole.list({
      ...query,
      startIndex: (pageIndex - 1) * pageItems,
      pageIndex: 1,
      pageItems: Math.min(pageItems, 10),
    })
  const codes = rows.map(({ code }) => code)
  expect(await findRecords({ ...whole, list }, 'code', codes, {})).toEqual(rows)
})
