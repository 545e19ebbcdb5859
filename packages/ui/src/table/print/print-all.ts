import { nextTick, type Ref } from 'vue'
import { awaitLabels, linkForOutput } from '../export/await-labels.ts'
import { matchingBatches, type OutputSource } from '../export/batches.ts'
import { inGroups } from '../groups/grouped-lines.ts'
import { descendantLines } from '../rows/lines.ts'
import type { ExportOptions } from '../types.ts'
import { allTableMessages } from '../useAllTableMessages.ts'
import { type PrintedRows, printLimit } from './print-limit.ts'
import { loadPrinter } from './printer.ts'

/** Fetches every matching row, and opens the browser's dialog for a sheet that holds them and nothing else. */
export async function printAll(
  source: OutputSource,
  printed: Ref<PrintedRows | undefined>,
  { signal, onProgress }: Required<Pick<ExportOptions, 'signal' | 'onProgress'>>,
): Promise<void> {
  const { props, columns, rows } = source
  const t = allTableMessages(source.config)
  await awaitLabels(columns.shown.value, signal)
  const loadLabels = await linkForOutput(source, columns.shown.value)
  const limit = printLimit(columns.shown.value.length)
  const batchSize = (typeof props.exportable === 'object' && props.exportable.batchSize) || 1000
  const sheet: PrintedRows = { lines: [], total: 0, aggregates: undefined, isAlone: true }
  for await (const { items, total, aggregates } of matchingBatches(source, batchSize, signal)) {
    signal.throwIfAborted()
    for (const row of items) {
      const position = sheet.total++
      for (const line of [{ row, depth: 0, position }, ...descendantLines(row, position, rows.childrenOf)])
        sheet.lines.push(line)
    }
    const count = Math.max(total, sheet.lines.length)
    if (count > limit) throw new RangeError(t('printLimit', { count, limit }))
    sheet.aggregates = aggregates
    onProgress(sheet.total, total)
  }
  await Promise.all([loadPrinter(), loadLabels(sheet.lines.flatMap(({ row }) => (row ? [row] : [])))])
  // Rows may have changed in place during that wait.
  if (!props.load)
    sheet.aggregates = rows.local.aggregatesOf(
      sheet.lines.flatMap(({ row, depth }) => (row && !depth ? [row] : [])),
    )
  if (source.query().groupBy) {
    sheet.lines = inGroups(
      sheet.lines.map(({ row }) => row!),
      source.query(),
      columns.all.value,
      source.config,
    )
    sheet.total = sheet.lines.filter(({ depth }) => !depth).length
  }
  signal.throwIfAborted()
  printed.value = sheet
  await nextTick()
  window.print()
}
