import { createQuery, type QueryPageOptions, type QueryResult } from '@strapvue/query'
import { isSearchable } from '@strapvue/query/fields.ts'
import type { TableSetup } from '../context.ts'
import type { Row, RowSource } from './row-source.ts'

export type Fetch = (query: QueryPageOptions, signal: AbortSignal) => Promise<QueryResult<Row>>

/** Calls the app's `load` with a query that names its search fields, and checks what comes back. */
export function createFetch(props: TableSetup['props']): Fetch {
  return async (query, signal) => {
    const searched = query.searchText
      ? props.columns.filter(isSearchable).map(({ field }) => field)
      : undefined
    const request = structuredClone(createQuery({ ...query, searchFields: query.searchFields ?? searched }))
    const result = await props.load!(request, { signal })
    signal.throwIfAborted()
    if (!Array.isArray(result?.items) || !Number.isInteger(result.total) || result.total < 0) {
      throw new TypeError('Strapvue: `load` must give { items, total }, with a list and a whole number.')
    }
    return result
  }
}

export const batchesOf = (fetch: Fetch, current: () => QueryPageOptions): RowSource['batches'] =>
  async function* (size, signal) {
    const query = { ...current(), startIndex: undefined }
    for (let pageIndex = 1, received = 0; ; pageIndex++) {
      const { items, total } = await fetch({ ...query, pageIndex, pageItems: size }, signal)
      yield { items, total }
      received += items.length
      if (received >= total || !items.length) return
      // A server that caps the page size would otherwise have rows skipped.
      if (pageIndex === 1) size = items.length
    }
  }
