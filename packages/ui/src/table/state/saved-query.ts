import { type ParseQueryOptions, parseQuery } from '@strapvue/query'

/** A stored query, unless it is damaged or the columns no longer allow it. */
export function readSavedQuery(json: unknown, options: ParseQueryOptions) {
  try {
    return parseQuery(json, options)
  } catch {
    return undefined
  }
}
