import { sql } from 'kysely'
import type { Scalar } from '../../values.ts'
import type { Sql } from '../dialect.ts'
import { allOf, anyOf, escapeLike, isLongDecimal, jsonEntries } from '../sql-parts.ts'

/** JSON writers escape none of these, and a search for them would find numbers and booleans too. */
const HAS_ONE_SPELLING = /^([\w .-]*|-?[\d.]+e\+\d+)$/i
const TOP_LEVEL_PATH = String.raw`"\$\[\d+\]"`

/**
 * Unlike `json_contains`, `json_overlaps` stays out of nested lists. In MariaDB it compares numbers as doubles, and
 * strings as they are spelled, escapes and all.
 */
export function listHas(list: Sql, value: Scalar): Sql {
  const digits = typeof value === 'bigint' || isLongDecimal(value) ? String(value) : undefined
  const contains = anyOf(...jsonEntries(value).map((entry) => sql`json_overlaps(${list}, ${`[${entry}]`})`))
  if (digits) return allOf(contains, sql`locate(${digits}, ${list}) > 0`)
  if (typeof value !== 'string' || HAS_ONE_SPELLING.test(value)) return contains
  return anyOf(contains, sql`json_search(${list}, 'all', ${escapeLike(value)}, '!') regexp ${TOP_LEVEL_PATH}`)
}
