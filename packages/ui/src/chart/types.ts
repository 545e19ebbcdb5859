import type { GroupLevel, SortItem } from '@strapvue/query'
import type { Color } from '../foundation/types.ts'
import type { Measure } from '../table/reports/measures.ts'
import type { ReportProps } from '../table/reports/report-props.ts'

/** How a chart is drawn. */
export type ChartType = 'bar' | 'stacked-bar' | 'line' | 'area' | 'doughnut'

/** The props of `Chart`. */
export interface ChartProps<TRow> extends ReportProps<TRow> {
  /** How it is drawn. */
  type?: ChartType
  /** The level along the axis or around the ring, and optionally a second one with a colour for each key. */
  groupBy: readonly GroupLevel[]
  /** The figures. By default the number of rows. */
  values?: readonly Measure[]
  /** Orders the categories by their first figure. By default, and for periods, they follow their keys. */
  order?: SortItem['order']
  /** Shows only this many categories, the first in their order, and says so. Periods are always all shown. */
  top?: number
  /** Whether a period or a category without rows is a gap, or 0. */
  empty?: 'gap' | 'zero'
  /** Lets bars lie, which suits long names. */
  horizontal?: boolean
  /** By key, the theme's colour for a series, or for a category where there is one series. */
  colors?: Readonly<Record<string, Color>>
  /** CSS height of the drawing. */
  height?: string
}
