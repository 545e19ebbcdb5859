import { identityOfKey, identityOfRecord, keyFields } from '../keys.ts'
import type { DataSource, RecordChange, RecordKey, Row } from '../source.ts'

const MAX_UNANSWERED = 50

/** The parts of a call that say which records it writes. */
export interface WrittenParts {
  rows?: readonly Row[]
  create?: readonly Row[]
  changes?: readonly RecordChange[]
  update?: readonly RecordChange[]
  keys?: readonly RecordKey[]
  remove?: readonly RecordKey[]
  query?: unknown
}

const listed = <T>(list: readonly T[] | undefined): T[] =>
  Array.isArray(list) ? list.filter((part) => part != null) : []

/** The ids of writes that may or may not be stored, by their bodies, so that the same write gets the same id. */
export function createUnanswered(source: Pick<DataSource, 'key'>) {
  const writes = new Map<string, { id: string; parts: WrittenParts }>()
  const createdBy = (parts: WrittenParts) => listed(parts.rows ?? parts.create)
  const hasKey = (row: Row) => keyFields(source).every((field) => row[field] != null)

  const recordsOf = (parts: WrittenParts) => [
    ...createdBy(parts)
      .filter(hasKey)
      .map((row) => identityOfRecord(source, row)),
    ...listed(parts.changes ?? parts.update).map(({ key }) => identityOfKey(source, key)),
    ...listed(parts.keys ?? parts.remove).map((key) => identityOfKey(source, key)),
  ]

  return {
    take(body: string): string | undefined {
      const id = writes.get(body)?.id
      writes.delete(body)
      return id
    },
    keep(body: string, id: string, parts: WrittenParts) {
      writes.set(body, { id, parts })
      if (writes.size > MAX_UNANSWERED) writes.delete(writes.keys().next().value!)
    },
    /** After a later write to its records, the same change is a new one. A create never is, as it would make a second row. */
    supersede(later: WrittenParts) {
      const touched = new Set(writes.size ? recordsOf(later) : [])
      for (const [body, { parts }] of writes) {
        const overlaps = later.query || parts.query || recordsOf(parts).some((record) => touched.has(record))
        if (overlaps && !createdBy(parts).length) writes.delete(body)
      }
    },
  }
}
