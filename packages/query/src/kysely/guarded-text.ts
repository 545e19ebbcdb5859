import { sql } from 'kysely'
import type { Sql, SqlDialect } from './dialect.ts'

const GUARD = '~'
const LITERAL = sql.raw(`'${GUARD}'`)

/** Our own texts pass through the app's plugins, which may parse what looks like JSON or a date. This does not. */
export const guardText = (text: Sql, { concat }: SqlDialect): Sql =>
  concat?.(LITERAL, text) ?? sql`(${LITERAL} || (${text}))`

export const unguardText = (value: unknown): string | null =>
  value == null ? null : String(value).slice(GUARD.length)
