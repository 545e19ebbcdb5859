import type { QueryGroup } from '@strapvue/query'

/** The groups in the answer to a query with `groupBy`. A server that ignores that key gives rows instead. */
export function groupsIn(answer: { groups?: QueryGroup[] } | undefined): QueryGroup[] {
  if (Array.isArray(answer?.groups)) return answer.groups
  throw new TypeError('Strapvue: `load` must give `groups` for a query with `groupBy`.')
}
