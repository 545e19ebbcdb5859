import { QueryError, quote } from '../query-error.ts'
import type { QueryPageOptions } from '../query.ts'
import type { ParseQueryOptions } from './limits.ts'

export const VERSION_2_KEYS = ['timeZone', 'after', 'summary'] as const

/** The oldest format that can hold a query, so that servers that know no other keep working. */
export const versionOf = (query: QueryPageOptions) =>
  VERSION_2_KEYS.some((key) => query[key] !== undefined) ? 2 : 1

export function expectVersion(found: unknown, path: string, { version }: ParseQueryOptions): 1 | 2 {
  if (found === 1 || (found === 2 && version === 2)) return found
  const hint = found === 2 ? ', which needs the option version: 2' : ''
  throw new QueryError(
    path,
    `expected format version ${version === 2 ? '1 or 2' : 1}, found ${quote(found)}${hint}`,
  )
}
