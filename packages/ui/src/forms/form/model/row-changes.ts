import type { Row } from '@strapvue/data/source.ts'
import { isRecord } from '@strapvue/data/values/kinds.ts'
import { readKeys } from './path.ts'
import { sameData } from './values.ts'
import { snapshot } from './snapshot.ts'

export type Path = readonly string[]

/** The paths at which two copies of a row differ, as deep as records go. A list's positions are no identities, so it changes whole. */
export function changedPaths(before: Row, after: Row, path: Path = [], above: [Row, Row][] = []): Path[] {
  const holders: [Row, Row][] = [...above, [before, after]]
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, now] = [before[key], after[key]]
    // A value may lead back to what holds it, whose changes are not its own.
    if (holders.some(([, holder]) => holder === now) || sameData(old, now, new Map(holders))) return []
    const within = isRecord(now) && (old == null || isRecord(old))
    const inner = within ? changedPaths(old ?? {}, now, [...path, key], holders) : []
    return inner.length ? inner : [[...path, key]]
  })
}

/** Writes the values that `source` has at the paths into `target`. */
export function copyPaths(source: Row, target: Row, paths: readonly Path[]): Row {
  for (const path of paths) {
    let holder = target
    for (const key of path.slice(0, -1)) holder = isRecord(holder[key]) ? holder[key] : (holder[key] = {})
    holder[path.at(-1)!] = snapshot(readKeys(source, path))
  }
  return target
}

export const overlap = (a: Path, b: Path) => a.every((key, depth) => depth >= b.length || key === b[depth])

export interface Edit {
  /** The row when the editor opened. */
  base: Row
  draft: Row
  /** The draft as the schema gives it back. */
  output: Row
}

/** Lays an edit over the row as it is now. `conflicts` are the edited paths that hold something else meanwhile. */
export function mergeEdit({ base, draft, output }: Edit, current: Row) {
  const edited = changedPaths(base, draft)
  const moved = changedPaths(base, current)
  const hasMoved = (path: Path) => moved.some((other) => overlap(path, other))
  const holds = (source: Row, path: Path) => sameData(readKeys(source, path), readKeys(current, path))
  // A schema drops the keys that it does not know. What it makes of the others counts while they are as it saw them.
  const parsed = changedPaths(draft, output).filter(
    (path) =>
      readKeys(output, path) !== undefined &&
      (!hasMoved(path) || edited.some((other) => overlap(path, other))),
  )
  const row = copyPaths(output, copyPaths(draft, snapshot(current), edited), parsed)
  return {
    row,
    edited,
    hasMoved: moved.length > 0,
    changes: Object.fromEntries(edited.map(([key]) => [key!, snapshot(row[key!])])),
    conflicts: edited.filter((path) => hasMoved(path) && !holds(row, path)),
  }
}
