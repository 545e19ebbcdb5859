import type { Column } from '../columns/resolve-column.ts'
import type { BoundMeasure } from '../reports/measures.ts'
import type { Report } from '../reports/useReport.ts'
import type { Path, Pivot } from './read-pivot.ts'

/** One column of figures. */
export interface PivotColumn {
  path: Path
  measure: BoundMeasure
  /** With the keys above it as its header groups. */
  column: Column
  isTotal: boolean
}

export function columnsOfPivot({ layout, columns, measures }: Pivot, { t, keyText }: Report): PivotColumn[] {
  return columns.flatMap((path) => {
    const isTotal = path.length < layout.columns.length
    const names = [
      ...path.map((key, depth) => keyText(layout.columns[depth]!, key)),
      ...(isTotal ? [t('total')] : []),
    ]
    return measures.map((measure) => {
      const headings = measures.length > 1 || !names.length ? [...names, measure.label] : names
      return {
        path,
        measure,
        isTotal,
        column: {
          ...measure.column,
          label: headings.at(-1)!,
          headerGroup: headings.slice(0, -1),
          pinned: undefined,
          width: undefined,
        },
      }
    })
  })
}

export const rowName = ({ layout }: Pivot, path: Path, { t, keyText }: Report): string =>
  path.length ? keyText(layout.rows[path.length - 1]!, path.at(-1)) : t('total')
