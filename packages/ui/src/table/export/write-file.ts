import { withGiven } from '../../foundation/vue/with-given.ts'
import type { Column } from '../columns/resolve-column.ts'
import { descendantLines } from '../rows/lines.ts'
import type { Summary } from '../rows/server-request.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { awaitLabels, linkForOutput } from './await-labels.ts'
import { matchingBatches, type OutputSource, selectedBatches } from './batches.ts'
import { csvWriter } from './csv.ts'
import { convertedFooterCell, exportCell, footerCell } from './export-cell.ts'

const MAX_BUSY_TIME = 10

const defaultsOf = ({ props }: OutputSource) => (typeof props.exportable === 'object' ? props.exportable : {})

async function createWriter(format: ExportFormat, columns: Column[], locale: string, options: ExportOptions) {
  if (format === 'csv') return csvWriter(columns, options)
  if (format === 'xlsx') return (await import('./xlsx/workbook.ts')).xlsxWriter(columns, locale)
  throw new RangeError(`Strapvue: ${JSON.stringify(format)} is not an export format. Give "csv" or "xlsx".`)
}

/** Lets the page paint, and the user cancel. A timer would wait a second each time in a background tab. */
function nextTask() {
  const { port1, port2 } = new MessageChannel()
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
}

export async function writeFile(format: ExportFormat, source: OutputSource, given?: ExportOptions) {
  const options = withGiven(defaultsOf(source), given)
  const { signal = new AbortController().signal, batchSize = 1000, onProgress, selected, footer } = options
  if (!Number.isInteger(batchSize) || batchSize < 1)
    throw new RangeError('Strapvue: `batchSize` must be a whole number above 0.')
  const exported = () => source.columns.shown.value.filter((column) => column.exportable)
  await awaitLabels(exported(), signal)
  const columns = exported()
  const loadLabels = await linkForOutput(source, columns)
  const writer = await createWriter(format, columns, source.config.locale, options)
  await nextTask()
  let figures: Summary['aggregates']
  // The table's own figures are in the field's unit, which `exportValue` may have changed.
  const converted = new Map<Column, unknown[]>(
    columns
      .filter((column) => footer && column.aggregate && column.exportValue)
      .map((column) => [column, []]),
  )
  let done = 0
  let written = Number(!!footer)
  let busySince = performance.now()
  const batches = (selected ? selectedBatches : matchingBatches)(source, batchSize, signal)
  for await (const { items, total, aggregates, counted = new Set(converted.size ? items : []) } of batches) {
    signal.throwIfAborted()
    figures = aggregates
    const rows = selected
      ? items
      : items.flatMap((row) => [
          row,
          ...descendantLines(row, 0, source.rows.childrenOf).map((line) => line.row!),
        ])
    await loadLabels(rows)
    written += rows.length
    if (Math.max(total, written) > writer.maxRows) {
      throw new RangeError(`An xlsx sheet holds ${writer.maxRows} rows. Narrow the filter, or export as CSV.`)
    }
    for (const row of rows) {
      if (counted.has(row)) converted.forEach((values, column) => values.push(column.exportValue!(row)))
      writer.add(columns.map((column) => exportCell(column, row)))
      if (performance.now() - busySince < MAX_BUSY_TIME) continue
      await nextTask()
      signal.throwIfAborted()
      busySince = performance.now()
    }
    onProgress?.((done += items.length), total)
  }
  signal.throwIfAborted()
  if (footer && columns.some(({ aggregate }) => aggregate))
    writer.addFooter(
      columns.map((column) => {
        const values = converted.get(column)
        const figure = figures?.[column.field]
        return values
          ? convertedFooterCell(column, values, figure, source.rows.local.aggregatesOf)
          : footerCell(column, figure)
      }),
    )
  await nextTask()
  return writer.finish()
}

export async function download(format: ExportFormat, source: OutputSource, options: ExportOptions) {
  const { fileName = source.props.label ?? 'export', onProgress } = defaultsOf(source)
  const file = await writeFile(format, source, {
    ...options,
    onProgress(done, total) {
      options.onProgress?.(done, total)
      onProgress?.(done, total)
    },
  })
  options.signal?.throwIfAborted()
  const name = `${fileName}.${format}`
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
