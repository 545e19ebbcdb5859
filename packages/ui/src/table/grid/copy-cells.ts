import type { Ref } from 'vue'
import { snapshot } from '../../forms/form/model/snapshot.ts'
import type { Config } from '../../general/config/config.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { RowKey } from '../types.ts'
import { allTableMessages } from '../useAllTableMessages.ts'
import { noteCopy } from './last-copy.ts'
import type { CellFocus } from './useCellFocus.ts'
import { OWNS_KEYS } from './useCellKeys.ts'

export interface CopyOptions {
  body: Readonly<Ref<HTMLElement | null>>
  locate: CellFocus['locate']
  rows: Pick<TableRows, 'keyOf' | 'lastKnown' | 'local' | 'isLocal' | 'seen'>
  columns: Readonly<Ref<Column[]>>
  selected: Readonly<Ref<ReadonlySet<RowKey>>>
  notice: Ref<string | undefined>
  config: Config
}

/** A cell as spreadsheets read it from the clipboard. A sign before digits alone is a number or a telephone. */
function clipboardCell(text: string): string {
  const safe = /^\s*(=|[+\-@].*\p{L}.*[(!|])/su.test(text) ? `'${text}` : text
  return /[\t\r\n]|^"/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
}

/** Copies cells with tabs between them: those under the marked text, or the selected rows, or the focused cell. */
export function createCellCopier({ body, locate, rows, columns, selected, notice, config }: CopyOptions) {
  const t = allTableMessages(config)

  // The browser keeps text marked when a script moves the focus, and that text would be copied in place of the cell.
  body.value?.addEventListener('keydown', ({ defaultPrevented, target }) => {
    // The key may have opened an editor by now, which in WebKit takes no text once its caret is gone.
    const areCells = [target, document.activeElement].every(
      (one) => one instanceof HTMLTableCellElement && one === locate(one)?.cell,
    )
    if (defaultPrevented && areCells) getSelection()?.empty()
  })

  function markedIn(line: Element, range: Range) {
    const cells = [...line.querySelectorAll(':scope > .sv-table-cell-data')].filter((cell) =>
      range.intersectsNode(cell),
    )
    const drawn = new Map(cells.map((cell) => [locate(cell)?.track.column?.field, cell.textContent.trim()]))
    const row = cells[0] && locate(cells[0])?.row
    if (!row) return cells.map((cell) => cell.textContent.trim())
    // A wide table does not draw all the columns that the marked text runs through.
    const isDrawn = ({ field }: Column) => drawn.has(field)
    const start = line.contains(range.startContainer) ? columns.value.findIndex(isDrawn) : 0
    const end = line.contains(range.endContainer) ? columns.value.findLastIndex(isDrawn) + 1 : undefined
    return columns.value.slice(start, end).map((column) => drawn.get(column.field) ?? column.textIn(row))
  }

  function markedCells(range: Range) {
    const holder = range.commonAncestorContainer
    if (holder !== body.value && holder.parentNode !== body.value) return undefined
    const lines = [...body.value!.querySelectorAll(':scope > [data-line]')]
    return lines.map((line) => markedIn(line, range)).filter((cells) => cells.length)
  }

  /** Where the page or block starts that brought a row, or its ancestor. */
  function offsetOf(key: RowKey): number {
    const passed = new Set<unknown>()
    let origin = rows.seen.get(key)?.origin
    while (origin && 'parent' in origin && !passed.has(origin)) {
      passed.add(origin)
      origin = rows.seen.get(origin.parent)?.origin
    }
    if (!origin || 'parent' in origin) return 0
    const { startIndex, pageIndex, pageItems } = origin.query
    return startIndex ?? (pageIndex - 1) * pageItems
  }

  function inServerOrder(known: Map<RowKey, Row>) {
    const seen = [...rows.seen.sightings.keys()].filter((key) => known.has(key))
    return [...new Set([...seen, ...known.keys()])].sort((a, b) => offsetOf(a) - offsetOf(b))
  }

  function focusedCells() {
    const { row, track, cell } = locate(document.activeElement) ?? {}
    if (!row || document.activeElement!.matches(OWNS_KEYS)) return undefined
    if (!selected.value.has(rows.keyOf(row)))
      return [track!.column ? [track!.column.textIn(row) || cell!.textContent.trim()] : lineOf(row)]
    const known = rows.lastKnown([...selected.value])
    if (known.size < selected.value.size)
      notice.value = t('notCopied', { count: selected.value.size - known.size })
    const keys = rows.isLocal() ? [...known.keys()] : inServerOrder(known)
    const list = keys.map((key) => known.get(key)!)
    return rows.local.inOrder(list)(0, list.length).map(lineOf)
  }
  const lineOf = (row: Row) => columns.value.map((column) => column.textIn(row))

  return (event: ClipboardEvent): void => {
    if (!body.value || event.defaultPrevented) return
    const marked = getSelection()
    const isMarked = marked?.isCollapsed === false
    const cells = isMarked ? markedCells(marked.getRangeAt(0)) : focusedCells()
    if (!cells?.length) return
    const written = cells.map((line) => line.map(clipboardCell).join('\t')).join('\n')
    const [shown, ...others] = cells.flat()
    const { row, track } = (!isMarked && !others.length && locate(document.activeElement)) || {}
    const column = track?.column
    const isOfCell = row && column && shown === column.textIn(row)
    noteCopy(isOfCell ? { written, shown: shown!, column, value: snapshot(column.read(row)) } : undefined)
    event.clipboardData?.setData('text/plain', written)
    event.preventDefault()
  }
}
