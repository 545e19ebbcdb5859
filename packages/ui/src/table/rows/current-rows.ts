import type { QueryPageOptions } from '@strapvue/query'
import { toRaw } from 'vue'
import type { Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import { parentsOf } from './match-tree.ts'
import type { Origin, Sighting } from './seen-rows.ts'
import type { TableRows } from './useRows.ts'

export type RowFinder = Pick<
  TableRows,
  'find' | 'seen' | 'fetch' | 'children' | 'expansion' | 'keyOf' | 'source' | 'isLocal'
>

/** A query, and those for the pages on either side, where rows that came or went may have pushed a row. */
function around(query: QueryPageOptions): QueryPageOptions[] {
  const { pageIndex, pageItems, startIndex } = query
  return (pageIndex > 1 ? [0, 1, -1] : [0, 1]).map((step) => ({
    ...query,
    pageIndex: pageIndex + step,
    startIndex: startIndex === undefined ? undefined : startIndex + step * pageItems,
  }))
}

/**
 * The rows with these keys as they are now. One that the table no longer holds is asked for again, in the way
 * that it came, since a server need not filter by key. Rows that cannot be found are left out.
 */
export async function currentRows(
  rows: RowFinder,
  keys: readonly RowKey[],
  signal = new AbortController().signal,
): Promise<Map<RowKey, Row>> {
  const held = heldRows(rows, keys)
  const missing = new Set(keys.filter((key) => !held.has(key)))
  if (!missing.size) return held
  const origins = new Map<Origin, RowKey[]>()
  for (const key of missing) {
    const origin = rows.seen.get(key)?.origin
    if (origin) (origins.get(origin) ?? origins.set(origin, []).get(origin)!).push(key)
  }

  const fetched = new Map<RowKey, Row>()
  function take(answer: readonly Row[]) {
    for (const row of parentsOf(answer, rows.expansion.ownChildren).keys())
      if (missing.delete(rows.keyOf(row))) fetched.set(rows.keyOf(row), row)
  }
  for (const [origin, wanted] of origins) {
    if ('parent' in origin) {
      const parent = (await currentRows(rows, [origin.parent], signal)).get(origin.parent)
      if (parent) take(await rows.children.fetch(parent, signal))
      continue
    }
    for (const query of around(origin.query))
      if (wanted.some((key) => missing.has(key))) take((await rows.fetch(query, signal)).items)
  }
  // The rows in hand may have changed while the others were fetched.
  return new Map([...fetched, ...heldRows(rows, keys)])
}

/** Whether a row came in a block that is out of view, or was loaded under a row that is closed or out of view. */
function isOutOfSight(rows: RowFinder, { origin }: Sighting, passed = new Set<RowKey>()): boolean {
  if ('query' in origin) return !!rows.source.value.isOutdated?.(origin.query)
  // Old sightings of rows that have changed places may form a circle.
  if (passed.has(origin.parent)) return true
  if (!rows.expansion.keys().includes(origin.parent)) return true
  const parent = rows.seen.get(origin.parent)
  return !!parent && isOutOfSight(rows, parent, passed.add(origin.parent))
}

/** The rows with these keys that the table holds and keeps up to date. */
export function heldRows(rows: RowFinder, keys: readonly RowKey[]): Map<RowKey, Row> {
  const held = rows.find(keys)
  for (const [key, row] of held) {
    const sighting = rows.seen.get(key)
    // Among `items`, only the children that were loaded are copies.
    if (!sighting || (rows.isLocal() && toRaw(row) !== toRaw(sighting.row))) continue
    if (isOutOfSight(rows, sighting)) held.delete(key)
    else if (!rows.isLocal()) held.set(key, sighting.row)
  }
  return held
}
