import { computed, nextTick, onBeforeUpdate, onUpdated, type Ref, shallowRef, watch } from 'vue'
import type { Track } from '../columns/tracks.ts'
import type { Row } from '../inputs.ts'
import { lineOfKey } from '../rows/lines.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { RowKey } from '../types.ts'
import type { ColumnWindow } from '../virtual/useColumnWindow.ts'
import type { VirtualRows } from '../virtual/useVirtualRows.ts'

/** A cell, by its row's key and its track's id. The places only stand in for a row or a track that is gone. */
export interface CellAddress {
  key?: RowKey
  track?: string
  line: number
  column: number
}

export interface CellPlace {
  cell: HTMLTableCellElement
  line: number
  row: Row | undefined
  track: Track
}

interface FocusOptions {
  rows: Pick<TableRows, 'lines' | 'lineCount' | 'keyOf' | 'keyAt' | 'listed'>
  tracks: Readonly<Ref<Track[]>>
  columnWindow: Pick<ColumnWindow, 'tracks' | 'view'>
  virtual: Pick<VirtualRows, 'range' | 'reveal' | 'readPosition'>
  /** The lines that are drawn. */
  lines: Readonly<Ref<{ index: number; key: RowKey | undefined }[]>>
  query: Readonly<Ref<unknown>>
  body: Readonly<Ref<HTMLElement | null>>
}

/** The line of the focused row while it is out of the drawn ones. */
export const PARKED = -1

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max))

/** The grid is one tab stop, which stays with its row and its column wherever they move. */
export function useCellFocus({ rows, tracks, columnWindow, virtual, lines, query, body }: FocusOptions) {
  const active = shallowRef<CellAddress>({ line: 0, column: 0 })
  const hasFocus = shallowRef(false)
  const activeKey = computed(() => active.value.key)

  const drawnLine = computed(() => {
    const { key, line } = active.value
    const holders = key == null ? [] : lines.value.filter((other) => other.key === key)
    // A table that needs no keys may have rows that share one.
    return (holders.find(({ index }) => index === line) ?? holders[0])?.index
  })
  const listedRow = computed(() => rows.listed().find((row) => rows.keyOf(row) === activeKey.value))
  /** The focused row, when a scroll or a change has taken it out of the drawn ones. It is kept out of sight. */
  const parked = computed(() =>
    hasFocus.value && activeKey.value != null && drawnLine.value === undefined ? listedRow.value : undefined,
  )
  const trackOf = ({ track, column }: CellAddress) =>
    tracks.value.find(({ id }) => id === track) ?? tracks.value[clamp(column, 0, tracks.value.length - 1)]
  const tabStop = computed(() => {
    const { start, end } = virtual.range.value
    return {
      line: parked.value ? PARKED : (drawnLine.value ?? clamp(active.value.line, start, end - 1)),
      track: trackOf(active.value)?.id,
    }
  })
  watch(
    () => tabStop.value.track,
    (id) => (columnWindow.view.inBody = id),
    { immediate: true },
  )

  function cellAt({ line, track }: { line?: number; track?: string }) {
    const row = line === PARKED ? '.sv-table-parked' : `[data-line="${line}"]`
    const position = columnWindow.tracks.value.findIndex(({ id }) => id === track)
    return body.value?.querySelector<HTMLTableRowElement>(`:scope > ${row}`)?.cells[position]
  }

  /** The cell of this table that holds a node. A detail row may hold a table of its own. */
  function locate(target: EventTarget | null | undefined): CellPlace | undefined {
    const cell = (target as Element | null)?.closest?.('td')
    const element = cell?.parentElement
    const track = cell && columnWindow.tracks.value[cell.cellIndex]
    if (!track || track.kind === 'gap' || element?.parentElement !== body.value) return undefined
    if (element.matches('.sv-table-parked')) return { cell, line: PARKED, row: parked.value, track }
    const line = Number(element.dataset.line)
    return line >= 0 ? { cell, line, row: rows.lines(line, line + 1)[0]?.row, track } : undefined
  }

  const keyAt = (line: number) => rows.keyAt(rows.lines(line, line + 1)[0])

  function addressAt(line: number, column: number): CellAddress {
    const index = clamp(line, 0, rows.lineCount.value - 1)
    const track = trackOf({ line, column })!
    return { key: keyAt(index), track: track.id, line: index, column: track.index }
  }

  /** Where the row of an address stands now, or else where it stood. */
  const lineOf = ({ key, line }: CellAddress) =>
    (key == null ? undefined : lineOfKey(rows, key, line)) ?? line

  /** Gives a cell the focus, and leaves the view where it is. */
  async function focus(address: CellAddress) {
    active.value = address
    hasFocus.value = true
    await nextTick()
    const cell = cellAt(tabStop.value)
    cell?.focus({ preventScroll: true })
    return cell
  }

  async function moveTo(address: CellAddress) {
    const target = addressAt(lineOf(address), trackOf(address)!.index)
    virtual.reveal(target.line)
    const cell = await focus(target)
    cell?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
    virtual.readPosition()
  }

  function adopt(place: CellPlace | undefined) {
    if (place && place.line !== PARKED) active.value = addressAt(place.line, place.track.index)
  }

  // Moving an element takes its focus, and an element that is reused keeps it for another row.
  let focused: HTMLElement | undefined
  let isUpdating = false
  onBeforeUpdate(() => {
    // One flush may draw twice, and by the second time the focus is lost.
    if (isUpdating) return
    isUpdating = true
    const element = document.activeElement as HTMLElement
    focused = hasFocus.value || body.value?.contains(element) ? element : undefined
  })
  onUpdated(() => {
    isUpdating = false
    const now = document.activeElement
    if (!focused || (now !== focused && now !== document.body)) return
    const cell = cellAt(tabStop.value)
    const stays = focused.isConnected && (cell?.contains(focused) || !locate(focused))
    const target = stays ? focused : cell
    if (target !== now) target?.focus({ preventScroll: true })
    const place = locate(target)
    // The row may have moved, or arrived in its placeholder.
    const key = place && (place.row ? rows.keyOf(place.row) : keyAt(place.line))
    if (place?.line !== active.value.line || key !== active.value.key) adopt(place)
  })
  watch(query, () => (active.value = { ...active.value, key: undefined, line: 0 }))

  return {
    active,
    body,
    tabStop,
    parked,
    locate,
    addressAt,
    lineOf,
    moveTo,
    /** The line of a place, which for a parked row has to be looked up. */
    lineAt: ({ line }: CellPlace) => (line === PARKED ? lineOf(active.value) : line),
    /** The element of a cell, if it is drawn. */
    cellOf: ({ key, track }: CellAddress) =>
      cellAt({ line: lines.value.find((line) => line.key === key)?.index, track }),
    focus,
    onFocusin({ target }: FocusEvent) {
      const place = locate(target)
      hasFocus.value = !!place
      adopt(place)
    },
    onFocusout({ target, relatedTarget }: FocusEvent) {
      const next = relatedTarget as Element | null
      // Switching windows leaves the element active. An overlay that opens from a row lasts only as long as the row.
      hasFocus.value &&=
        isUpdating ||
        target === document.activeElement ||
        body.value?.contains(next) ||
        next?.closest('.sv-layer')?.contains(body.value) === false
    },
  }
}

export type CellFocus = ReturnType<typeof useCellFocus>
