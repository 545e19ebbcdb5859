import { nextTick, watch } from 'vue'
import type { TableContext } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { isGone } from './next-cell.ts'

/**
 * For the cell that Tab has reached in a row just saved. The save may take the row off the page, now or with the
 * reload, and the focus falls to another row. The cell's editor then opens, so that typing stays with its row.
 */
export function followRow(
  { rows, columns, editing, query }: Pick<TableContext, 'rows' | 'columns' | 'editing' | 'query'>,
  grid: CellFocus,
  cell: CellAddress,
) {
  const asked = query.current.value
  function open() {
    if (!isGone(rows, cell) || asked !== query.current.value || !grid.locate(document.activeElement)) return
    const row = rows.lastKnown([cell.key!]).get(cell.key!)
    const column = columns.grid.value.find(({ id }) => id === cell.track)?.column
    if (row && column && editing.canEditCell(row, column)) editing.editCell(row, column, cell, [])
  }
  if (isGone(rows, cell)) return open()
  // This outlives the editor, and ends with the next move of the focus or the next edit.
  watch(
    [() => grid.active.value.key, () => grid.active.value.track, editing.cell, () => isGone(rows, cell)],
    () => nextTick(open),
    { once: true },
  )
}
