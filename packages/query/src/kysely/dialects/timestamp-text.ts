// Text fields over timestamps, and timestamp fields over text.
import { sql } from 'kysely'
import type { Sql, SqlColumn } from '../dialect.ts'

export const isTextOverTimestamp = ({ type, stored }: SqlColumn) =>
  type === 'text' && (stored?.kind === 'wall' || stored?.kind === 'instant')

export const isTimestampOverText = ({ type, stored }: SqlColumn) =>
  type === 'datetime' && stored?.kind === 'text'

/** Cuts `2025-01-31T15:30:00.000000Z` down to the form in which `normalize` gives a timestamp. */
export function normalStamp(micros: Sql, isInstant: boolean): Sql {
  const text = sql`replace(${micros}, '000Z', 'Z')`
  return isInstant ? text : sql`replace(replace(${text}, '.000Z', 'Z'), 'Z', '')`
}

// PostgreSQL and MySQL read these patterns alike.
const DAY = '^[0-9]{4}-[0-9]{2}-[0-9]{2}'
const CLOCK = '[T ][0-9]{2}:[0-9:.]+'
const ZONE = '(Z|[-+][0-9:]{2,5})$'

export const WALL_PATTERN = sql.lit(`${DAY}(${CLOCK}){0,1}$`)
export const INSTANT_PATTERN = sql.lit(DAY + CLOCK + ZONE)
export const ZONE_PATTERN = sql.lit(ZONE)
