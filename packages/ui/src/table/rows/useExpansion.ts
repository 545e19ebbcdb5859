import { computed, type Ref, shallowReactive, watch } from 'vue'
import type { PropsOf, Row } from '../inputs.ts'
import type { TableQuery } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'
import type { KeyOf } from './row-source.ts'
import type { LoadedChildren } from './useLoadedChildren.ts'

export interface ExpansionOptions {
  props: PropsOf<'load' | 'childrenField' | 'loadChildren' | 'hasChildren'>
  model: Ref<RowKey[]>
  query: TableQuery
  loaded: LoadedChildren
  keyOf: KeyOf
  /** Rows for which this holds are open unless the user closes them. */
  leadsToMatch: (row: Row) => boolean
}

/** Which rows are open, and what lies under them. */
export function useExpansion({ props, model, query, loaded, keyOf, leadsToMatch }: ExpansionOptions) {
  const open = computed(() => new Set(model.value))
  const closedByUser = shallowReactive(new Set<RowKey>())
  watch(query.current, () => closedByUser.clear())

  const isExpanded = (row: Row) =>
    leadsToMatch(row) ? !closedByUser.has(keyOf(row)) : open.value.has(keyOf(row))

  function ownChildren(row: Row): readonly Row[] | undefined {
    const own = props.childrenField && row[props.childrenField]
    return Array.isArray(own) && own.length ? own : undefined
  }

  function childrenOf(row: Row) {
    const rows = loaded.rowsOf(row)
    // Nothing loads the children of a closed row again, so outdated ones count as unknown.
    return ownChildren(row) ?? (rows && (isExpanded(row) || loaded.isCurrent(row)) ? rows : undefined)
  }

  const mayLoad = (row: Row) => !!props.loadChildren && (props.hasChildren?.(row) ?? true)

  return {
    isExpanded,
    childrenOf,
    ownChildren,
    /** Outdated children too. */
    lastChildrenOf: (row: Row) => ownChildren(row) ?? loaded.rowsOf(row),
    keys: () => model.value,
    isAnyOpen: () => open.value.size > 0 || (!props.load && query.isNarrowed()),
    statusOf: loaded.statusOf,
    retry: (row: Row) => loaded.load(row, { isRetry: true }),
    hasChildren(row: Row) {
      const children = childrenOf(row)
      return children ? children.length > 0 : mayLoad(row)
    },
    loadIfNeeded(row: Row) {
      if (!isExpanded(row) || ownChildren(row) || loaded.isCurrent(row)) return
      if (mayLoad(row)) loaded.load(row)
      else loaded.forget([keyOf(row)])
    },
    toggle(row: Row) {
      const key = keyOf(row)
      if (loaded.statusOf(row) === 'failed' || (!isExpanded(row) && !loaded.isCurrent(row)))
        loaded.forget([key])
      if (leadsToMatch(row)) return void (closedByUser.delete(key) || closedByUser.add(key))
      const others = model.value.filter((other) => other !== key)
      model.value = open.value.has(key) ? others : [...others, key]
    },
    /** For rows that are gone. */
    forget(keys: ReadonlySet<RowKey>) {
      loaded.forget(keys)
      const kept = model.value.filter((key) => !keys.has(key))
      if (kept.length < model.value.length) model.value = kept
    },
  }
}
