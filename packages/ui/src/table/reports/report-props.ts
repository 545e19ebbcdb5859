import type { DataSource } from '@strapvue/data/source.ts'
import type { QueryPageOptions } from '@strapvue/query'
import type { TableColumn, TableProps } from '../types.ts'

/** Where a pivot or a chart gets its rows. */
export interface ReportProps<TRow> {
  /** The fields, for their labels, types and formats. A table's columns will do. */
  fields: readonly TableColumn<TRow>[]
  /** All rows. */
  items?: readonly TRow[]
  /** Answers a query, in place of `items`. It must take query version 2. */
  load?: TableProps<TRow>['load']
  /** A source, or its name, in place of `items`. */
  source?: string | DataSource<TRow>
  /** Narrows the rows. As in a table, its `timeZone` wins over the prop. */
  query?: Partial<
    Pick<QueryPageOptions, 'filter' | 'searchText' | 'searchFields' | 'searchModel' | 'timeZone'>
  >
  /** IANA zone in which days begin. By default the configured one, or the browser's. */
  timeZone?: string
  /** Names it for screen readers. */
  label?: string
}
