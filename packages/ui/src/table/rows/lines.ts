import type { GroupLevel } from '@strapvue/query'
import type { GroupNode } from '../groups/shelf.ts'
import type { Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'

/** The heading of a group or, without a `node`, the offer to show more of one. */
export interface GroupLine {
  id: string
  node?: GroupNode
  level?: GroupLevel
  isOpen?: boolean
  remaining?: number
  activate: () => void
}

/** A row as it is shown: a top-level row, or a descendant of an open one. */
export interface Line {
  /** Missing while it is being fetched. */
  row: Row | undefined
  group?: GroupLine
  depth: number
  /** Position in the source's list of the row, or of its top-level ancestor. */
  position: number
}

/** The shown descendants of the top-level row at `position`. */
export interface Branch {
  position: number
  lines: Line[]
}

export function descendantLines(
  root: Row,
  position: number,
  shownChildren: (row: Row) => readonly Row[],
): Line[] {
  const lines: Line[] = []
  const seen = new Set([root])
  const visit = (parent: Row, depth: number) => {
    for (const row of shownChildren(parent)) {
      // Data that contains itself must not hang the page.
      if (seen.has(row)) continue
      seen.add(row)
      lines.push({ row, depth, position })
      visit(row, depth + 1)
    }
  }
  visit(root, 1)
  return lines
}

/** The lines from `start` to `end`, reading only the top-level rows among them. */
export function sliceLines(
  start: number,
  end: number,
  branches: readonly Branch[],
  roots: (start: number, end: number) => (Row | undefined)[],
): Line[] {
  const lines: Line[] = []
  let position = 0
  let index = 0
  const addRoots = (until: number) => {
    const from = position + Math.max(0, start - index)
    const to = Math.min(until, position + end - index)
    if (from < to)
      roots(from, to).forEach((row, step) => lines.push({ row, depth: 0, position: from + step }))
    index += until - position
    position = until
  }
  for (const branch of branches) {
    addRoots(branch.position + 1)
    if (index >= end) return lines
    for (const line of branch.lines.slice(Math.max(0, start - index), end - index)) lines.push(line)
    index += branch.lines.length
  }
  addRoots(Infinity)
  return lines
}

interface LineList {
  lines: (start: number, end: number) => Line[]
  lineCount: { readonly value: number }
  keyAt: (line: Line) => RowKey | undefined
}

/** The index of the line that shows a row now. The search widens from `near`, where it was last seen. */
export function lineOfKey(
  { lines, lineCount, keyAt }: LineList,
  key: RowKey,
  near: number,
): number | undefined {
  for (let reach = 0; ; reach = reach * 16 + 50) {
    const start = Math.max(0, near - reach)
    const end = near + reach + 1
    const step = lines(start, end).findIndex((line) => keyAt(line) === key)
    if (step >= 0) return start + step
    if (!start && end >= lineCount.value) return undefined
  }
}
