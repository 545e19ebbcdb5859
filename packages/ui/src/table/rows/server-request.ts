import { createQuery, type QueryPageOptions, type QueryResult } from '@strapvue/query'
import { isSearchable } from '@strapvue/query/fields.ts'
import type { Config } from '../../general/config/config.ts'
import type { PropsOf, Row } from '../inputs.ts'

export type Summary = Pick<QueryResult<Row>, 'total' | 'aggregates'>

export type Answer = QueryResult<Row> & {
  /** Whether the total is an earlier answer's. */
  isSummaryKept?: boolean
}

/** With a `known` summary, a server of query version 2 is spared the counting. */
export type Fetch = (query: QueryPageOptions, signal: AbortSignal, known?: Summary) => Promise<Answer>

export function searchFieldsOf(props: PropsOf<'source' | 'columns'>) {
  return props.columns
    .filter((column) =>
      column.reference && props.source ? (column.searchable ?? column.type !== 'list') : isSearchable(column),
    )
    .map(({ field }) => field)
}

/** Calls the app's `load` with a query that names its search fields, and checks what comes back. */
export function createFetch(
  props: PropsOf<'load' | 'source' | 'columns' | 'queryVersion'>,
  config: Config,
): Fetch {
  let warning: Promise<void> | undefined

  function searchedFields() {
    warning ??= import('./search-warning.ts').then(
      ({ warnOfUnsearchable }) => warnOfUnsearchable(props.columns, searchFieldsOf(props)),
      () => {},
    )
    return searchFieldsOf(props)
  }

  return async (query, signal, known) => {
    const isVersion2 = props.queryVersion === 2
    const kept = isVersion2 ? known : undefined
    const request = createQuery({
      ...query,
      searchFields: query.searchFields ?? (query.searchText ? searchedFields() : undefined),
      ...(isVersion2 && { timeZone: query.timeZone ?? config.timeZone, summary: kept && false }),
    })
    const answer = await props.load!(structuredClone(request), { signal })
    signal.throwIfAborted()
    const { total = kept?.total, aggregates = kept?.aggregates } = (answer ?? {}) as Partial<Summary>
    if (!Array.isArray(answer?.items) || !Number.isInteger(total) || total! < 0) {
      throw new TypeError('Strapvue: `load` must give { items, total }, with a list and a whole number.')
    }
    return {
      items: answer.items,
      groups: answer.groups,
      next: answer.next,
      total: total!,
      aggregates,
      isSummaryKept: !('total' in answer),
    }
  }
}
