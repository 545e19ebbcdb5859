import { parseDateTime, toZoned } from '@internationalized/date'
import { expect, test } from 'vitest'
import { momentAtWall, readStamp, wallText } from './moments.ts'

test.each([
  ['Europe/Berlin', '2025-03-30'],
  ['Europe/Berlin', '2025-10-26'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Los_Angeles', '2025-11-02'],
  ['Australia/Lord_Howe', '2025-04-06'],
  ['Asia/Kathmandu', '2025-01-01'],
  ['UTC', '2025-01-01'],
])('clock readings in %s around %s are the instants that @internationalized/date gives', (zone, day) => {
  for (let halfHours = -48; halfHours < 96; halfHours++) {
    const wall = Date.parse(day) + halfHours * 1_800_000
    expect(momentAtWall(wall, zone).instant).toBe(
      toZoned(parseDateTime(wallText(wall)), zone)
        .toDate()
        .getTime(),
    )
  }
})

test('reads the ways in which databases write a timestamp, and no day that does not exist', () => {
  const texts = [
    '2025-01-31T15:30Z',
    '2025-01-31 16:30:00+01',
    '2025-01-31T10:30:00.0000000-05:00',
    '2025-01-31 15:30:00',
  ]
  expect(texts.map((text) => readStamp(text).time)).toEqual(Array(4).fill(Date.UTC(2025, 0, 31, 15, 30)))
  expect(['2025-02-29', '2025-13-01', '2025-01-31T24:00', '31/01/2025'].map(readStamp)).toEqual(
    Array(4).fill(undefined),
  )
})
