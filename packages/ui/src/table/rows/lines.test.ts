import fc from 'fast-check'
import { expect, test } from 'vitest'
import { descendantLines, sliceLines } from './lines.ts'

test('any range of lines is that range of the flattened tree', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(4)), fc.nat(30), fc.nat(30), (childCounts, start, size) => {
      const roots = childCounts.map((count, id) => ({
        id,
        children: Array.from({ length: count }, (_, child) => ({ id: `${id}.${child}` })),
      }))
      const branches = roots
        .map((root, position) => ({
          position,
          lines: descendantLines(root, position, (row) => row.children ?? []),
        }))
        .filter(({ lines }) => lines.length)
      const lines = sliceLines(start, start + size, branches, (from, to) => roots.slice(from, to))
      expect(lines.map(({ row }) => row)).toEqual(
        roots.flatMap((root) => [root, ...root.children]).slice(start, start + size),
      )
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a row that contains itself is listed once', () => {
  const root = { children: [] }
  root.children.push({ children: [root] })
  expect(descendantLines(root, 0, (row) => row.children)).toHaveLength(1)
})
