import { wallText } from '@strapvue/query/moments.ts'
import type { ExportOptions } from '../types.ts'
import type { ExportCell } from './export-cell.ts'
import type { SheetWriter } from './write-file.ts'

// Spreadsheets skip leading white space, and East Asian ones take the full-width signs too.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

export function csvWriter({
  separator = ',',
  bom = true,
  decimal = '.',
  escapeFormulas = true,
}: ExportOptions): SheetWriter {
  if (!/^[^"\r\n]$/.test(separator)) {
    throw new RangeError(
      `Strapvue: ${JSON.stringify(separator)} cannot separate CSV cells. Give one character, such as ";".`,
    )
  }

  function textOf(cell: ExportCell): string {
    if (cell === null) return ''
    if (typeof cell === 'string') return escapeFormulas && FORMULA.test(cell) ? `'${cell}` : cell
    if (typeof cell === 'object')
      return wallText(cell.wall)
        .slice(0, cell.wholeDay ? 10 : 19)
        .replace('T', ' ')
    return String(cell).replace('.', decimal)
  }

  function write(cell: ExportCell): string {
    const text = textOf(cell)
    // Quoting every usual separator keeps a cell whole in a spreadsheet that expects another one.
    return /[",;\t\r\n]|^ | $/.test(text) || text.includes(separator)
      ? `"${text.replaceAll('"', '""')}"`
      : text
  }

  const chunks = bom ? ['\uFEFF'] : []
  return {
    maxRows: Infinity,
    // A line with nothing on it would be skipped by readers.
    add: (rows) =>
      chunks.push(rows.map((cells) => `${cells.map(write).join(separator) || '""'}\r\n`).join('')),
    finish: () => new Blob(chunks, { type: 'text/csv;charset=utf-8' }),
  }
}
