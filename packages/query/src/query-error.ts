/** A query that is malformed, over a limit, not allowed, or beyond what a format can express. */
export class QueryError extends Error {
  override name = 'QueryError'
  /** Where in the query the fault is, such as `filter.filters[1].value`. */
  readonly path: string

  constructor(path: string, problem: string) {
    super(`Invalid query at ${path}: ${problem}.`)
    this.path = path
  }
}

/** Names a piece of input in a message, without repeating much of it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (value === undefined) return 'nothing'
  if (Array.isArray(value)) return 'a list'
  if (value instanceof Date) return 'a date'
  return value !== null && typeof value === 'object' ? 'an object' : String(value)
}
