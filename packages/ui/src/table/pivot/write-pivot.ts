import { pacer } from '../../foundation/pacer.ts'
import type { QueryValue } from '@strapvue/query'
import { type Column, resolveColumn } from '../columns/resolve-column.ts'
import { footerCell } from '../export/export-cell.ts'
import { createWriter } from '../export/file-writer.ts'
import type { Report } from '../reports/useReport.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { columnsOfPivot } from './pivot-columns.ts'
import type { Pivot } from './read-pivot.ts'

/** `exportValue` needs rows, and a pivot has none. The bare figure would be in another unit, such as cents. */
const figureCell = (column: Column, figure: QueryValue | undefined) =>
  column.exportValue && column.aggregate !== 'count' && figure != null
    ? column.figureText(figure)
    : footerCell(column, figure)

/** A column for each level of rows, so that every line says what it is without the lines above it. */
export async function writePivot(
  pivot: Pivot,
  report: Report,
  format: ExportFormat,
  options: ExportOptions,
): Promise<Blob> {
  const { t, config, keyText, levelText } = report
  const levels = pivot.layout.rows
  const context = {
    locale: config.locale,
    timeZone: undefined,
    yes: '',
    no: '',
    isLocal: false,
    inferredType: undefined,
  }
  const names = levels.map((level): Column =>
    resolveColumn({ field: level.field, label: levelText(level) }, context),
  )
  const figures = columnsOfPivot(pivot, report)
  const columns = [...names, ...figures.map(({ column }) => column)]
  const writer = await createWriter(format, columns, config.locale, options, Math.max(0, levels.length - 1))
  const pace = pacer(options.signal)
  for (const path of pivot.rows) {
    const cells = [
      ...levels.map((level, depth) =>
        depth < path.length ? keyText(level, path[depth]) : depth === path.length ? t('total') : null,
      ),
      ...figures.map(({ path: across, measure }) =>
        figureCell(measure.column, measure.of(pivot.at(path, across))),
      ),
    ]
    writer[path.length < levels.length ? 'addFooter' : 'add'](cells, Math.max(0, path.length - 1))
    await pace()
  }
  return writer.finish()
}
