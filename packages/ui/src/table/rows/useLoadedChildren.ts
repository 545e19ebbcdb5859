import { onScopeDispose, shallowReactive, watch } from 'vue'
import { sameData } from '../../forms/form/model/values.ts'
import type { PropsOf, ReportError, Row } from '../inputs.ts'
import { describeRows, type TableQuery } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'
import { createLane, type Lane } from './request-lane.ts'
import type { KeyOf, Revisions } from './row-source.ts'

interface Children {
  rows?: readonly Row[]
  hasFailed?: boolean
  /** The parent, and what it held, when they were last asked for. */
  parent: Row
  copy: Row
  revisions: Revisions
  lane: Lane
}

export interface ChildrenOptions {
  props: PropsOf<'load' | 'loadChildren'>
  query: TableQuery
  revisions: Revisions
  keyOf: KeyOf
  onRows: (rows: readonly Row[], parent: Row) => void
  reportError: ReportError
}

/** The children that `loadChildren` gave. They are out of date after a refresh, or once their parent changes. */
export function useLoadedChildren({ props, query, revisions, keyOf, onRows, reportError }: ChildrenOptions) {
  const entries = shallowReactive(new Map<RowKey, Children>())

  async function fetch(parent: Row, signal: AbortSignal): Promise<readonly Row[]> {
    const rows = await props.loadChildren!(parent, { signal, query: query.current.value })
    if (!Array.isArray(rows)) throw new TypeError('Strapvue: `loadChildren` must give a list of rows.')
    return rows
  }

  function laneFor(key: RowKey) {
    const entry = () => entries.get(key)!
    return createLane({
      ask: (signal) => fetch(entry().parent, signal),
      onAnswer(rows) {
        onRows(rows, entry().parent)
        entries.set(key, { ...entry(), rows, hasFailed: false })
      },
      onFailure(error) {
        // Among `items`, the old children may be those of a parent that has been replaced.
        entries.set(key, { ...entry(), rows: props.load && entry().rows, hasFailed: true })
        reportError(error)
      },
    })
  }

  function forget(keys: Iterable<RowKey>) {
    for (const key of [...keys]) {
      entries.get(key)?.lane.cancel()
      entries.delete(key)
    }
  }

  watch(
    () => props.load && describeRows(query.current.value),
    () => forget(entries.keys()),
  )
  onScopeDispose(() => forget(entries.keys()))

  return {
    fetch,
    forget,
    keys: () => [...entries.keys()],
    rowsOf: (row: Row) => (entries.size ? entries.get(keyOf(row))?.rows : undefined),
    isCurrent(row: Row) {
      const entry = entries.get(keyOf(row))
      return entry?.revisions.all === revisions.all && (!!props.load || sameData(entry.copy, { ...row }))
    },
    statusOf(row: Row) {
      const entry = entries.get(keyOf(row))
      return entry?.hasFailed ? 'failed' : entry && !entry.rows ? 'loading' : undefined
    },
    /** The children that are there stay until the new ones come. */
    load(parent: Row, { isRetry = false } = {}) {
      const key = keyOf(parent)
      const entry = entries.get(key)
      const lane = entry?.lane ?? laneFor(key)
      if (entry?.revisions.strict !== revisions.strict) lane.cancel()
      const hasFailed = !isRetry && entry?.hasFailed
      entries.set(key, {
        ...entry,
        parent,
        copy: { ...parent },
        revisions: { ...revisions },
        lane,
        hasFailed,
      })
      lane.send()
    },
  }
}

export type LoadedChildren = ReturnType<typeof useLoadedChildren>
