import { sql } from 'kysely'
import type { Sql, SqlColumn, SqlGrouping } from '../dialect.ts'
import { secondsOfText, wallOfText } from './mysql-moments.ts'
import { isTimestampOverText } from './timestamp-text.ts'

const back = (day: Sql, days: Sql) => sql`(${day} - interval (${days}) day)`
const yearOf = (day: Sql) => back(day, sql`dayofyear(${day}) - 1`)
const secondsOf = (column: SqlColumn) =>
  isTimestampOverText(column) ? secondsOfText(column.sql) : sql`unix_timestamp(${column.sql})`

export const mysqlGrouping = (
  bytes: (value: Sql) => Sql,
  detach: (column: SqlColumn) => SqlColumn,
): SqlGrouping => ({
  keyOf(column) {
    const { sql: value, type, stored } = column
    if (stored?.kind === 'instant') return { value: detach(column) }
    if (type !== 'text' || /enum|uuid|integer/.test(stored?.kind ?? '')) return { value: column }
    // Groups are found by a sort, which reads only the start of a long text.
    return {
      value: column,
      exact: (stored?.length ?? Infinity) > 255 ? sql`sha2(${bytes(value)}, 256)` : bytes(value),
    }
  },
  instantsOf(column) {
    const seconds = secondsOf(column)
    return isTimestampOverText(column) || column.stored?.kind === 'instant'
      ? { seconds, bounds: [sql`min(${seconds})`, sql`max(${seconds})`] }
      : undefined
  },
  dayOf(column, offset) {
    if (!offset) return sql`date(${column.sql})`
    const day = sql`(cast('1970-01-01' as date) + interval floor((floor(${secondsOf(column)}) + ${offset}) / 86400e0) day)`
    return isTimestampOverText(column) ? sql`coalesce(${day}, date(${wallOfText(column.sql)}))` : day
  },
  startOf: (day, bucket) =>
    ({
      day,
      week: back(day, sql`weekday(${day})`),
      month: back(day, sql`dayofmonth(${day}) - 1`),
      quarter: sql`(${yearOf(day)} + interval (quarter(${day}) - 1) quarter)`,
      year: yearOf(day),
    })[bucket],
})
