import { computed, type Ref, shallowRef, toRaw, watch } from 'vue'
import { judge } from '../guards.ts'
import { newKeyOf, type PropsOf, type Row } from '../inputs.ts'
import type { RowKey } from '../types.ts'
import { lineOfKey } from './lines.ts'
import type { TableRows } from './useRows.ts'

interface SelectionOptions {
  props: PropsOf<'selectable' | 'pruneSelection' | 'load' | 'loading'>
  model: Ref<RowKey[]>
  rows: Pick<
    TableRows,
    | 'source'
    | 'keyAt'
    | 'keyOf'
    | 'listed'
    | 'lines'
    | 'lineCount'
    | 'allMatching'
    | 'present'
    | 'local'
    | 'seen'
  >
  /** Called when a range or a page of groups spans rows that a server has not given. */
  onGap: () => void
}

/** The selection is a list of keys, so it outlives pages, filters and reloads. */
export function useSelection({ props, model, rows, onGap }: SelectionOptions) {
  const keys = computed(() => {
    // Subscribes to the array as a whole, and not to each of what may be 100,000 keys.
    model.value.values()
    return new Set(toRaw(model.value))
  })
  rows.seen.keep(() => keys.value)
  const canSelect = (row: Row) => !newKeyOf(row) && !!judge('selectable', props.selectable, row)
  const keysOf = (list: readonly Row[]) => list.filter(canSelect).map(rows.keyOf)
  const listedKeys = computed(() => keysOf(rows.listed()))
  const hasAllListed = computed(
    () =>
      keys.value.size > 0 &&
      listedKeys.value.length > 0 &&
      listedKeys.value.every((key) => keys.value.has(key)),
  )
  let anchor: { index: number; key: RowKey } | undefined

  function set(changed: Iterable<RowKey>, selected: boolean) {
    const next = new Set(keys.value)
    for (const key of changed) next[selected ? 'add' : 'delete'](key)
    model.value = [...next]
  }

  function rowsFromAnchor(index: number): Row[] | undefined {
    const from = anchor && lineOfKey(rows, anchor.key, anchor.index)
    if (from === undefined) return undefined
    const lines = rows.lines(Math.min(from, index), Math.max(from, index) + 1)
    if (lines.some(({ row, group }) => !row && !group)) onGap()
    return lines.flatMap(({ row }) => (row ? [row] : []))
  }

  // An array that has never held a row may be one that has not arrived.
  let hasHadRows = false
  watch(
    () =>
      props.pruneSelection &&
      !props.load &&
      !props.loading &&
      (hasHadRows ||= rows.local.all().length > 0) &&
      rows.present(keys.value),
    (present) => {
      if (present && present.size < keys.value.size)
        model.value = [...keys.value].filter((key) => present.has(key))
    },
    { immediate: true },
  )

  return {
    keys,
    /** Set while all of a source's matching rows are selected, of which `keys` has only those seen. */
    matching: shallowRef<{ except: ReadonlySet<RowKey>; count: number }>(),
    canSelect,
    hasAllListed,
    set,
    /** `extend` does the same to every row between this one and the one toggled before. */
    toggle(row: Row, index: number, extend: boolean) {
      const key = rows.keyOf(row)
      const selects = !keys.value.has(key)
      // A row that has become unselectable can still be let go.
      if (selects && !canSelect(row)) return
      const range = (extend && rowsFromAnchor(index)) || [row]
      set(selects ? keysOf(range) : range.map(rows.keyOf), selects)
      anchor = { index, key }
    },
    toggleListed() {
      if (hasAllListed.value) return set(rows.listed().map(rows.keyOf), false)
      set(keysOf(rows.listed()), true)
      if (rows.source.value.hasGaps?.()) onGap()
    },
    /** Whether matching rows are left to select. Only known for local rows. */
    hasRemaining: computed(
      () =>
        !props.load && rows.allMatching().some((row) => canSelect(row) && !keys.value.has(rows.keyOf(row))),
    ),
    selectMatching: () => set(keysOf(rows.allMatching()), true),
    clear: () => void (model.value = []),
  }
}

export type TableSelection = ReturnType<typeof useSelection>
