import type { Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'

/** The top-level row under which a server's row was last seen, or else the row itself. */
function topOf(rows: TableRows, row: Row): Row {
  const line = new Set([rows.keyOf(row)])
  for (const key of line) {
    const sighting = rows.seen.get(key)
    if (sighting?.parent !== undefined) line.add(sighting.parent)
    else if (line.size > 1 && sighting) return sighting.row
  }
  return row
}

/** Where no sort decides, the rows in hand keep the server's order, after those that were fetched again. */
function serverTops(rows: TableRows, picked: readonly Row[]): Row[] {
  const loaded = rows.source.value.loaded().map(([, row]) => row)
  const keys = new Set(loaded.map(rows.keyOf))
  return [...picked.map((row) => topOf(rows, row)).filter((row) => !keys.has(rows.keyOf(row))), ...loaded]
}

/** Puts some rows of a tree in the table's order. `outermost` are those that lie under none of the others. */
export function inTreeOrder(rows: TableRows, picked: readonly Row[]) {
  const { keyOf, local } = rows
  const under = (row: Row) => rows.expansion.lastChildrenOf(row) ?? []
  const tops = rows.source.value === local ? local.all() : serverTops(rows, picked)
  const nested = new Set(rows.withDescendants(tops.flatMap(under), under).map(keyOf))
  const left = new Map(picked.map((row) => [keyOf(row), row]))
  const ordered: Row[] = []
  const outermost: Row[] = []
  const visited = new Set<unknown>()
  const stack: { row: Row; isInside: boolean }[] = []
  function stackUp(siblings: readonly Row[], isInside: boolean) {
    if (!siblings.length) return
    for (const row of [...local.inOrder(siblings)(0, siblings.length)].reverse())
      stack.push({ row, isInside })
  }

  stackUp(
    tops.filter((row) => !nested.has(keyOf(row))),
    false,
  )
  while (stack.length && left.size) {
    const { row, isInside } = stack.pop()!
    const key = keyOf(row)
    if (visited.has(key)) continue
    visited.add(key)
    const own = left.get(key)
    left.delete(key)
    if (own) ordered.push(own)
    if (own && !isInside) outermost.push(own)
    stackUp(under(row), isInside || !!own)
  }
  // A row whose place is no longer known is still exported.
  return { ordered: [...ordered, ...left.values()], outermost: [...outermost, ...left.values()] }
}
