import { computed, onScopeDispose, shallowReactive, watch } from 'vue'
import type { TableSetup } from '../context.ts'
import type { RowKey } from '../types.ts'
import type { TableQuery } from '../state/useTableQuery.ts'
import type { KeyOf, Row } from './row-source.ts'

export type ChildrenStatus = 'loading' | 'failed'

interface LoadedChildren {
  rows?: readonly Row[]
  status?: ChildrenStatus
}

interface ExpansionOptions {
  keyOf: KeyOf
  /** Rows for which this holds are open unless the user closes them. */
  leadsToMatch: (row: Row) => boolean
  /** Children that were loaded are dropped when this changes. */
  freshness: () => unknown
}

/** Which rows are open, and the children that were loaded for them. */
export function useExpansion(
  { props, models, reportError }: TableSetup,
  query: TableQuery,
  { keyOf, leadsToMatch, freshness }: ExpansionOptions,
) {
  const open = computed(() => new Set(models.expanded.value))
  const closedByUser = shallowReactive(new Set<RowKey>())
  const loaded = shallowReactive(new Map<RowKey, LoadedChildren>())
  let requests = new AbortController()

  const isExpanded = (row: Row) =>
    leadsToMatch(row) ? !closedByUser.has(keyOf(row)) : open.value.has(keyOf(row))

  function childrenOf(row: Row): readonly Row[] | undefined {
    const own = props.childrenField ? row[props.childrenField] : undefined
    return Array.isArray(own) && own.length ? own : loaded.get(keyOf(row))?.rows
  }

  async function loadChildren(row: Row) {
    const key = keyOf(row)
    const { signal } = requests
    loaded.set(key, { status: 'loading' })
    try {
      const rows = await props.loadChildren!(row, { signal, query: query.current.value })
      if (!Array.isArray(rows)) throw new TypeError('Strapvue: `loadChildren` must give a list of rows.')
      if (!signal.aborted) loaded.set(key, { rows })
    } catch (error) {
      if (signal.aborted) return
      loaded.set(key, { status: 'failed' })
      reportError(error)
    }
  }

  watch(query.current, () => closedByUser.clear())
  watch(freshness, () => {
    requests.abort()
    requests = new AbortController()
    loaded.clear()
  })
  onScopeDispose(() => requests.abort())

  return {
    isExpanded,
    childrenOf,
    loadChildren,
    isAnyOpen: () => open.value.size > 0 || (!props.load && query.isNarrowed()),
    statusOf: (row: Row) => loaded.get(keyOf(row))?.status,
    hasChildren(row: Row) {
      const children = childrenOf(row)
      return children ? children.length > 0 : !!props.loadChildren && (props.hasChildren?.(row) ?? true)
    },
    toggle(row: Row) {
      const key = keyOf(row)
      if (loaded.get(key)?.status === 'failed') loaded.delete(key)
      if (leadsToMatch(row)) return void (closedByUser.delete(key) || closedByUser.add(key))
      const others = models.expanded.value.filter((other) => other !== key)
      models.expanded.value = open.value.has(key) ? others : [...others, key]
    },
  }
}
