import type { QueryPageOptions } from '@strapvue/query'
import { computed } from 'vue'
import type { Row } from '../inputs.ts'
import { describeRows } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'
import type { OutputSource } from './batches.ts'

/** What the table stood for when a file or a printout was asked for. */
export interface Asked {
  query: QueryPageOptions
  keys: Set<RowKey>
  /** The matching `items`. */
  list: Row[]
}

/** The source as it was asked for, whatever the app or the user does while code, labels and rows load. */
export function asAsked(source: OutputSource, { query, keys, list }: Asked): OutputSource {
  const { rows, selection } = source
  const { local } = rows
  return {
    ...source,
    query: () => query,
    isOutdated: () => describeRows(source.query()) !== describeRows(query),
    selection: { ...selection, keys: computed(() => keys) },
    rows: {
      ...rows,
      local: {
        ...local,
        unsorted: () => list,
        inOrder: (some) => local.inOrder(some, query.sort),
        aggregates: () => (local.unsorted() === list ? local.aggregates() : local.aggregatesOf(list)),
      },
    },
  }
}
