import { computed, nextTick, onBeforeUpdate, onUpdated, type Ref, shallowRef, watch } from 'vue'
import { useConfig } from '../../config/config.ts'
import type { TableContext } from '../context.ts'
import type { VirtualRows } from '../virtual/useVirtualRows.ts'

interface Position {
  line: number
  column: number
}

export const CONTROLS =
  'a[href], button, input, select, textarea, label, [contenteditable], [popover], dialog'

/** The grid is one tab stop, inside which the arrow keys move from cell to cell. */
export function useCellFocus(
  table: TableContext,
  virtual: VirtualRows,
  body: Readonly<Ref<HTMLElement | null>>,
) {
  const config = useConfig()
  const { rows, columns, selection, editing } = table
  const active = shallowRef<Position>({ line: 0, column: 0 })
  const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max))
  const lastColumn = () => columns.grid.value.length - 1
  const tabStop = computed<Position>(() => ({
    line: clamp(active.value.line, virtual.range.value.start, virtual.range.value.end - 1),
    column: Math.min(active.value.column, lastColumn()),
  }))

  const cellAt = ({ line, column }: Position) =>
    body.value?.querySelector<HTMLTableRowElement>(`:scope > [data-line="${line}"]`)?.cells[column]

  /** The cell of this table that an event came from. A detail row may hold a table of its own. */
  function locate({ target }: Event) {
    const cell = (target as Element).closest('td')
    const element = cell?.parentElement
    if (!cell || element?.parentElement !== body.value || !element.dataset.line) return undefined
    const line = Number(element.dataset.line)
    const row = rows.lines(line, line + 1)[0]?.row
    return { cell, line, column: cell.cellIndex, row, track: columns.grid.value[cell.cellIndex]! }
  }

  async function moveTo({ line, column }: Position) {
    active.value = { line: clamp(line, 0, rows.lineCount.value - 1), column: clamp(column, 0, lastColumn()) }
    virtual.reveal(active.value.line)
    await nextTick()
    const cell = cellAt(active.value)
    cell?.focus({ preventScroll: true })
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }

  function destination(
    { key, ctrlKey, metaKey }: KeyboardEvent,
    { line, column }: Position,
  ): Position | undefined {
    const forward = config.dir === 'rtl' ? -1 : 1
    const far = ctrlKey || metaKey
    return {
      ArrowDown: { line: line + 1, column },
      ArrowUp: { line: line - 1, column },
      ArrowRight: { line, column: column + forward },
      ArrowLeft: { line, column: column - forward },
      PageDown: { line: line + virtual.rowsPerScreen(), column },
      PageUp: { line: line - virtual.rowsPerScreen(), column },
      Home: { line: far ? 0 : line, column: 0 },
      End: { line: far ? Infinity : line, column: Infinity },
    }[key]
  }

  /** Does what a key asks of the cell's row, and says whether it asked anything. */
  function act(
    event: KeyboardEvent,
    { cell, line, row, track }: NonNullable<ReturnType<typeof locate>>,
  ): boolean {
    if (!row) return false
    if (track.holdsTree && rows.expansion.hasChildren(row)) {
      const opens = !rows.expansion.isExpanded(row)
      if (event.key === (opens === (config.dir === 'rtl') ? 'ArrowLeft' : 'ArrowRight')) {
        rows.expansion.toggle(row)
        return true
      }
    }
    if (event.target !== cell || ![' ', 'Enter', 'F2'].includes(event.key)) return false
    const control = cell.querySelector<HTMLElement>(`:is(${CONTROLS}):not(:disabled, .sv-table-branch)`)
    if (event.key === ' ') selection.toggle(row, line, event.shiftKey)
    else if (track.column && editing.canEditCell(row, track.column)) editing.editCell(row, track.column, cell)
    else if (control && (track.kind === 'select' || track.kind === 'detail')) control.click()
    else if (control) control.focus()
    else if (event.key === 'Enter') table.clickRow?.(row, event)
    return true
  }

  function onKeydown(event: KeyboardEvent) {
    const place =
      table.isInteractive() && !event.defaultPrevented && !event.altKey ? locate(event) : undefined
    // Text boxes, lists and popups inside a cell need these keys themselves.
    const ownsKeys = 'input:not([type=checkbox]), select, textarea, [contenteditable], [popover], dialog'
    const owner = (event.target as Element).closest(ownsKeys)
    if (!place || (owner && place.cell.contains(owner))) return
    const next = destination(event, place)
    if (act(event, place)) return event.preventDefault()
    if (!next) return
    event.preventDefault()
    void moveTo(next)
  }

  // The focused row can be deleted, scrolled out of the drawn ones, or replaced when it arrives from the server.
  let hadFocus = false
  onBeforeUpdate(() => (hadFocus = !!body.value?.contains(document.activeElement)))
  onUpdated(() => {
    if (hadFocus && document.activeElement === document.body)
      cellAt(tabStop.value)?.focus({ preventScroll: true })
  })
  watch(table.query.current, () => (active.value = { ...active.value, line: 0 }))

  return {
    tabStop,
    locate,
    onKeydown,
    onFocusin(event: FocusEvent) {
      const place = locate(event)
      if (place) active.value = { line: place.line, column: place.column }
    },
  }
}
