import { expect, test } from 'vitest'
import { findByName, shortestName } from './names.ts'

test('naming and finding all entries looks at each only a few times', () => {
  let looks = 0
  const ids = Array.from({ length: 500 }, (_, index) => `src/group${index % 2}/Part${index >> 1}`)
  const entries = ids.map((id) => Object.defineProperty({}, 'id', { get: () => (looks++, id) }))
  const names = ids.map((id) => shortestName(entries, id))
  expect(names[3]).toBe('group1/Part1')
  expect(names.every((name, index) => findByName(entries, name) === entries[index])).toBe(true)
  expect(looks).toBeLessThan(5 * ids.length)
})
