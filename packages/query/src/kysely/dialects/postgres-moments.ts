import { sql } from 'kysely'
import type { Sql } from '../dialect.ts'
import { collate } from '../sql-parts.ts'
import { INSTANT_PATTERN, normalStamp, WALL_PATTERN } from './timestamp-text.ts'

/** A timestamp as `normalize` gives it, whatever the session's zone and DateStyle. */
export function stampText(value: Sql, isInstant: boolean): Sql {
  const clock = isInstant ? sql`timezone('UTC', ${value})` : value
  const text = normalStamp(sql`to_char(${clock}, 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`, isInstant)
  return sql`(case when ${clock} >= '0001-01-01' and isfinite(${clock}) then ${text} else to_json(${clock}) #>> '{}' end)`
}

const castIf = (text: Sql, pattern: Sql, name: string) =>
  sql`(case when ${collate(text, 'C')} ~ ${pattern} then cast(${text} as ${sql.raw(name)}) end)`

/** Null unless the text is a timestamp with a zone. */
export const instantOfText = (text: Sql) => castIf(text, INSTANT_PATTERN, 'timestamptz')

/** Null unless the text is a day, or a timestamp without a zone. */
export const wallOfText = (text: Sql) => castIf(text, WALL_PATTERN, 'timestamp')
