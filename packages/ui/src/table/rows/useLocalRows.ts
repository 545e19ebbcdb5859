import { clampPage, type Filter, type FilterGroup, toFilter } from '@strapvue/query'
import { createRowIndex } from '@strapvue/query/evaluate/row-index.ts'
import { joinFilters } from '@strapvue/query/query.ts'
import { inferType } from '@strapvue/query/values.ts'
import { computed, isReactive, isShallow, reactive, toRaw, watch } from 'vue'
import type { Config } from '../../general/config/config.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf, Row } from '../inputs.ts'
import { stableComputed } from '../stable.ts'
import { describeQuery, type TableQuery } from '../state/useTableQuery.ts'
import { matchTree, parentsOf } from './match-tree.ts'
import type { Revisions, RowSource } from './row-source.ts'
import { createShownTextSearch } from './shown-text-search.ts'
import { valueSearch } from './value-search.ts'

// Up to here, watching every cell of a reactive array is cheap enough to keep sort and filters live.
const MAX_WATCHED_ROWS = 2000

export interface LocalOptions {
  props: PropsOf<'items' | 'load' | 'loading' | 'childrenField' | 'pagination' | 'virtual'>
  config: Config
  columns: Pick<TableColumns, 'all' | 'searchFields' | 'readers'>
  query: TableQuery
  revisions: Revisions
}

/** Sorts, filters and pages `items` in the browser. Long lists are read raw, outside Vue's reactivity. */
export function useLocalRows({ props, config, columns, query, revisions }: LocalOptions) {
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
  const known = () => [...columns.all.value, ...formFields.value]
  const asked = stableComputed(
    () => ({ ...query.current.value, pageIndex: 1, pageItems: 1, sort: [], groupBy: undefined }),
    describeQuery,
  )
  const stableFilter = <T extends Filter | undefined>(read: () => T) =>
    stableComputed(read, (filter) => describeQuery({ filter }))
  /** All that narrows the rows, but the search. */
  const filterWith = (filter: Filter | undefined) =>
    toFilter({ ...asked.value, searchText: undefined, filter }, { fields: known() })
  const filter = stableFilter(() => filterWith(asked.value.filter))
  const search = stableFilter(() => joinFilters('or', valueSearch(asked.value, known(), config.locale)))
  const sort = stableComputed(() => query.current.value.sort, JSON.stringify)
  const timeZone = computed(() => query.current.value.timeZone ?? config.timeZone)
  const indexOf = (rows: readonly Row[]) =>
    createRowIndex(rows, { fields: fields.value, locale: config.locale, timeZone: timeZone.value })

  // A new object each time, so that a change inside the same array is still news.
  const source = computed(() => {
    const items = props.items ?? []
    void revisions.all
    // Asking a reactive array for its iterator subscribes to all its changes without reading a row.
    items.values()
    const isWatched = isReactive(items) && items.length <= MAX_WATCHED_ROWS
    const rows = isWatched ? [...items] : toRaw(items)
    if (isWatched) for (const row of rows) for (const column of columns.readers.value) column(row)
    return { rows, isDeep: isReactive(items) && !isShallow(items) }
  })
  const live = (row: Row) => (source.value.isDeep ? reactive(row) : row)

  const parents = computed(() =>
    parentsOf(source.value.rows, (row) => row[props.childrenField!] as Row[] | undefined),
  )
  const isNarrowedTree = computed(() => !!props.childrenField && query.isNarrowed())
  /** What a filter is tried on. */
  const candidates = computed(() => {
    const rows = isNarrowedTree.value ? [...parents.value.keys()] : source.value.rows
    return { rows, index: indexOf(rows) }
  })
  const shownText = computed(() =>
    createShownTextSearch(candidates.value.rows, columns.all.value, config.locale),
  )
  function narrow(filter: FilterGroup) {
    const { rows, index } = candidates.value
    const { searchText, searchFields } = asked.value
    const isShown = searchText?.trim() && shownText.value(searchText.trim(), searchFields)
    if (!isShown) return index(joinFilters('and', [search.value, ...filter.filters]))
    const byValue = new Set(search.value && index(search.value).unsorted())
    const searched = rows.filter((row, position) => byValue.has(row) || isShown(position))
    return indexOf(searched)(filter)
  }
  const found = computed(() => narrow(filter.value))
  const tree = computed(() =>
    isNarrowedTree.value && (filter.value.filters.length || asked.value.searchText?.trim())
      ? matchTree(source.value.rows, parents.value, found.value.unsorted())
      : undefined,
  )
  const matches = computed(() =>
    isNarrowedTree.value ? indexOf(tree.value?.roots ?? source.value.rows)() : found.value,
  )
  const sorted = computed(() => matches.value.sorted(sort.value))
  const aggregates = computed(() => {
    const figured = columns.all.value.filter(({ aggregate }) => aggregate)
    // Cells follow a change inside a row however long the array is, and so must their total.
    if (source.value.isDeep && figured.length)
      for (const row of matches.value.unsorted()) for (const { read } of figured) read(live(row))
    return matches.value.aggregates()
  })

  const total = () => matches.value.total
  const isPaged = () => props.pagination && !props.virtual
  const page = () => clampPage(query.current.value.pageIndex, total(), query.current.value.pageItems)
  const offset = () => (isPaged() ? (page() - 1) * query.current.value.pageItems : 0)
  const count = () => (isPaged() ? Math.min(query.current.value.pageItems, total() - offset()) : total())
  const slice = (start: number, end: number) =>
    sorted.value(offset() + start, offset() + Math.min(end, count())).map(live)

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
    version: () => matches.value,
    aggregates: () => aggregates.value,
    loading: () => false,
    waiting: () => false,
    failure: () => undefined,
  }

  /** A function that gives a range of these rows in the table's order. */
  const inOrder = (list: readonly Row[], by = sort.value) => indexOf(list)().sorted(by)

  return {
    ...rows,
    live,
    inOrder,
    /** The rows that would match with another filter. */
    matchingWith: (other: Filter | undefined) => narrow(filterWith(other)).unsorted(),
    aggregatesOf: (list: readonly Row[]) => indexOf(list)().aggregates(),
    /** Every top-level row, matching or not. */
    all: () => source.value.rows,
    /** Every matching top-level row, without the cost of sorting them. */
    unsorted: () => matches.value.unsorted(),
    /** Whether a row of a tree matches, or leads to one that does. */
    isKept: (row: Row) => tree.value?.isKept(row) ?? true,
    /** Whether a row is shown for the sake of a matching descendant. */
    leadsToMatch: (row: Row) => !!tree.value?.ancestors.has(toRaw(row)),
    arrangeChildren(parent: Row, children: readonly Row[]) {
      const kept = tree.value?.ancestors.has(toRaw(parent)) ? children.filter(tree.value.isKept) : children
      return inOrder(kept)(0, kept.length)
    },
  }
}

export type LocalRows = ReturnType<typeof useLocalRows>
