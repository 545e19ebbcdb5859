import writeExcelFile, { type Cell } from 'write-excel-file/browser'
import type { Column } from '../columns/resolve-column.ts'
import type { ExportCell } from './export-cell.ts'
import type { SheetWriter } from './write-file.ts'

const MAX_ROWS = 1_048_576
const MAX_TEXT_LENGTH = 32_767
// Excel keeps 15 digits, and counts days correctly only from March 1900.
const MAX_EXACT_INTEGER = 999_999_999_999_999
const FIRST_DAY = Date.UTC(1900, 2, 1)
const PIXELS_PER_CHARACTER = 7

function toCell(cell: ExportCell): Cell {
  if (cell === null || typeof cell === 'boolean') return cell
  if (typeof cell === 'object') {
    const value = new Date(cell.wall)
    if (cell.wall < FIRST_DAY) return value.toISOString().slice(0, cell.wholeDay ? 10 : 19)
    return { value, type: Date, format: cell.wholeDay ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss' }
  }
  if (typeof cell === 'number' && Math.abs(cell) <= MAX_EXACT_INTEGER) return cell
  const text = String(cell)
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `A cell has ${text.length} characters, and an xlsx cell holds ${MAX_TEXT_LENGTH}. Export as CSV.`,
    )
  }
  // A string cell is never evaluated, whatever it starts with.
  return text
}

export function xlsxWriter(columns: readonly Column[]): SheetWriter {
  const sheet: Cell[][] = []
  return {
    maxRows: MAX_ROWS - 1,
    add(rows) {
      for (const cells of rows) {
        sheet.push(
          sheet.length
            ? cells.map(toCell)
            : cells.map((cell) => ({ value: String(cell), fontWeight: 'bold' })),
        )
      }
    },
    finish: () =>
      writeExcelFile(sheet, {
        stickyRowsCount: 1,
        columns: columns.map(({ width = 150 }) => ({ width: Math.round(width / PIXELS_PER_CHARACTER) })),
      }).toBlob(),
  }
}
