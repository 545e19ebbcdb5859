import { sql } from 'kysely'
import type { Sql, SqlColumn, SqlGrouping } from '../dialect.ts'
import { collate } from '../sql-parts.ts'
import { instantOfText, wallOfText } from './postgres-moments.ts'
import { isTimestampOverText } from './timestamp-text.ts'

const epochOf = (value: Sql) => sql`date_part('epoch', ${value})`

export const postgresGrouping = (asText: (column: SqlColumn) => Sql): SqlGrouping => ({
  keyOf(column) {
    const { type, stored } = column
    const isText = stored?.kind === 'text'
    if (type !== 'text' || (isText && stored.exact) || /uuid|enum|integer/.test(stored?.kind ?? ''))
      return { value: column }
    const value: SqlColumn = isText
      ? column
      : { ...column, sql: asText(column), stored: { kind: 'text', name: 'text' } }
    return { value, exact: collate(asText(column), 'C') }
  },
  instantsOf(column) {
    const isText = isTimestampOverText(column)
    const value = isText ? instantOfText(column.sql) : column.sql
    return isText || column.stored?.kind === 'instant'
      ? { seconds: epochOf(value), bounds: [epochOf(sql`min(${value})`), epochOf(sql`max(${value})`)] }
      : undefined
  },
  dayOf(column, offset) {
    const { sql: value, stored } = column
    if (offset) {
      const clockOf = (instant: Sql) => sql`timezone('UTC', ${instant}) + ${offset} * interval '1 second'`
      return isTimestampOverText(column)
        ? sql`cast(coalesce(${clockOf(instantOfText(value))}, ${wallOfText(value)}) as date)`
        : sql`cast(${clockOf(value)} as date)`
    }
    return stored?.kind === 'text'
      ? sql`cast(nullif(substr(${value}, 1, 10), '') as date)`
      : sql`cast(${value} as date)`
  },
  startOf: (day, bucket) =>
    bucket === 'day' ? day : sql`cast(date_trunc(${sql.lit(bucket)}, cast(${day} as timestamp)) as date)`,
})
