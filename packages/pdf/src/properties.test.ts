import { afterEach, expect, test, vi } from 'vitest'
import { parsePdfDate } from './engine/dates.ts'
import { propertyRows } from './parts/property-rows.ts'

afterEach(() => vi.unstubAllEnvs())

function rows(properties) {
  const stated = { fileSize: 2200, pageSize: { width: 612, height: 792 }, ...properties }
  return Object.fromEntries(propertyRows(stated, { fileName: 'a.pdf', pageCount: 1 }, 'en-US', (key) => key))
}

test.each([
  ["D:20240301233000-05'00'", '2024-03-02T04:30:00.000Z'],
  ['D:20240301120000+0530', '2024-03-01T06:30:00.000Z'],
  ["D:20240301120000+1'00'", '2024-03-01T11:00:00.000Z'],
  ["D:20240229120000Z00'00'", '2024-02-29T12:00:00.000Z'],
  ['D:202403011215', '2024-03-01T12:15:00.000Z'],
  ['20240301120000Z', '2024-03-01T12:00:00.000Z'],
])('the date %s is read', (text, moment) => {
  expect(parsePdfDate(text).toISOString()).toBe(moment)
})

test.each(['D:20241345', 'D:20240231120000Z', 'D:20240301250000', 'D:2024-03-01', '2024-03', ''])(
  'no date is made up for "%s"',
  (text) => expect(parsePdfDate(text)).toBeUndefined(),
)

test.each([
  ['America/New_York', /^Mar 1, 2024, 7:00\sAM$/],
  ['Asia/Tokyo', /^Mar 1, 2024, 9:00\sPM$/],
])('in %s, a day with no time stays that day', (zone, noon) => {
  vi.stubEnv('TZ', zone)
  const shown = rows({ created: parsePdfDate('D:20240301'), modified: parsePdfDate('D:20240301120000Z') })
  expect(shown.created).toBe('Mar 1, 2024')
  expect(shown.modified).toMatch(noon)
})

test('a file size has its unit', () => {
  expect([653, 2200].map((fileSize) => rows({ fileSize }).fileSize)).toEqual(['653 bytes', '2.2 kB'])
})
