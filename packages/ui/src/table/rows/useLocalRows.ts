import { clampPage, toFilter } from '@strapvue/query'
import { createRowIndex } from '@strapvue/query/evaluate/row-index.ts'
import { inferType } from '@strapvue/query/values.ts'
import { computed, isReactive, isShallow, reactive, type Ref, toRaw, watch } from 'vue'
import { useConfig } from '../../config/config.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import type { TableSetup } from '../context.ts'
import { stableComputed } from '../stable.ts'
import { describeQuery, type TableQuery } from '../state/useTableQuery.ts'
import type { Row, RowSource } from './row-source.ts'
import { matchTree } from './match-tree.ts'

// Up to here, watching every cell of a reactive array is cheap enough to keep sort and filters live.
const MAX_WATCHED_ROWS = 2000

/** Sorts, filters and pages `items` in the browser. Long lists are read raw, outside Vue's reactivity. */
export function useLocalRows(
  { props }: TableSetup,
  columns: TableColumns,
  query: TableQuery,
  revision: Ref<number>,
) {
  const config = useConfig()
  const fields = stableComputed(
    () => columns.all.value.map(({ field, type, aggregate }) => ({ field, type, aggregate })),
    JSON.stringify,
  )
  // A search form may ask for a field that rows have but no column shows. Its other keys are the app's to apply.
  const formFields = computed(() =>
    columns.searchFields.value
      .filter(({ field }) => inferType(source.value.rows, field))
      .map((field) => ({ ...field, searchable: false })),
  )
  const filter = stableComputed(
    () => toFilter(query.current.value, { fields: [...columns.all.value, ...formFields.value] }),
    (filter) => describeQuery({ filter }),
  )
  const sort = stableComputed(() => query.current.value.sort, JSON.stringify)
  const indexOf = (rows: readonly Row[]) =>
    createRowIndex(rows, { fields: fields.value, locale: config.locale, timeZone: props.timeZone })

  // A new object each time, so that a change inside the same array is still news.
  const source = computed(() => {
    const items = props.items ?? []
    void revision.value
    // Asking a reactive array for its iterator subscribes to all its changes without reading a row.
    items.values()
    const isWatched = isReactive(items) && items.length <= MAX_WATCHED_ROWS
    const rows = isWatched ? [...items] : toRaw(items)
    if (isWatched) for (const row of rows) for (const column of columns.readers.value) column(row)
    return { rows, isDeep: isReactive(items) && !isShallow(items) }
  })

  const childrenOf = (row: Row) =>
    props.childrenField ? (row[props.childrenField] as Row[] | undefined) : undefined
  const tree = computed(() =>
    props.childrenField && filter.value.filters.length
      ? matchTree(source.value.rows, childrenOf, (rows) => indexOf(rows)(filter.value).unsorted())
      : undefined,
  )
  const index = computed(() => indexOf(tree.value?.roots ?? source.value.rows))
  const matches = computed(() => index.value(tree.value ? undefined : filter.value))
  const sorted = computed(() => matches.value.sorted(sort.value))
  const aggregates = computed(() => matches.value.aggregates())

  const total = () => matches.value.total
  const isPaged = () => props.pagination && !props.virtual
  const page = () => clampPage(query.current.value.pageIndex, total(), query.current.value.pageItems)
  const offset = () => (isPaged() ? (page() - 1) * query.current.value.pageItems : 0)
  const count = () => (isPaged() ? Math.min(query.current.value.pageItems, total() - offset()) : total())
  function slice(start: number, end: number) {
    const rows = sorted.value(offset() + start, offset() + Math.min(end, count()))
    return source.value.isDeep ? rows.map((row) => reactive(row)) : rows
  }

  // An array that is empty may be one that has not arrived, and a link's page must survive that.
  const lastPage = () =>
    !props.load &&
    isPaged() &&
    !props.loading &&
    props.items?.length &&
    page() < query.current.value.pageIndex
      ? page()
      : 0
  watch(lastPage, (pageIndex) => pageIndex && query.update({ pageIndex }), { immediate: true, flush: 'post' })

  const rows: RowSource = {
    total,
    count,
    slice,
    loaded: () => [...slice(0, count()).entries()],
    aggregates: () => aggregates.value,
    loading: () => false,
    failure: () => undefined,
    async *batches(size) {
      const [read, all] = [sorted.value, total()]
      for (let start = 0; start < all; start += size) yield { items: read(start, start + size), total: all }
    },
  }

  return {
    ...rows,
    /** Every matching row, without the cost of sorting them. */
    unsorted: () => matches.value.unsorted(),
    /** Whether a row is shown for the sake of a matching descendant. */
    leadsToMatch: (row: Row) => !!tree.value?.ancestors.has(toRaw(row)),
    arrangeChildren(parent: Row, children: readonly Row[]) {
      const kept = tree.value?.ancestors.has(toRaw(parent)) ? children.filter(tree.value.isKept) : children
      return indexOf(kept)().sorted(sort.value)(0, kept.length)
    },
  }
}
