import type { TableContext } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { lineOfKey } from '../rows/lines.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { Stroke } from './useEditing.ts'
import { lacksEditor } from './object-cells.ts'

// Past this many locked rows, staying is less of a surprise than a jump.
const MAX_SKIPPED_LINES = 50
const REMEMBERED_LINES = 200

export const isGone = (rows: TableRows, { key, line }: CellAddress) =>
  key != null && lineOfKey(rows, key, line) === undefined

/** The keys of the rows on either side of a line, in their present order. */
export const orderAround = (rows: TableRows, line: number) =>
  rows
    .lines(Math.max(0, line - REMEMBERED_LINES), Math.min(rows.lineCount.value, line + REMEMBERED_LINES))
    .map(({ row }) => row && rows.keyOf(row))

/** The cell some rows below or above, as the rows stood when the key was pressed. Its row may have gone since. */
export function cellAway(grid: CellFocus, from: CellAddress, offset: number, { order = [] }: Stroke) {
  const position = from.key == null ? -1 : order.indexOf(from.key)
  const key = position < 0 ? undefined : order[position + offset]
  const place = grid.lineOf(from)
  const holder = grid.addressAt(place, from.column).key
  // Where the row has left, the one below it stands in its place.
  const hasLeft = from.key != null && holder != null && holder !== from.key
  if (hasLeft && !offset) return from
  const line = place + offset - Number(hasLeft && offset > 0)
  return { ...from, key: key ?? grid.addressAt(line, from.column).key, line }
}

/** Where a key leads after an edit: Enter to the cell below, Tab to the next that can be edited. Shift goes back. */
export function nextCell(
  { rows, columns, editing }: Pick<TableContext, 'rows' | 'columns' | 'editing'>,
  grid: CellFocus,
  from: CellAddress,
  stroke: Stroke,
): CellAddress {
  const step = stroke.shiftKey ? -1 : 1
  if (stroke.key === 'Enter') return cellAway(grid, from, step, stroke)
  const tracks = stroke.shiftKey ? columns.grid.value.toReversed() : columns.grid.value
  const position = tracks.findIndex(({ id }) => id === from.track)
  for (let offset = 0; Math.abs(offset) < MAX_SKIPPED_LINES; offset += step) {
    const address = cellAway(grid, from, offset, stroke)
    // Past the first or the last row, the address is that row's again.
    if (offset && address.key === cellAway(grid, from, offset - step, stroke).key) break
    const hasLeft = isGone(rows, address)
    if (hasLeft && offset) return address
    const line = grid.lineOf(address)
    const row = hasLeft
      ? rows.lastKnown([address.key!]).get(address.key!)
      : rows.lines(line, line + 1)[0]?.row
    if (!row) break
    const track = tracks
      .slice(offset ? 0 : position + 1)
      .find(
        ({ column }) =>
          column && editing.canEditCell(row, column) && !lacksEditor(column.definition, column.read(row)),
      )
    if (track) return { ...address, line, track: track.id, column: track.index }
  }
  return from
}
