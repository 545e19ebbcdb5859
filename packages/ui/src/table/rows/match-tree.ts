import { toRaw } from 'vue'
import type { Row } from '../inputs.ts'

/** The rows of a tree, level by level, and only as far as they are asked for. */
export function* walk(roots: readonly Row[], childrenOf: (row: Row) => readonly Row[] | undefined) {
  // A set, because data that contains itself must not hang the page.
  const lists = new Set([roots])
  for (const list of lists) {
    for (const row of list) {
      yield row
      const children = childrenOf(row)
      if (children?.length) lists.add(children)
    }
  }
}

/** Every row of a tree, each with its parent. Parents come before their children. */
export function parentsOf(roots: readonly Row[], childrenOf: (row: Row) => readonly Row[] | undefined) {
  const parents = new Map<Row, Row | undefined>(roots.map((row) => [row, undefined]))
  // A map's iterator also visits what is added meanwhile.
  for (const row of parents.keys()) {
    for (const child of childrenOf(row) ?? []) if (!parents.has(child)) parents.set(child, row)
  }
  return parents
}

/** Filters a tree: a row stays if it matches, or if it is on the way to one that does. */
export function matchTree(roots: readonly Row[], parents: Map<Row, Row | undefined>, matches: Row[]) {
  const ancestors = new Set<Row>()
  for (const match of matches) {
    for (let row = parents.get(match); row && !ancestors.has(toRaw(row)); row = parents.get(row))
      ancestors.add(toRaw(row))
  }
  const matching = new Set(matches.map(toRaw))
  const isKept = (row: Row) => matching.has(toRaw(row)) || ancestors.has(toRaw(row))
  return { roots: roots.filter(isKept), ancestors, isKept }
}
