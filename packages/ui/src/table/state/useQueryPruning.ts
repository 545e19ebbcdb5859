import { type Filter, isFilterGroup } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { watch } from 'vue'
import type { TableColumns } from '../columns/useColumns.ts'
import type { TableQuery } from './useTableQuery.ts'

interface PruningOptions {
  columns: Pick<TableColumns, 'all' | 'searchFields'>
  query: TableQuery
}

/** A sort or filter goes with its column. One on a field that never was a column is the app's, and stays. */
export function useQueryPruning({ columns, query }: PruningOptions): void {
  let known: string[] = []

  function prune(fields: string[]) {
    // No columns at all are columns that have yet to arrive.
    if (!columns.all.value.length) return
    const gone = new Set(known)
    for (const field of (known = fields)) gone.delete(field)
    if (!gone.size) return
    const stays = (field: string) => !gone.has(field)
    function without(filter: Filter | undefined): Filter | undefined {
      if (!filter || !isFilterGroup(filter)) return filter && stays(filter.field) ? filter : undefined
      const parts = filter.filters.map(without)
      return parts.every((part, index) => part === filter.filters[index])
        ? filter
        : joinFilters(filter.logic, parts)
    }
    const { sort, filter, searchModel, searchFields, groupBy } = query.current.value
    const entries = Object.entries(searchModel ?? {}).filter(([field]) => stays(field))
    query.update({
      sort: sort.filter(({ field }) => stays(field)),
      groupBy: groupBy?.filter(({ field }) => stays(field)),
      filter: without(filter),
      searchModel: entries.length ? Object.fromEntries(entries) : undefined,
      searchFields: searchFields?.filter(stays),
    })
  }

  watch(() => [...columns.all.value, ...columns.searchFields.value].map(({ field }) => field), prune, {
    immediate: true,
  })
}
