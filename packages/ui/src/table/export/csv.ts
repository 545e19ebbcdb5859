import type { Column } from '../columns/resolve-column.ts'
import type { ExportOptions } from '../types.ts'
import { digitsOf, type ExportCell } from './export-cell.ts'
import { chunked, type SheetWriter } from './sheet-writer.ts'

const CHUNK_LENGTH = 262_144
// Spreadsheets skip leading white space, and East Asian ones take the full-width signs too.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

export function csvWriter(
  columns: readonly Column[],
  { separator = ',', bom = true, decimal = '.', escapeFormulas = true }: ExportOptions,
): SheetWriter {
  if (!/^[^"\r\n]$/.test(separator)) {
    throw new RangeError(
      `Strapvue: ${JSON.stringify(separator)} cannot separate CSV cells. Give one character, such as ";".`,
    )
  }

  function textOf(cell: ExportCell): string {
    if (cell === null) return ''
    if (typeof cell === 'string') return escapeFormulas && FORMULA.test(cell) ? `'${cell}` : cell
    if (typeof cell === 'boolean') return String(cell)
    if (typeof cell === 'number') return digitsOf(cell).replace('.', decimal)
    return cell.kind === 'digits' ? cell.text.replace('.', decimal) : cell.text
  }

  function write(cell: ExportCell): string {
    const text = textOf(cell)
    // Quoting every usual separator keeps a cell whole in a spreadsheet that expects another one.
    return /[",;\t\r\n]|^ | $/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  }

  const parts: BlobPart[] = bom ? ['\uFEFF'] : []
  const file = chunked(CHUNK_LENGTH, (chunk) => parts.push(new Blob([chunk])))
  // A line with nothing on it would be skipped by readers.
  const add = (cells: ExportCell[]) => file.write(`${cells.map(write).join(separator) || '""'}\r\n`)
  add(columns.map(({ headerGroup = [], label }) => [headerGroup, label].flat().join(' / ')))
  return {
    maxRows: Infinity,
    add,
    addFooter: add,
    finish() {
      file.flush()
      return new Blob(parts, { type: 'text/csv;charset=utf-8' })
    },
  }
}
