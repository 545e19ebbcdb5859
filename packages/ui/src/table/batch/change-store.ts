import type { Flat } from '@strapvue/data/engine/shape.ts'
import type { SourceField } from '@strapvue/data/source.ts'
import { shallowReactive, shallowRef } from 'vue'
import type { Row } from '../inputs.ts'
import type { Sighting } from '../rows/seen-rows.ts'
import type { RowKey } from '../types.ts'

const MAX_UNDOS = 200

export interface CellChange {
  value: unknown
  /** What the user saw there. */
  previous: unknown
  /** Its column, whose rules still hold if that leaves the table before the save. */
  definition: SourceField
  /** Pasted text that could not be read, and why. */
  unread?: { text: string; message: string }
}

/** The unsaved changes to one row. It is replaced, never changed, so that undo only has to keep it. */
export interface RowEntry {
  /** The row when it was last changed, or the values that a new one started with. */
  row: Row
  /** Of a new row: its place among them. */
  number?: number
  /** How a server's row can be asked for again. */
  sighting?: Sighting
  cells: ReadonlyMap<string, CellChange>
}

export type Entries = Map<RowKey, RowEntry | undefined>

export const valuesOf = ({ cells }: RowEntry, part: 'value' | 'previous' = 'value'): Flat =>
  Object.fromEntries([...cells].map(([field, change]) => [field, change[part] ?? null]))

/** Changes by the keys of their rows, with undo and redo. */
export function createChangeStore(onChange: (keys: RowKey[]) => void) {
  const entries = shallowReactive(new Map<RowKey, RowEntry>())
  const undos = shallowRef<Entries[]>([])
  const redos = shallowRef<Entries[]>([])

  /** Gives what undoes it. */
  function put(next: Entries): Entries {
    const before: Entries = new Map([...next.keys()].map((key) => [key, entries.get(key)]))
    for (const [key, entry] of next) {
      if (entry) entries.set(key, entry)
      else entries.delete(key)
    }
    onChange([...next.keys()])
    return before
  }

  function move(from: typeof undos, to: typeof undos) {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, put(step)]
  }

  return {
    entries: entries as ReadonlyMap<RowKey, RowEntry>,
    /** One step that the user can undo. */
    commit(next: Entries) {
      if (!next.size) return
      undos.value = [...undos.value.slice(1 - MAX_UNDOS), put(next)]
      redos.value = []
    },
    /** A change that a save has caused. Undoing past it would bring back what is stored already. */
    settle(next: Entries) {
      if (!next.size) return
      put(next)
      undos.value = []
      redos.value = []
    },
    undo: () => move(undos, redos),
    redo: () => move(redos, undos),
    canUndo: () => undos.value.length > 0,
    canRedo: () => redos.value.length > 0,
  }
}
