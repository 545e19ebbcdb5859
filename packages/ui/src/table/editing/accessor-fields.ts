import { toRaw } from 'vue'
import { isContainer, isPlain } from '../../forms/form/model/containers.ts'
import { readKeys } from '../../forms/form/model/path.ts'
import { kindOfProperty } from '../../forms/form/model/properties.ts'
import { changedPaths, copyPaths, overlap, type Path } from '../../forms/form/model/row-changes.ts'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import { sameData } from '../../forms/form/model/values.ts'
import type { Row } from '../inputs.ts'
import { copyRow, detach, override } from './copy-row.ts'

const holderOf = (row: Row, path: Path) => readKeys(row, path.slice(0, -1)) as Row

/** The copies for an edit of a row, whose fields may be a class's getters and setters. */
export function createRowCopies(row: Row, fields: () => string[]) {
  /** The fields whose setters write to something that a copy shares with its row, such as a store. */
  const shared: Path[] = []
  const detachAt = (copy: Row, path: Path, value: unknown) =>
    detach(holderOf(copy, path), path.at(-1)!, value)
  function copyOf(source: Row) {
    const copy = copyRow(source, fields())
    for (const path of shared)
      if (isContainer(holderOf(copy, path))) detachAt(copy, path, snapshot(readKeys(source, path)))
    return copy
  }
  const [base, draft] = [copyOf(row), copyOf(row)]
  const accessors = fields()
    .map((field) => field.split('.'))
    .filter((path) => {
      const holder = holderOf(draft, path)
      return isContainer(holder) && !isPlain(holder) && kindOfProperty(holder, path.at(-1)!) === 'linked'
    })

  // Only calling a setter shows where it writes.
  for (const path of accessors) {
    const [holder, key] = [holderOf(draft, path), path.at(-1)!]
    const inherited = Object.getPrototypeOf(holder)
    const opened = snapshot(holder[key])
    override(holder, key, {
      get() {
        return Reflect.get(inherited, key, this)
      },
      set(value) {
        const before = readKeys(row, path)
        Reflect.set(inherited, key, value, this)
        if (sameData(readKeys(row, path), before)) return
        Reflect.set(inherited, key, before, this)
        shared.push(path)
        detachAt(base, path, opened)
        detach(toRaw(this) as Row, key, value)
      },
    })
  }

  /** Gives a function from a path that has changed to the edited fields whose setters wrote it, or else to itself. */
  function traceWrites() {
    const writes = accessors
      .filter((path) => !shared.includes(path) && !sameData(readKeys(base, path), readKeys(draft, path)))
      .map((path) => ({ path, written: changedPaths(base, copyPaths(draft, copyOf(base), [path])) }))
    return (changed: Path): Path[] => {
      const causes = writes.filter(({ written }) => written.some((path) => overlap(path, changed)))
      return causes.length ? causes.map(({ path }) => path) : [changed]
    }
  }

  return { base, draft, copyOf, traceWrites }
}
