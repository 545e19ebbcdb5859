import type { QueryPageOptions } from '../query.ts'

export const VERSION_2_KEYS = ['timeZone', 'after', 'summary', 'groupBy', 'aggregates'] as const

/** The oldest format that can hold a query, so that servers that know no other keep working. */
export const versionOf = (query: QueryPageOptions) =>
  VERSION_2_KEYS.some((key) => query[key] !== undefined) ? 2 : 1
