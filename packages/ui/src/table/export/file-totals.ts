import type { QueryValue } from '@strapvue/query'
import { aggregate } from '@strapvue/query/evaluate/aggregate.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { OutputSource } from './batches.ts'
import { convertedFooterCell, type ExportCell, footerCell } from './export-cell.ts'

/**
 * A file's totals, over the values as they were written, since rows may change while an export pauses.
 * Unless `isOwn`, the figures are the server's, but for those whose unit `exportValue` may have changed.
 */
export function createFileTotals(columns: Column[], { config, rows }: OutputSource, isOwn: boolean) {
  const written = new Map<Column, unknown[]>(
    columns
      .filter((column) => column.aggregate && (isOwn || column.exportValue))
      .map((column) => [column, []]),
  )
  const expected = new Set<Row>()
  const collate = () => new Intl.Collator(config.locale).compare

  return {
    /** Names rows that count. A parent's figure stands for its children. */
    expect(counted: Iterable<Row>) {
      if (written.size) for (const row of counted) expected.add(row)
    },
    note(row: Row) {
      if (expected.has(row))
        written.forEach((values, { exportValue, read }) => values.push((exportValue ?? read)(row)))
    },
    cellOf(column: Column, figure: QueryValue | undefined): ExportCell {
      const values = written.get(column)
      if (!values) return footerCell(column, figure)
      if (column.exportValue) return convertedFooterCell(column, values, figure, rows.local.aggregatesOf)
      return footerCell(column, aggregate(column.aggregate!, values, column.type, collate))
    },
  }
}
