import { sql } from 'kysely'
import type { Sql, SqlColumn, SqlGrouping } from '../dialect.ts'

const back = (day: Sql, days: Sql) => sql`(${day} - interval (${days}) day)`
const yearOf = (day: Sql) => back(day, sql`dayofyear(${day}) - 1`)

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
      exact: (stored?.length ?? Infinity) > 255 ? sql`md5(${bytes(value)})` : bytes(value),
    }
  },
  instantsOf({ sql: value, stored }) {
    const seconds = sql`unix_timestamp(${value})`
    return stored?.kind === 'instant'
      ? { seconds, bounds: [sql`min(${seconds})`, sql`max(${seconds})`] }
      : undefined
  },
  dayOf: ({ sql: value }, offset) =>
    offset
      ? sql`(cast('1970-01-01' as date) + interval floor((floor(unix_timestamp(${value})) + ${offset}) / 86400e0) day)`
      : sql`date(${value})`,
  startOf: (day, bucket) =>
    ({
      day,
      week: back(day, sql`weekday(${day})`),
      month: back(day, sql`dayofmonth(${day}) - 1`),
      quarter: sql`(${yearOf(day)} + interval (quarter(${day}) - 1) quarter)`,
      year: yearOf(day),
    })[bucket],
})
