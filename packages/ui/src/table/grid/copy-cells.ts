import type { Ref } from 'vue'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { RowKey } from '../types.ts'
import type { CellFocus } from './useCellFocus.ts'
import { OWNS_KEYS } from './useCellKeys.ts'

export interface CopyOptions {
  body: Readonly<Ref<HTMLElement | null>>
  locate: CellFocus['locate']
  rows: Pick<TableRows, 'keyOf' | 'lastKnown' | 'local' | 'listed'>
  columns: Readonly<Ref<Column[]>>
  selected: Readonly<Ref<ReadonlySet<RowKey>>>
}

/** A cell as spreadsheets read it from the clipboard. A sign before digits alone is a number or a telephone. */
function clipboardCell(text: string): string {
  const safe = /^\s*(=|[+\-@].*\p{L}.*[(!|])/su.test(text) ? `'${text}` : text
  return /[\t\r\n]|^"/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe
}

/** Copies cells with tabs between them: those under the marked text, or the selected rows, or the focused cell. */
export function createCellCopier({ body, locate, rows, columns, selected }: CopyOptions) {
  const textOf = (column: Column, row: Row) => column.text(column.read(row), row)

  function markedCells(range: Range) {
    const holder = range.commonAncestorContainer
    if (holder !== body.value && holder.parentNode !== body.value) return undefined
    const lines = [...body.value!.querySelectorAll<HTMLTableRowElement>(':scope > [data-line]')].map((line) =>
      [...line.querySelectorAll<HTMLElement>(':scope > .sv-table-cell-data')]
        .filter((cell) => range.intersectsNode(cell))
        .map((cell) => cell.textContent.trim()),
    )
    return lines.filter((cells) => cells.length)
  }

  function focusedCells() {
    const { row, track, cell } = locate(document.activeElement) ?? {}
    if (!row || document.activeElement!.matches(OWNS_KEYS)) return undefined
    if (!selected.value.has(rows.keyOf(row)))
      return [track!.column ? [textOf(track!.column, row) || cell!.textContent.trim()] : lineOf(row)]
    const known = rows.lastKnown([...selected.value])
    const listed = rows.listed().map(rows.keyOf)
    const list = [...new Set([...listed, ...known.keys()])]
      .filter((key) => known.has(key))
      .map((key) => known.get(key)!)
    return rows.local.inOrder(list)(0, list.length).map(lineOf)
  }
  const lineOf = (row: Row) => columns.value.map((column) => textOf(column, row))

  return (event: ClipboardEvent): void => {
    if (!body.value || event.defaultPrevented) return
    const marked = getSelection()
    const cells = marked?.isCollapsed === false ? markedCells(marked.getRangeAt(0)) : focusedCells()
    if (!cells?.length) return
    event.clipboardData?.setData(
      'text/plain',
      cells.map((line) => line.map(clipboardCell).join('\t')).join('\n'),
    )
    event.preventDefault()
  }
}
