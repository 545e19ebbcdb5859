import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pageLinks } from './page-links.ts'

test.each([
  [1, 3, [1, 2, 3]],
  [4, 20, [1, 2, 3, 4, 5, null, 20]],
  [5, 20, [1, null, 4, 5, 6, null, 20]],
  [20, 20, [1, null, 16, 17, 18, 19, 20]],
])('page %i of %i', (page, count, links) => {
  expect(pageLinks(page, count, 1)).toEqual(links)
})

test('the ends and the current page are always offered, and a gap hides at least two pages', () => {
  const cases = fc
    .integer({ min: 1, max: 60 })
    .chain((count) => fc.tuple(fc.integer({ min: 1, max: count }), fc.constant(count), fc.nat(3)))
  fc.assert(
    fc.property(cases, ([page, count, around]) => {
      const links = pageLinks(page, count, around)
      expect(links).toEqual(expect.arrayContaining([1, page, count]))
      expect(links).toHaveLength(Math.min(count, 2 * around + 5))
      links.forEach((link, at) => link === null && expect(links[at + 1] - links[at - 1]).toBeGreaterThan(2))
    }),
    { seed: 7 },
  )
})
