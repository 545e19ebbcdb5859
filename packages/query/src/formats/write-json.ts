import type { QueryPageOptions } from '../query.ts'
import { copyForWriting } from './read-shape.ts'
import { versionOf } from './version.ts'

function encode(this: Record<string, unknown>, key: string, plain: unknown) {
  // `plain` has been through toJSON, which makes a date look like text.
  const value = this[key]
  if (value instanceof Date) return { type: 'date', value: value.toISOString() }
  if (typeof value === 'bigint') return { type: 'bigint', value: String(value) }
  return Object.is(value, -0) ? { type: 'number', value: '-0' } : plain
}

/** Writes a query as JSON from which `parseQuery` restores every value with its type. */
export function serializeQuery(query: QueryPageOptions): string {
  const copy = copyForWriting(query)
  return JSON.stringify({ version: versionOf(copy), ...copy }, encode)
}
