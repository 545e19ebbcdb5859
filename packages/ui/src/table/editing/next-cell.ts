import type { TableContext } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import type { Stroke } from './useEditing.ts'

// Past this many locked rows, staying is less of a surprise than a jump.
const MAX_SKIPPED_LINES = 50

/** Where a key leads after an edit: Enter to the cell below, Tab to the next that can be edited. Shift goes back. */
export function nextCell(
  { rows, columns, editing }: Pick<TableContext, 'rows' | 'columns' | 'editing'>,
  grid: CellFocus,
  from: CellAddress,
  { key, shiftKey }: Stroke,
): CellAddress {
  const step = shiftKey ? -1 : 1
  const start = grid.lineOf(from)
  const tracks = shiftKey ? columns.grid.value.toReversed() : columns.grid.value
  const position = tracks.findIndex(({ id }) => id === from.track)
  if (key === 'Enter') return grid.addressAt(start + step, tracks[position]?.index ?? from.column)
  for (let line = start; line >= 0 && Math.abs(line - start) < MAX_SKIPPED_LINES; line += step) {
    const row = rows.lines(line, line + 1)[0]?.row
    if (!row) break
    const track = tracks
      .slice(line === start ? position + 1 : 0)
      .find(({ column }) => column && editing.canEditCell(row, column))
    if (track) return grid.addressAt(line, track.index)
  }
  return from
}
