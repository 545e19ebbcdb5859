import { sql } from 'kysely'
import type { Sql } from '../dialect.ts'
import { INSTANT_PATTERN, WALL_PATTERN, ZONE_PATTERN } from './timestamp-text.ts'

/** Seconds since 1970. Null unless the text is a timestamp with a zone. */
export function secondsOfText(text: Sql): Sql {
  const clock = sql`cast(regexp_replace(${text}, ${ZONE_PATTERN}, '') as datetime(6))`
  // -03:30 becomes -330. CONVERT_TZ would do nothing outside a TIMESTAMP's years.
  const zone = sql`cast(rpad(replace(replace(regexp_substr(${text}, ${ZONE_PATTERN}), 'Z', '+'), ':', ''), 5, '0') as signed)`
  const seconds = sql`timestampdiff(microsecond, '1970-01-01', ${clock}) * 0.000001 - ${zone} div 100 * 3600 - ${zone} mod 100 * 60`
  return sql`(case when ${text} regexp ${INSTANT_PATTERN} then ${seconds} end)`
}

/** Null unless the text is a day, or a timestamp without a zone. */
export const wallOfText = (text: Sql) =>
  sql`(case when ${text} regexp ${WALL_PATTERN} then cast(${text} as datetime(6)) end)`
