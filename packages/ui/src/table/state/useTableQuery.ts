import { createQuery, type QueryPageOptions, serializeQuery, type SortItem } from '@strapvue/query'
import { copyForWriting } from '@strapvue/query/formats/read-shape.ts'
import type { Ref } from 'vue'
import type { PropsOf } from '../inputs.ts'
import { stableComputed } from '../stable.ts'

export const describeQuery = (parts: Partial<QueryPageOptions>) => serializeQuery(createQuery(parts))

/** Describes which rows a query matches and their order, whatever the page. */
export const describeRows = (query: QueryPageOptions) =>
  describeQuery({ ...query, pageIndex: 1, pageItems: 1, startIndex: undefined, after: undefined })

/** Ascending, descending, unsorted. `additive` keeps the other levels. */
function nextSort(sort: SortItem[], field: string, additive: boolean): SortItem[] {
  const order = sort.find((item) => item.field === field)?.order
  const next: SortItem[] = order === 'desc' ? [] : [{ field, order: order ? 'desc' : 'asc' }]
  if (!additive) return next
  return order ? sort.flatMap((item) => (item.field === field ? next : item)) : [...sort, ...next]
}

interface QueryOptions {
  props: PropsOf<'defaultQuery' | 'groupable'>
  model: Ref<QueryPageOptions | undefined>
}

export function useTableQuery({ props, model }: QueryOptions) {
  const current = stableComputed(
    // Cursors and the leaving out of totals are the table's own to decide, request by request.
    () =>
      copyForWriting(
        createQuery({
          ...(model.value ?? props.defaultQuery),
          after: undefined,
          summary: undefined,
          ...(!props.groupable && { groupBy: undefined }),
        }),
      ),
    describeQuery,
  )

  /** Any change but one of the page itself leads back to the first page. */
  function update(changes: Partial<QueryPageOptions>) {
    const { pageIndex, startIndex, ...kept } = current.value
    const next = createQuery({ ...kept, ...changes })
    const onSamePage = { ...next, pageIndex: changes.pageIndex ?? pageIndex, startIndex }
    if (describeQuery(onSamePage) !== describeQuery(current.value)) model.value = next
  }

  return {
    current,
    update,
    toggleSort: (field: string, additive: boolean) =>
      update({ sort: nextSort(current.value.sort, field, additive) }),
    /** Whether a search or a filter may be leaving rows out. */
    isNarrowed() {
      const { searchText, searchModel, filter } = current.value
      return !!(searchText?.trim() || filter || Object.keys(searchModel ?? {}).length)
    },
    clearFilters: () => update({ searchText: undefined, searchModel: undefined, filter: undefined }),
  }
}

export type TableQuery = ReturnType<typeof useTableQuery>
