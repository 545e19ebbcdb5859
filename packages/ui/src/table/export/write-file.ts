import { nextTask, pacer } from '../../foundation/pacer.ts'
import { withGiven } from '../../foundation/vue/with-given.ts'
import type { Column } from '../columns/resolve-column.ts'
import { groupTexts } from '../groups/group-text.ts'
import { inGroups } from '../groups/grouped-lines.ts'
import type { Row } from '../inputs.ts'
import { descendantLines, type GroupLine } from '../rows/lines.ts'
import type { Summary } from '../rows/server-request.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { awaitLabels, linkForOutput } from './await-labels.ts'
import { matchingBatches, type OutputSource, selectedBatches } from './batches.ts'
import { convertedFooterCell, exportCell, footerCell } from './export-cell.ts'
import { createFileTotals } from './file-totals.ts'
import { createWriter, saveFile } from './file-writer.ts'

const defaultsOf = ({ props }: OutputSource) => (typeof props.exportable === 'object' ? props.exportable : {})

/** A group's name and count in the first cell, and its subtotals under their columns. */
function headingCells({ node, level }: GroupLine, columns: Column[], source: OutputSource) {
  const { t, keyText } = groupTexts(() => source.columns.all.value, source.config)
  return columns.map((column, index) => {
    const figure = node!.aggregates?.[column.field]
    if (!index)
      return [
        keyText(level!, node!.path.at(-1)),
        `(${t('rowCount', { count: node!.count })})`,
        column.aggregate && column.figureText(figure),
      ]
        .filter(Boolean)
        .join(' ')
    if (!column.aggregate || !column.exportValue) return footerCell(column, figure)
    return convertedFooterCell(
      column,
      node!.knownRows().map(column.exportValue),
      figure,
      source.rows.local.aggregatesOf,
    )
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
  const query = source.query()
  const depth = query.groupBy?.length ?? 0
  const grouped: Row[] = []
  const writer = await createWriter(format, columns, source.config.locale, options, depth)
  await nextTask()
  let figures: Summary['aggregates']
  const totals = createFileTotals(footer ? columns : [], source, !source.props.load || !!selected)
  function writeRow(row: Row, level?: number) {
    writer.add(
      columns.map((column) => exportCell(column, row)),
      level,
    )
    totals.note(row)
  }
  let done = 0
  let written = Number(!!footer)
  const pace = pacer(signal)
  function checkRoom(count: number) {
    if (count > writer.maxRows)
      throw new RangeError(`An xlsx sheet holds ${writer.maxRows} rows. Narrow the filter, or export as CSV.`)
  }
  const batches = (selected ? selectedBatches : matchingBatches)(source, batchSize, signal)
  for await (const { items, total, aggregates, counted = items } of batches) {
    signal.throwIfAborted()
    figures = aggregates
    totals.expect(counted)
    const rows = selected
      ? items
      : items.flatMap((row) => [
          row,
          ...descendantLines(row, 0, source.rows.childrenOf).map((line) => line.row!),
        ])
    await loadLabels(rows)
    written += rows.length
    checkRoom(Math.max(total, written))
    for (const row of rows) {
      if (depth) grouped.push(row)
      else writeRow(row)
      const pause = pace()
      if (pause) await pause
    }
    onProgress?.((done += items.length), total)
  }
  const lines = depth ? inGroups(grouped, query, source.columns.all.value, source.config) : []
  checkRoom(lines.length + Number(!!footer))
  for (const { row, group, depth: level } of lines) {
    if (row) writeRow(row, level)
    // A CSV file holds rows alone, so that a program can read it.
    else if (format !== 'csv') writer.addFooter(headingCells(group!, columns, source), level)
    await pace()
  }
  if (footer && columns.some(({ aggregate }) => aggregate)) {
    const cells = []
    for (const column of columns) {
      cells.push(totals.cellOf(column, figures?.[column.field]))
      await pace()
    }
    writer.addFooter(cells)
  }
  signal.throwIfAborted()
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
  saveFile(file, `${fileName}.${format}`)
}
