import { fieldReader } from '@strapvue/query/values.ts'
import { computed, type Ref, ref, watchPostEffect } from 'vue'
import type { TableColumns } from '../columns/useColumns.ts'
import type { TableSetup } from '../context.ts'
import { describeQuery, type TableQuery } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'
import { type Branch, descendantLines, sliceLines } from './lines.ts'
import type { KeyOf, Row, RowSource } from './row-source.ts'
import { createFetch } from './server-request.ts'
import { useExpansion } from './useExpansion.ts'
import { useLocalRows } from './useLocalRows.ts'
import { useServerBlocks } from './useServerBlocks.ts'
import { useServerPage } from './useServerPage.ts'

/** Picks the source of rows that the props ask for, and lays its rows and their open children out as lines. */
export function useRows(
  setup: TableSetup,
  columns: TableColumns,
  query: TableQuery,
  restored: Readonly<Ref<boolean>>,
) {
  const { props, slots } = setup
  const revision = ref(0)
  const fetch = createFetch(props)
  const isServer = () => restored.value && !!props.load
  const local = useLocalRows(setup, columns, query, revision)
  const page = useServerPage(setup, query, fetch, revision, () => isServer() && !props.virtual)
  const blocks = useServerBlocks(setup, query, fetch, revision, () => isServer() && !!props.virtual)
  const source = computed<RowSource>(() => (!props.load ? local : props.virtual ? blocks : page))

  const isTree = () => !!(props.childrenField || props.loadChildren)
  const needsKeys = () => !!(props.selectable || props.save || props.remove || slots.value.detail || isTree())
  const readKey = computed(() =>
    typeof props.rowKey === 'function' ? props.rowKey : fieldReader(props.rowKey ?? 'id'),
  )
  const keyOf: KeyOf = (row) => {
    const key = readKey.value(row)
    if (key == null && needsKeys()) {
      throw new TypeError(
        'Strapvue: a row has no key. Set `row-key` to a field that every row has, with no two alike.',
      )
    }
    return key as RowKey
  }

  const expansion = useExpansion(setup, query, {
    keyOf,
    leadsToMatch: (row) => !props.load && local.leadsToMatch(row),
    freshness: () =>
      revision.value + (props.load ? describeQuery({ ...query.current.value, pageIndex: 1 }) : ''),
  })

  /** A row's children, as the query orders and filters them. A server has done that itself. */
  function childrenOf(row: Row): readonly Row[] {
    const children = isTree() ? expansion.childrenOf(row) : undefined
    return children && !props.load ? local.arrangeChildren(row, children) : (children ?? [])
  }

  const openRoots = computed(() =>
    isTree() && expansion.isAnyOpen()
      ? source.value.loaded().filter(([, row]) => expansion.isExpanded(row))
      : [],
  )
  const branches = computed(() =>
    openRoots.value.map(([position, root]): Branch => {
      const lines = descendantLines(root, position, (row) =>
        expansion.isExpanded(row) ? childrenOf(row) : [],
      )
      return { position, lines }
    }),
  )
  const descendants = () => branches.value.flatMap(({ lines }) => lines.map(({ row }) => row!))

  watchPostEffect(() => {
    if (!props.loadChildren) return
    for (const row of [...openRoots.value.map(([, root]) => root), ...descendants()]) {
      const isMissing = expansion.hasChildren(row) && !expansion.childrenOf(row) && !expansion.statusOf(row)
      if (isMissing && expansion.isExpanded(row)) void expansion.loadChildren(row)
    }
  })

  return {
    source,
    expansion,
    revision,
    keyOf,
    needsKeys,
    isTree,
    childrenOf,
    lineCount: computed(() =>
      branches.value.reduce((sum, { lines }) => sum + lines.length, source.value.count()),
    ),
    lines: (start: number, end: number) => sliceLines(start, end, branches.value, source.value.slice),
    /** The rows that the header's check box stands for, in no particular order. */
    listed() {
      const isWholeArray = !props.load && (props.virtual || !props.pagination)
      return (isWholeArray ? local.unsorted() : source.value.loaded().map(([, row]) => row)).concat(
        descendants(),
      )
    },
    allLocal: local.unsorted,
    isLoading: () => !!props.loading || source.value.loading(),
    refresh: () => void revision.value++,
  }
}

export type TableRows = ReturnType<typeof useRows>
