import { computed, shallowRef, watch } from 'vue'
import type { Column } from '../columns/resolve-column.ts'
import type { TableContext } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { lineOfKey } from '../rows/lines.ts'
import { stableComputed } from '../stable.ts'

/** Lines and places of tracks, the last ones included. */
export interface Bounds {
  top: number
  bottom: number
  left: number
  right: number
}

export const covers = (bounds: Bounds | undefined, line: number, place: number) =>
  !!bounds && line >= bounds.top && line <= bounds.bottom && place >= bounds.left && place <= bounds.right

/** The cells from an anchor to the focused cell. Both ends follow their rows. */
export function useRange({ rows, columns, query }: TableContext, grid: CellFocus) {
  const anchor = shallowRef<CellAddress>()
  /** Where the range was last extended to. If the focus goes elsewhere, the range is gone. */
  let head: CellAddress | undefined
  const dataTracks = computed(() => columns.grid.value.filter(({ column }) => column))

  watch(query.current, () => (anchor.value = undefined))
  watch(
    grid.active,
    ({ key, track, line }) => {
      const isHead =
        track === head?.track && (key == null || head?.key == null ? line === head?.line : key === head.key)
      if (!isHead) anchor.value = undefined
    },
    { flush: 'sync' },
  )

  function placeOf({ key, line, track, column }: CellAddress) {
    const found = key == null ? line : lineOfKey(rows, key, line)
    const place = columns.grid.value.find(({ id }) => id === track)?.index ?? column
    return found === undefined ? undefined : { line: found, place }
  }

  const bounds = stableComputed((): Bounds | undefined => {
    const focused = grid.active.value
    const end = placeOf(focused) ?? placeOf({ ...focused, key: undefined })!
    const start = (anchor.value && placeOf(anchor.value)) ?? end
    const left = Math.max(Math.min(start.place, end.place), dataTracks.value[0]?.index ?? 0)
    const right = Math.min(Math.max(start.place, end.place), dataTracks.value.at(-1)?.index ?? -1)
    const bottom = Math.min(Math.max(start.line, end.line), rows.lineCount.value - 1)
    const top = Math.min(start.line, end.line)
    return left <= right && top <= bottom ? { top, bottom, left, right } : undefined
  }, JSON.stringify)

  function select(from: CellAddress, to: CellAddress, scrolls = true) {
    head = grid.addressAt(to.line, to.column)
    const moved = scrolls ? grid.moveTo(head) : grid.focus(head)
    anchor.value = from
    return moved
  }

  return {
    bounds,
    select,
    isWide: () =>
      !!bounds.value && (bounds.value.top < bounds.value.bottom || bounds.value.left < bounds.value.right),
    collapse: () => void (anchor.value = undefined),
    extend(line: number, place: number, scrolls?: boolean) {
      const { active } = grid
      return select(
        anchor.value ?? grid.addressAt(grid.lineOf(active.value), active.value.column),
        grid.addressAt(line, place),
        scrolls,
      )
    },
    columnsIn: (left: number, right: number): Column[] =>
      columns.grid.value.slice(left, right + 1).flatMap(({ column }) => column ?? []),
  }
}

export type CellRange = ReturnType<typeof useRange>
