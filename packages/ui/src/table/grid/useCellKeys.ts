import { useConfig } from '../../general/config/config.ts'
import { isTyping, type Stroke, type TableEditing } from '../editing/useEditing.ts'
import type { Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { TableSelection } from '../rows/useSelection.ts'
import { type CellFocus, type CellPlace, PARKED } from './useCellFocus.ts'

export const CONTROLS =
  'a[href], button, input, select, textarea, label, [contenteditable], [popover], dialog'

// Text boxes, lists and popups inside a cell need the keys themselves.
export const OWNS_KEYS = 'input:not([type=checkbox]), select, textarea, [contenteditable], [popover], dialog'

interface KeyOptions {
  focus: CellFocus
  expansion: TableRows['expansion']
  toggleSelected: TableSelection['toggle']
  editing: Pick<TableEditing, 'cell' | 'canEditCell' | 'editCell'>
  clickRow: ((row: Row, event: Event) => void) | undefined
  rowsPerScreen: () => number
  isActive: () => boolean
}

/** What the keys do in a cell. */
export function useCellKeys(options: KeyOptions) {
  const { focus, expansion, toggleSelected, editing, clickRow, rowsPerScreen, isActive } = options
  const config = useConfig()

  function stepOf({ key, ctrlKey, metaKey }: KeyboardEvent): number[] | undefined {
    const forward = config.dir === 'rtl' ? -1 : 1
    const far = ctrlKey || metaKey ? Infinity : 0
    return {
      ArrowDown: [1, 0],
      ArrowUp: [-1, 0],
      ArrowRight: [0, forward],
      ArrowLeft: [0, -forward],
      PageDown: [rowsPerScreen(), 0],
      PageUp: [-rowsPerScreen(), 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    }[key]
  }

  const addressOf = (place: CellPlace) => focus.addressAt(focus.lineAt(place), place.track.index)

  /** Opens the cell's editor, if it has one. */
  function edit(place: CellPlace, typed: Stroke[] = []): boolean {
    const { row, track } = place
    if (!row || !track.column || !editing.canEditCell(row, track.column)) return false
    editing.editCell(row, track.column, addressOf(place), typed)
    return true
  }

  /** Does what a key asks of the cell's row, and says whether it asked anything. */
  function act(event: KeyboardEvent, place: CellPlace): boolean {
    const { cell, row, track } = place
    if (!row) return false
    if (track.holdsTree && !event.altKey && expansion.hasChildren(row)) {
      const opens = !expansion.isExpanded(row)
      if (event.key === (opens === (config.dir === 'rtl') ? 'ArrowLeft' : 'ArrowRight')) {
        expansion.toggle(row)
        return true
      }
    }
    if (event.target !== cell) return false
    if (event.key !== ' ' && isTyping(event)) return edit(place, [event])
    if (event.altKey || ![' ', 'Enter', 'F2'].includes(event.key)) return false
    const control = cell.querySelector<HTMLElement>(`:is(${CONTROLS}):not(:disabled, .sv-table-branch)`)
    if (event.key === ' ') toggleSelected(row, focus.lineAt(place), event.shiftKey)
    else if (edit(place)) return true
    else if (control && (track.kind === 'select' || track.kind === 'detail')) control.click()
    else if (control) control.focus()
    else if (event.key === 'Enter') clickRow?.(row, event)
    return true
  }

  function onKeydown(event: KeyboardEvent) {
    const place = isActive() && !event.defaultPrevented ? focus.locate(event.target) : undefined
    if (!place || place.cell.contains((event.target as Element).closest(OWNS_KEYS))) return
    const ahead = editing.cell.value?.ahead
    const step = event.altKey ? undefined : stepOf(event)
    // The editor loads on first use, and what is typed until it has the focus belongs to it.
    if (ahead && event.key === 'Escape' && !ahead.some(({ key }) => key === 'Enter' || key === 'Tab')) {
      event.stopPropagation()
      editing.cell.value = undefined
    } else if (ahead) {
      ahead.push(event)
      if (event.ctrlKey || event.metaKey) return
    } else if (act(event, place)) {
      if (place.line === PARKED) void focus.moveTo(addressOf(place))
    } else if (step)
      void focus.moveTo(focus.addressAt(focus.lineAt(place) + step[0]!, place.track.index + step[1]!))
    else return
    event.preventDefault()
  }

  function onPaste(event: ClipboardEvent) {
    const stroke = { key: 'Paste', text: event.clipboardData?.getData('text') }
    const place = focus.locate(document.activeElement)
    if (!stroke.text || event.defaultPrevented || place?.cell !== document.activeElement) return
    if (editing.cell.value?.ahead?.push(stroke) || edit(place, [stroke])) event.preventDefault()
  }

  return { onKeydown, onPaste, edit }
}
