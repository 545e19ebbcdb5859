import type { GroupNode, Shelf } from './shelf.ts'

/** Lines that follow one another on one shelf, or the line that offers the rest of it. */
export interface Segment {
  line: number
  shelf: Shelf
  depth: number
  start: number
  end: number
  /** Set on the line that offers more: the group that has them. */
  moreOf?: GroupNode
}

interface Layout {
  levelCount: number
  isOpen: (group: GroupNode) => boolean
  /** How many of its entries a group shows. */
  limitOf: (group: GroupNode) => number
}

/** Lays open groups out as lines. The work grows with the groups, not with their rows. */
export function layOutSegments(
  top: Shelf,
  [from, to]: [number, number],
  { levelCount, isOpen, limitOf }: Layout,
) {
  const segments: Segment[] = []
  let line = 0

  function add(segment: Omit<Segment, 'line'>) {
    if (segment.end <= segment.start) return
    segments.push({ ...segment, line })
    line += segment.end - segment.start
  }

  function visit(shelf: Shelf, depth: number, first: number, last: number) {
    let start = first
    for (const [index, group] of depth < levelCount ? shelf.groups() : []) {
      if (index >= last) break
      if (index < first || !isOpen(group)) continue
      add({ shelf, depth, start, end: (start = index + 1) })
      const inner = group.shelf()
      // Until it is counted, one line stands for what is inside.
      const count = inner.count() ?? 1
      const shown = Math.min(count, limitOf(group))
      visit(inner, depth + 1, 0, shown)
      if (shown < count) add({ shelf: inner, depth: depth + 1, start: shown, end: shown + 1, moreOf: group })
    }
    add({ shelf, depth, start, end: last })
  }

  visit(top, 0, from, to)
  return { segments, count: line }
}

/** The parts of the segments that lie among some lines. */
export function segmentsWithin(segments: readonly Segment[], first: number, end: number): Segment[] {
  return segments.flatMap((segment) => {
    const skipped = Math.max(0, first - segment.line)
    const length = Math.min(segment.end - segment.start, end - segment.line)
    if (skipped >= length) return []
    return {
      ...segment,
      line: segment.line + skipped,
      start: segment.start + skipped,
      end: segment.start + length,
    }
  })
}
