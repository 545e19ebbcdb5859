import { computed, toRaw } from 'vue'
import type { TableSetup } from '../context.ts'
import type { RowKey } from '../types.ts'
import type { Row } from './row-source.ts'
import type { TableRows } from './useRows.ts'

/** The selection is a list of keys, so it outlives pages, filters and reloads. */
export function useSelection({ props, models }: TableSetup, rows: TableRows) {
  const keys = computed(() => {
    // Subscribes to the array as a whole, and not to each of what may be 100,000 keys.
    models.selection.value.values()
    return new Set(toRaw(models.selection.value))
  })
  const canSelect = (row: Row) =>
    typeof props.selectable === 'function' ? props.selectable(row) : !!props.selectable
  const keysOf = (list: Row[]) => list.filter(canSelect).map(rows.keyOf)
  const listedKeys = computed(() => keysOf(rows.listed()))
  const hasAllListed = computed(
    () =>
      keys.value.size > 0 &&
      listedKeys.value.length > 0 &&
      listedKeys.value.every((key) => keys.value.has(key)),
  )
  let anchor: { index: number; key: RowKey } | undefined

  function set(changed: readonly RowKey[], selected: boolean) {
    const next = new Set(keys.value)
    for (const key of changed) next[selected ? 'add' : 'delete'](key)
    models.selection.value = [...next]
  }

  function rowsFromAnchor(index: number): Row[] | undefined {
    const anchored = anchor && rows.lines(anchor.index, anchor.index + 1)[0]?.row
    // After a sort or on another page, the line that was clicked last holds some other row.
    if (!anchor || !anchored || rows.keyOf(anchored) !== anchor.key) return undefined
    return rows
      .lines(Math.min(anchor.index, index), Math.max(anchor.index, index) + 1)
      .flatMap(({ row }) => (row ? [row] : []))
  }

  return {
    keys,
    canSelect,
    hasAllListed,
    set,
    /** `extend` does the same to every row between this one and the one toggled before. */
    toggle(row: Row, index: number, extend: boolean) {
      if (!canSelect(row)) return
      const key = rows.keyOf(row)
      set(keysOf((extend && rowsFromAnchor(index)) || [row]), !keys.value.has(key))
      anchor = { index, key }
    },
    toggleListed: () => set(listedKeys.value, !hasAllListed.value),
    /** The keys of all matching rows that are not selected yet. Only known for local rows. */
    remaining: computed(() =>
      props.load ? [] : keysOf(rows.allLocal()).filter((key) => !keys.value.has(key)),
    ),
    clear: () => void (models.selection.value = []),
  }
}

export type TableSelection = ReturnType<typeof useSelection>
