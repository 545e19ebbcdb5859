import { sql } from 'kysely'
import type { Sql, SqlGrouping } from '../dialect.ts'

const monthOf = (day: Sql) => sql`cast(substr(${day}, 6, 2) as integer)`

export const sqliteGrouping: SqlGrouping = {
  keyOf: (column) => ({
    value: column.type === 'text' ? { ...column, sql: sql`(${column.sql} collate binary)` } : column,
  }),
  instantsOf: ({ sql: value, type }) =>
    type === 'date'
      ? undefined
      : {
          seconds: sql`unixepoch(${value})`,
          bounds: [sql`unixepoch(min(nullif(${value}, '')))`, sql`unixepoch(max(${value}))`],
        },
  dayOf: ({ sql: value }, offset) =>
    offset
      ? sql`(case when substr(${value}, 12) glob '*[Z+-]*' then date(unixepoch(${value}) + ${offset}, 'unixepoch') else substr(${value}, 1, 10) end)`
      : sql`substr(${value}, 1, 10)`,
  startOf: (day, bucket) =>
    ({
      day,
      week: sql`date(${day}, '-6 days', 'weekday 1')`,
      month: sql`(substr(${day}, 1, 8) || '01')`,
      quarter: sql`printf('%s%02d-01', substr(${day}, 1, 5), (${monthOf(day)} - 1) / 3 * 3 + 1)`,
      year: sql`(substr(${day}, 1, 5) || '01-01')`,
    })[bucket],
}
