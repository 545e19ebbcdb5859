import type { SqlDialect } from '../dialect.ts'
import type { SqlQueryOptions } from '../options.ts'
import { mysql } from './mysql.ts'
import { postgres } from './postgres.ts'
import { sqlite } from './sqlite.ts'

/** The dialects that are included. Spread one to make your own. */
export const SQL_DIALECTS: Readonly<Record<'sqlite' | 'postgres' | 'mysql' | 'mariadb', SqlDialect>> = {
  sqlite,
  postgres,
  mysql,
  mariadb: mysql,
}

const REQUIRED = [
  'isBlank',
  'isFilled',
  'oneOf',
  'compare',
  'compareMoment',
  'findText',
  'sortKey',
  'nullsLast',
  'cursorText',
  'compareToCursor',
  'exactText',
] as const

export function dialectOf({ dialect }: Pick<SqlQueryOptions, 'dialect'>): SqlDialect {
  if (dialect && typeof dialect === 'object') {
    const missing = REQUIRED.filter((name) => typeof dialect[name] !== 'function')
    if (missing.length)
      throw new TypeError(`Strapvue: the dialect is not a SqlDialect. It lacks ${missing.join(', ')}.`)
    return dialect
  }
  if (Object.hasOwn(SQL_DIALECTS, dialect)) return SQL_DIALECTS[dialect]
  throw new TypeError(
    `Strapvue: the dialect must be "sqlite", "postgres", "mysql", "mariadb" or a SqlDialect, not ${JSON.stringify(dialect)}.`,
  )
}
