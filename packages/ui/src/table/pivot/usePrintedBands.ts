import { useEventListener } from '@vueuse/core'
import { type Ref, shallowRef } from 'vue'
import { printedWidth, splitIntoBands } from '../print/bands.ts'
import type { Report } from '../reports/useReport.ts'
import { type PivotColumn, rowName } from './pivot-columns.ts'
import type { Pivot } from './read-pivot.ts'

/** While the page is printed, the columns in runs that each fit on a sheet, if one sheet is too narrow. */
export function usePrintedBands(
  pivot: () => Pivot | undefined,
  columns: Readonly<Ref<PivotColumn[]>>,
  report: Report,
) {
  const bands = shallowRef<PivotColumn[][]>([])
  useEventListener('beforeprint', () => {
    const shown = pivot()
    if (!shown) return
    const widthOf = ({ path, measure, column }: PivotColumn) =>
      printedWidth([
        ...[column.headerGroup ?? [], column.label].flat().flatMap((text) => text.split(' ')),
        ...shown.rows.map((row) => measure.column.figureText(measure.of(shown.at(row, path)))),
      ])
    const names = shown.rows.map((row) => rowName(shown, row, report))
    const runs = splitIntoBands(columns.value, widthOf, printedWidth(names))
    bands.value = runs.length > 1 ? runs : []
  })
  useEventListener('afterprint', () => (bands.value = []))
  return bands
}
