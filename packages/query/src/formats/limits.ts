import type { QueryField } from '../fields.ts'
import { QueryError, quote } from '../query-error.ts'

/** How much a parser accepts. */
export interface QueryLimits {
  /** Size of the text, in UTF-8 bytes. The default is 65,536. */
  maxBytes: number
  /** How deeply groups, or lists, may nest. The default is 8. */
  maxDepth: number
  /** Conditions and groups together; also, each on its own, sort levels, search fields and search keys. The default is 100. */
  maxConditions: number
  /** Values in all lists together. The default is 1,000. */
  maxValues: number
  /** Rows per page. The default is 1,000. */
  maxPageItems: number
}

/** What a parser allows. */
export interface ParseQueryOptions {
  /** The allow-list: the table's columns. Without it any field is accepted, so a server should always pass it. */
  fields?: readonly QueryField[]
  /** Keys of `searchModel` that are allowed although they are not fields. The app applies them itself. */
  searchKeys?: readonly string[]
  /** Limits to use in place of the default ones. */
  limits?: Partial<QueryLimits>
  /** The newest format to accept. With 2, a query may have `after`, `summary` and `timeZone`. The default is 1. */
  version?: 1 | 2
}

/** The limits that apply unless others are given. */
export const DEFAULT_QUERY_LIMITS: Readonly<QueryLimits> = {
  maxBytes: 65_536,
  maxDepth: 8,
  maxConditions: 100,
  maxValues: 1000,
  maxPageItems: 1000,
}

export function limitsOf(options: ParseQueryOptions): QueryLimits {
  const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit != null)
  // Nothing is greater than NaN, so it would turn the limit off.
  const [name] = given.find(([key, limit]) => key in DEFAULT_QUERY_LIMITS && isNaN(limit)) ?? []
  if (name) throw new TypeError(`The limit ${name} is not a number.`)
  return { ...DEFAULT_QUERY_LIMITS, ...Object.fromEntries(given) }
}

export function checkDepth(depth: number, path: string, { maxDepth }: Pick<QueryLimits, 'maxDepth'>): void {
  if (depth > maxDepth) throw new QueryError(path, `it nests deeper than the limit of ${maxDepth} levels`)
}

export function expectObject(value: unknown, path: string): Record<string, unknown> {
  if (value === null || typeof value !== 'object' || Array.isArray(value) || value instanceof Date) {
    throw new QueryError(path, `expected an object, found ${quote(value)}`)
  }
  return value as Record<string, unknown>
}

export function expectList(value: unknown, path: string, maxLength = Infinity): unknown[] {
  if (!Array.isArray(value)) throw new QueryError(path, `expected a list, found ${quote(value)}`)
  if (value.length > maxLength)
    throw new QueryError(path, `it has more than the limit of ${maxLength} entries`)
  return value
}

export function expectText(value: unknown, path: string): string {
  if (typeof value !== 'string') throw new QueryError(path, `expected text, found ${quote(value)}`)
  return value
}
