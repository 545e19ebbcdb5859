import { fieldReader } from '@strapvue/query/values.ts'
import { computed, reactive, type Ref, shallowRef, watch, watchPostEffect } from 'vue'
import { type LiveSlots, newKeyOf, type PropsOf, type ReportError, type Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import { type Branch, descendantLines, type Line, sliceLines } from './lines.ts'
import { parentsOf, walk } from './match-tree.ts'
import type { KeyOf, RowSource } from './row-source.ts'
import { createSeenRows, type Origin } from './seen-rows.ts'
import { createFetch, searchFieldsOf } from './server-request.ts'
import { type ExpansionOptions, useExpansion } from './useExpansion.ts'
import { useLazySource } from './useLazySource.ts'
import { useLoadedChildren } from './useLoadedChildren.ts'
import { type LocalOptions, useLocalRows } from './useLocalRows.ts'
import { type ServerOptions, useServerPage } from './useServerPage.ts'

interface RowsOptions extends Pick<LocalOptions, 'config' | 'columns' | 'query'> {
  props: LocalOptions['props'] &
    ExpansionOptions['props'] &
    PropsOf<
      | 'columns'
      | 'source'
      | 'queryVersion'
      | 'initialResult'
      | 'rowKey'
      | 'selectable'
      | 'save'
      | 'remove'
      | 'moveRow'
    >
  slots: LiveSlots
  expanded: Ref<RowKey[]>
  /** Whether the first request may be sent. */
  restored: Readonly<Ref<boolean>>
  reportError: ReportError
}

/** Picks the source of rows that the props ask for, and lays its rows and their open children out as lines. */
export function useRows({
  props,
  config,
  slots,
  expanded,
  columns,
  query,
  restored,
  reportError,
}: RowsOptions) {
  const isTree = () => !!(props.childrenField || props.loadChildren)
  const needsKeys = () =>
    !!(props.selectable || props.save || props.remove || props.moveRow || slots.value.detail || isTree())
  const readKey = computed(() =>
    typeof props.rowKey === 'function' ? props.rowKey : fieldReader(props.rowKey ?? 'id'),
  )
  const keyOf: KeyOf = (row) => {
    const key = newKeyOf(row) ?? readKey.value(row)
    if (key == null && needsKeys()) {
      throw new TypeError(
        'Strapvue: a row has no key. Set `row-key` to a field that every row has, with no two alike.',
      )
    }
    return key as RowKey
  }

  const revisions = reactive({ all: 0, strict: 0 })
  // A missing key is reported where the row is drawn.
  const seen = createSeenRows((row) => readKey.value(row) as RowKey)
  const ownChildren = (row: Row) => (props.childrenField ? (row[props.childrenField] as Row[]) : undefined)
  const note = (rows: readonly Row[], origin: Origin) =>
    void (needsKeys() && seen.note(parentsOf(rows, ownChildren), origin))

  const isGrouped = () => !!query.current.value.groupBy
  const starts = shallowRef(0)
  const fetch = createFetch(props, config)
  const usesCursors = () => props.queryVersion === 2
  const server = (isVirtual: boolean): ServerOptions => ({
    query,
    fetch,
    revisions,
    reportError,
    isActive: () => restored.value && !isGrouped() && !!props.load && !!props.virtual === isVirtual,
    setting: () =>
      `${starts.value} ${usesCursors() && config.timeZone} ${query.current.value.searchText && searchFieldsOf(props)}`,
    onRows: (rows, query) => note(rows, { query }),
  })
  const local = useLocalRows({ props, config, columns, query, revisions })
  // Anything else, such as a sign-in page, would pass for an empty table.
  const page = useServerPage(server(false), props.initialResult?.items && props.initialResult)
  const blocks = useLazySource(
    () => server(true).isActive() && revisions.all + 1,
    async () => {
      const { useServerBlocks } = await import('./useServerBlocks.ts')
      return () => useServerBlocks(server(true), { usesCursors, keepsAll: isTree })
    },
  )
  const grouped = useLazySource(
    () => restored.value && isGrouped() && revisions.all + 1,
    async () => {
      const { useGroupedRows } = await (await import('../groups/loader.ts')).groupedRows()
      return () => useGroupedRows({ ...server(false), props, config, columns, local })
    },
  )
  const source = computed<RowSource>(() =>
    isGrouped() ? grouped.value : !props.load ? local : props.virtual ? blocks.value : page,
  )

  const children = useLoadedChildren({
    props,
    query,
    revisions,
    keyOf,
    reportError,
    onRows: (rows, parent) => note(rows, { parent: keyOf(parent) }),
  })
  const leadsToMatch = (row: Row) => !props.load && local.leadsToMatch(row)
  const expansion = useExpansion({ props, model: expanded, query, loaded: children, keyOf, leadsToMatch })

  /** A row's children, as the query orders and filters them. A server has done that itself. */
  function childrenOf(row: Row): readonly Row[] {
    const found = isTree() ? expansion.childrenOf(row) : undefined
    return found && !props.load ? local.arrangeChildren(row, found) : (found ?? [])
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
  const storedCount = computed(() =>
    branches.value.reduce((sum, { lines }) => sum + lines.length, source.value.count()),
  )
  /** The new rows of a batch, which follow the others on every page. */
  const added = shallowRef<Row[]>([])
  const descendants = () => branches.value.flatMap(({ lines }) => lines.map(({ row }) => row!))

  watchPostEffect(() => {
    if (!props.loadChildren) return
    // One row for each key: two that share it would outdate each other's children without end.
    const shown = [...openRoots.value.map(([, root]) => root), ...descendants()]
    new Map(shown.map((row) => [keyOf(row), row])).forEach(expansion.loadIfNeeded)
  })

  const loadedRoots = () => source.value.loaded().map(([, row]) => row)
  const withDescendants = (roots: readonly Row[], under = expansion.childrenOf) =>
    isTree() ? [...walk(roots, under)] : roots

  /** The rows with these keys, wherever the table holds them: on any page of `items`, filtered out or closed. */
  function find(keys: Iterable<RowKey>, under = expansion.childrenOf): Map<RowKey, Row> {
    const wanted = new Set(keys)
    const found = new Map<RowKey, Row>()
    const read = readKey.value
    if (!wanted.size) return found
    const roots = props.load ? loadedRoots() : local.all()
    for (const row of isTree() ? walk(roots, under) : roots) {
      const key = read(row) as RowKey
      if (!wanted.delete(key)) continue
      found.set(key, props.load ? row : local.live(row))
      if (!wanted.size) break
    }
    return found
  }

  /** Those of the keys that are still among `items`, counting children that were loaded once. */
  const present = (keys: Iterable<RowKey>) => new Set(find(keys, expansion.lastChildrenOf).keys())

  // A key that was never among the items may be that of a row still to come, so only those that leave are dropped.
  let wereThere = new Set<RowKey>()
  watch(
    () => !props.load && !props.loading && present([...expansion.keys(), ...children.keys()]),
    (areThere) => {
      if (!areThere) return
      const stillThere = present(wereThere)
      const gone = new Set([...wereThere].filter((key) => !stillThere.has(key)))
      wereThere = areThere
      if (gone.size) expansion.forget(gone)
    },
    { immediate: true },
  )

  return {
    source,
    local,
    seen,
    fetch,
    children,
    expansion,
    revisions,
    keyOf,
    keyAt: (line: Line | undefined) => line?.group?.id ?? (line?.row && keyOf(line.row)),
    isLocal: () => !props.load,
    isGrouped,
    needsKeys,
    isTree,
    childrenOf,
    withDescendants,
    find,
    present,
    /** The newest copy of each of these rows that the table has or has had, without asking for any. */
    lastKnown(keys: readonly RowKey[]) {
      const found = find(keys)
      for (const key of keys) {
        const row = seen.get(key)?.row
        if (row && (props.load || !found.has(key))) found.set(key, row)
      }
      return found
    },
    added,
    lineCount: computed(() => storedCount.value + added.value.length),
    lines(start: number, end: number): Line[] {
      const stored = storedCount.value
      return [
        ...(source.value.lines?.(start, end) ?? sliceLines(start, end, branches.value, source.value.slice)),
        ...added.value
          .slice(Math.max(0, start - stored), Math.max(0, end - stored))
          .map((row) => ({ row, depth: 0, position: source.value.count() - 1 })),
      ]
    },
    /** The rows that the header's check box stands for, in no particular order. */
    listed() {
      const isWholeArray = !props.load && (props.virtual || !props.pagination)
      return (
        source.value.listed?.() ?? (isWholeArray ? local.unsorted() : loadedRoots()).concat(descendants())
      )
    },
    /** Every matching row of `items`, children too, in no particular order. */
    allMatching: () => withDescendants(local.unsorted()).filter(local.isKept),
    isLoading: () => !!props.loading || source.value.loading(),
    isWaiting: () => !!props.loading || source.value.waiting(),
    prefetch: page.prefetch,
    /** Forgets every row, for when the same query has come to mean other ones. */
    startOver() {
      page.clear()
      seen.sightings.clear()
      starts.value++
      revisions.all++
    },
    refresh: () => void revisions.all++,
    /** A refresh after which no earlier answer can land. */
    reload() {
      revisions.all++
      revisions.strict++
    },
  }
}

export type TableRows = ReturnType<typeof useRows>
