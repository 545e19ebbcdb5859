import { readStamp } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import type { QueryPageOptions, QueryValue } from '../query.ts'
import { limitsOf, type ParseQueryOptions } from './limits.ts'
import { expectVersion, readJson } from './envelope.ts'
import { readQuery } from './read-query.ts'
import { expectKeys } from './read-shape.ts'

/** ISO 8601 with a zone, or what `toISOString` writes for a year beyond four digits. */
export function readInstant(text: string): Date | undefined {
  const stamp = readStamp(text)
  if (stamp) return stamp.zoned ? new Date(stamp.time) : undefined
  const written = new Date(text).toJSON() as string | null
  return written === text || written?.replace('.000Z', 'Z') === text ? new Date(text) : undefined
}

const TAGS: Record<string, (text: string) => QueryValue | undefined> = {
  date: readInstant,
  bigint: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined),
  number: (text) => (text === '-0' ? -0 : undefined),
}

function decode(tagged: Record<string, unknown>, path: string): QueryValue {
  const { type, value } = expectKeys(tagged, path, ['type', 'value'])
  if (typeof type !== 'string' || !Object.hasOwn(TAGS, type)) {
    throw new QueryError(`${path}.type`, `${quote(type)} is not a type tag (${Object.keys(TAGS).join(', ')})`)
  }
  if (value === undefined) throw new QueryError(`${path}.value`, 'the value is missing')
  const decoded = typeof value === 'string' ? TAGS[type]!(value) : undefined
  if (decoded === undefined) throw new QueryError(`${path}.value`, `${quote(value)} is not a valid ${type}`)
  return decoded
}

/** Reads untrusted JSON, as text or already parsed. Throws a `QueryError` that names the place of a fault. */
export function parseQuery(json: unknown, options: ParseQueryOptions = {}): QueryPageOptions {
  const { version, ...rest } = readJson(json, limitsOf(options))
  return readQuery(rest, { ...options, version: expectVersion(version, 'version', options) }, decode)
}
