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

const accessorsIn = (row: Row, fields: readonly string[]) =>
  fields
    .map((field) => field.split('.'))
    .filter((path) => {
      const holder = holderOf(row, path)
      return isContainer(holder) && !isPlain(holder) && kindOfProperty(holder, path.at(-1)!) === 'linked'
    })

/** By class, the setters that were seen to write to what a copy shares with its row. A render must not call those again. */
const sharedSetters = new WeakMap<object, Set<string>>()

/** Keeps a copy's setter from changing the row. Only calling it shows where it writes. */
function guardSetter(copy: Row, row: Row, path: Path, onShared?: () => void) {
  const [holder, key] = [holderOf(copy, path), path.at(-1)!]
  const inherited = Object.getPrototypeOf(holder)
  const ownClass = Object.getPrototypeOf(toRaw(holderOf(row, path)))
  override(holder, key, {
    get() {
      return Reflect.get(inherited, key, this)
    },
    set(value) {
      if (!sharedSetters.get(ownClass)?.has(key)) {
        const before = readKeys(row, path)
        Reflect.set(inherited, key, value, this)
        if (sameData(readKeys(row, path), before)) return
        Reflect.set(inherited, key, before, this)
        sharedSetters.set(ownClass, new Set(sharedSetters.get(ownClass)).add(key))
      }
      onShared?.()
      detach(toRaw(this) as Row, key, value)
    },
  })
}

/** As `copyRow`, also where a field's setter writes to a store. */
export function isolatedCopy(row: Row, fields: readonly string[]): Row {
  const copy = copyRow(row, fields)
  for (const path of accessorsIn(copy, fields)) guardSetter(copy, row, path)
  return copy
}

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
  const accessors = accessorsIn(draft, fields())
  for (const path of accessors) {
    const opened = snapshot(readKeys(draft, path))
    guardSetter(draft, row, path, () => {
      shared.push(path)
      detachAt(base, path, opened)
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
