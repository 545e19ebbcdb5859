import { onScopeDispose, watch } from 'vue'
import type { TableContext } from '../context.ts'
import { describeQuery } from '../state/useTableQuery.ts'
import type { RowKey } from '../types.ts'

/**
 * All rows that match on a server, less the unticked ones. The selection itself stays a list of keys:
 * each row is ticked as it comes into view, and one that then leaves the list was unticked.
 */
export function useAllMatching({ props, rows, query, selection, link }: TableContext) {
  const { matching } = selection
  const end = () => void (matching.value = undefined)

  let foreign = new Set<RowKey>()

  function show(except: Set<RowKey>) {
    matching.value = { except, count: Math.max(0, rows.source.value.total() - except.size) }
  }

  function tickListed() {
    if (!matching.value || rows.isWaiting()) return
    const listed = rows.listed()
    const barred = listed.filter((row) => !selection.canSelect(row)).map(rows.keyOf)
    const except = new Set([...matching.value.except, ...barred])
    const missing = listed.map(rows.keyOf).filter((key) => !except.has(key) && !selection.keys.value.has(key))
    if (missing.length) selection.set(missing, true)
    show(except)
  }

  watch(selection.keys, (now, before) => {
    if (!matching.value) return
    // Nothing ticked means nothing selected, whatever other pages hold.
    if (!now.size) return end()
    const except = new Set([...matching.value.except, ...before].filter((key) => !now.has(key)))
    // A row that was deleted has left the selection too, but no longer counts.
    for (const key of before)
      if (!now.has(key) && (foreign.delete(key) || !rows.seen.get(key))) except.delete(key)
    show(except)
  })
  watch(() => [rows.source.value.version(), rows.source.value.total(), rows.isWaiting()], tickListed)
  watch(
    () =>
      describeQuery({ ...query.current.value, pageIndex: 1, pageItems: 1, sort: [], startIndex: undefined }),
    () => matching.value && selection.clear(),
  )
  onScopeDispose(end)

  return {
    isOffered() {
      const canWrite =
        link.value?.sourceToSaveTo()?.updateMatching || link.value?.sourceToRemoveFrom()?.removeMatching
      const isPlain = !!props.source && !rows.isGrouped() && !rows.isTree()
      const hasMore = rows.source.value.total() > rows.listed().length
      return !!canWrite && isPlain && hasMore && !matching.value && selection.hasAllListed.value
    },
    selectAll() {
      // Keys from under another filter are not among those that match.
      const listed = new Set(rows.listed().map(rows.keyOf))
      foreign = new Set([...selection.keys.value].filter((key) => !listed.has(key)))
      if (foreign.size) selection.set(foreign, false)
      show(new Set())
      tickListed()
    },
  }
}
