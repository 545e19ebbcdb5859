import { useEventListener } from '@vueuse/core'
import { historyStep, shortcutKey } from '../../foundation/dom/shortcut-key.ts'
import type { TableContext } from '../context.ts'
import type { CellFocus } from '../grid/useCellFocus.ts'
import type { CellRange } from './useRange.ts'
import type { RangeCommands } from './useRangeCommands.ts'

const PAGE_LINES = 10

interface KeyOptions {
  grid: CellFocus
  range: CellRange
  commands: RangeCommands
  actions: Record<'undo' | 'redo' | 'save', () => unknown>
}

/** The keys and the clipboard of a spreadsheet, for as long as a cell itself has the focus. */
export function useRangeKeys(
  { config, editing, rows, columns }: TableContext,
  { grid, range, commands, actions }: KeyOptions,
) {
  function focusedPlace() {
    const place = editing.cell.value ? undefined : grid.locate(document.activeElement)
    return place?.cell === document.activeElement ? place : undefined
  }

  function stepOf(key: string, isFar: boolean): number[] | undefined {
    const [one, far] = isFar ? [Infinity, Infinity] : [1, 0]
    const forward = config.dir === 'rtl' ? -one : one
    return {
      ArrowDown: [one, 0],
      ArrowUp: [-one, 0],
      ArrowRight: [0, forward],
      ArrowLeft: [0, -forward],
      PageDown: [PAGE_LINES, 0],
      PageUp: [-PAGE_LINES, 0],
      Home: [-far, -Infinity],
      End: [far, Infinity],
    }[key]
  }

  function selectAll() {
    const last = grid.addressAt(rows.lineCount.value, columns.grid.value.length)
    const first = grid.addressAt(
      0,
      columns.grid.value.findIndex(({ column }) => column),
    )
    return range.select(last, first)
  }

  function commandOf(event: KeyboardEvent) {
    const { key, ctrlKey, metaKey } = event
    if (key === 'Delete' || key === 'Backspace') return commands.clear
    if (key === 'Escape') return range.isWide() ? range.collapse : undefined
    if (!ctrlKey && !metaKey) return undefined
    const step = historyStep(event)
    if (step) return step < 0 ? actions.undo : actions.redo
    return { a: selectAll, d: commands.fillDown, s: actions.save }[shortcutKey(event)]
  }

  function onKeydown(event: KeyboardEvent) {
    const place = event.altKey ? undefined : focusedPlace()
    if (!place) return
    const step = event.shiftKey && stepOf(event.key, event.ctrlKey || event.metaKey)
    const command = commandOf(event)
    if (step) void range.extend(grid.lineAt(place) + step[0]!, place.track.index + step[1]!)
    else if (command) command()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  function saveFromEditor(event: KeyboardEvent) {
    const edit = editing.batch.value && editing.cell.value
    if (!edit || event.altKey || commandOf(event) !== actions.save) return
    if (!(event.target as Element).closest?.('.sv-table-editor')) return
    event.preventDefault()
    // Leaving the editor makes it hand over its value.
    void grid.focus(edit.address)
    actions.save()
  }

  function onClipboard(event: ClipboardEvent) {
    if (!focusedPlace()?.track.column && !(focusedPlace() && range.isWide())) return
    event.preventDefault()
    event.stopPropagation()
    const given = event.type === 'paste' && event.clipboardData?.getData('text/plain')
    if (given) commands.paste(given)
    const text = event.type === 'paste' ? undefined : commands.copy()
    if (text === undefined) return
    event.clipboardData?.setData('text/plain', text)
    if (event.type === 'cut') commands.clear()
  }

  useEventListener(grid.body, 'keydown', onKeydown, { capture: true })
  useEventListener(document, 'keydown', saveFromEditor)
  // With no text marked, a browser sends these to the page's body.
  useEventListener(document, ['copy', 'cut', 'paste'], onClipboard, { capture: true })
}
