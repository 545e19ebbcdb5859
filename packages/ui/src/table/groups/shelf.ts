import type { GroupLevel, QueryGroup, QueryValue } from '@strapvue/query'
import type { Row } from '../inputs.ts'

/** A group in its place. */
export interface GroupNode extends QueryGroup {
  /** The same for as long as the levels are. */
  id: string
  /** Its own key, after those of the groups above it. */
  path: QueryValue[]
  /** What is inside: groups of the next level, or rows. */
  shelf: () => Shelf
  /** The rows at hand. They are all of them if there are `count`. */
  knownRows: () => readonly Row[]
  allRows: () => Promise<readonly Row[]>
}

/** The groups or the rows directly under one group, or at the top. All of it is reactive. */
export interface Shelf {
  /** `undefined` until a server has said. */
  count: () => number | undefined
  /** The groups that are here, with their places, in order. */
  groups: () => Iterable<[number, GroupNode]>
  groupAt: (index: number) => GroupNode | undefined
  rows: (start: number, end: number) => (Row | undefined)[]
  /** Says that these places are on screen. */
  want?: (start: number, end: number) => void
}

export const groupId = (levels: readonly GroupLevel[], path: readonly QueryValue[]): string =>
  JSON.stringify(
    path.map((key, depth) => [
      levels[depth]!.field,
      levels[depth]!.bucket,
      key === null ? null : String(key),
    ]),
  )
