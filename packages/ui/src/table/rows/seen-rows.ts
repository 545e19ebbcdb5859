import type { QueryPageOptions } from '@strapvue/query'
import type { Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import type { KeyOf } from './row-source.ts'

const MAX_SPARE_ROWS = 5000

/** How a row came, which is how it can be asked for again. */
export type Origin = { query: QueryPageOptions } | { parent: RowKey }

export interface Sighting {
  row: Row
  origin: Origin
  /** The key of the row that holds it, in a tree. */
  parent: RowKey | undefined
}

/** The last copy of each row that `load` or `loadChildren` gave, for when the row is no longer on screen. */
export function createSeenRows(keyOf: KeyOf) {
  const sightings = new Map<RowKey, Sighting>()
  let keptKeys = (): ReadonlySet<RowKey> => new Set()

  return {
    get: (key: RowKey) => sightings.get(key),
    sightings,
    /** Names the rows that must never be forgotten. */
    keep: (keys: typeof keptKeys) => (keptKeys = keys),
    note(parents: Map<Row, Row | undefined>, origin: Origin) {
      for (const [row, holder] of parents) {
        const parent = holder ? keyOf(holder) : 'parent' in origin ? origin.parent : undefined
        // Deleting first keeps the map in the order of age.
        sightings.delete(keyOf(row))
        sightings.set(keyOf(row), { row, origin, parent })
      }
      const kept = keptKeys()
      for (const key of sightings.keys()) {
        if (sightings.size <= MAX_SPARE_ROWS + kept.size + parents.size) break
        if (!kept.has(key)) sightings.delete(key)
      }
    },
  }
}
