import type { Awaitable } from '../../shared/types.ts'
import type { Column } from '../columns/resolve-column.ts'
import { descendantLines } from '../rows/lines.ts'
import type { Row, RowSource } from '../rows/row-source.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { csvWriter } from './csv.ts'
import { type ExportCell, exportCell } from './export-cell.ts'

/** Collects rows, the heading first, into a file. */
export interface SheetWriter {
  maxRows: number
  add: (rows: ExportCell[][]) => unknown
  finish: () => Awaitable<Blob>
}

interface ExportedTable {
  columns: readonly Column[]
  batches: RowSource['batches']
  childrenOf: (row: Row) => readonly Row[]
  timeZone?: string
}

const MAX_BUSY_TIME = 30

async function createWriter(format: ExportFormat, columns: readonly Column[], options: ExportOptions) {
  if (format === 'csv') return csvWriter(options)
  if (format === 'xlsx') return (await import('./xlsx.ts')).xlsxWriter(columns)
  throw new RangeError(`Strapvue: ${JSON.stringify(format)} is not an export format. Give "csv" or "xlsx".`)
}

export async function writeFile(
  format: ExportFormat,
  table: ExportedTable,
  options: ExportOptions,
): Promise<Blob> {
  const { signal = new AbortController().signal, batchSize = 1000, onProgress } = options
  if (!Number.isInteger(batchSize) || batchSize < 1)
    throw new RangeError('Strapvue: `batchSize` must be a whole number above 0.')
  const writer = await createWriter(format, table.columns, options)
  writer.add([table.columns.map((column) => column.label)])
  let done = 0
  let written = 0
  let busySince = performance.now()
  for await (const { items, total } of table.batches(batchSize, signal)) {
    signal.throwIfAborted()
    const rows = items.flatMap((row) => [
      row,
      ...descendantLines(row, 0, table.childrenOf).map((line) => line.row!),
    ])
    written += rows.length
    if (Math.max(total, written) > writer.maxRows) {
      throw new RangeError(`An xlsx sheet holds ${writer.maxRows} rows. Narrow the filter, or export as CSV.`)
    }
    writer.add(rows.map((row) => table.columns.map((column) => exportCell(column, row, table.timeZone))))
    onProgress?.((done += items.length), total)
    if (performance.now() - busySince < MAX_BUSY_TIME) continue
    // Lets the page paint, and the user cancel.
    await new Promise((resolve) => setTimeout(resolve))
    busySince = performance.now()
  }
  signal.throwIfAborted()
  const file = await writer.finish()
  signal.throwIfAborted()
  return file
}

export function saveFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
