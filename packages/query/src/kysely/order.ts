import { sql } from 'kysely'
import type { Position } from '../cursor.ts'
import type { AnySelect, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { allOf, anyOf, NEVER } from './sql-parts.ts'

/** One term of an order. */
export interface Level {
  column: SqlColumn
  order: 'asc' | 'desc'
  /** False for a key, and where a condition has left the blanks out. Only then can an index give the order. */
  canBeBlank: boolean
}

function orderTerm({ column, order, canBeBlank }: Level, dialect: SqlDialect): Sql {
  const key = dialect.sortKey(column)
  const plain = (value: Sql) => sql`${value} ${sql.raw(order)}`
  return sql.join([
    canBeBlank ? dialect.nullsLast(blankAsNull(column, dialect, key), order) : plain(key),
    ...(dialect.sortRest?.(column) ?? []).map((part) =>
      plain(canBeBlank ? blankAsNull(column, dialect, part) : part),
    ),
  ])
}

export function blankAsNull(column: SqlColumn, dialect: SqlDialect, value = column.sql): Sql {
  const { stored, type } = column
  const isBlankOnlyAsNull = stored && !stored.hasBlankValue && type !== 'text' && type !== 'list'
  return isBlankOnlyAsNull ? value : sql`(case when ${dialect.isFilled(column)} then ${value} end)`
}

export const orderBy = (select: AnySelect, levels: Level[], dialect: SqlDialect): AnySelect =>
  levels.length ? select.orderBy(sql.join(levels.map((level) => orderTerm(level, dialect)))) : select

export const range = (select: AnySelect, dialect: SqlDialect, limit: number, offset: number): AnySelect =>
  dialect.range?.(select, limit, offset) ??
  (offset ? select.limit(limit).offset(offset) : select.limit(limit))

/** True of the rows that `levels` put after `position`. */
export function follows(
  [level, ...levels]: Level[],
  [text, ...position]: Position,
  dialect: SqlDialect,
): Sql {
  if (!level) return NEVER
  const { column, order, canBeBlank } = level
  const later = levels.length > 0 && follows(levels, position, dialect)
  if (text == null) return later ? allOf(dialect.isBlank(column), later) : NEVER
  const beyond = order === 'asc' ? '>' : '<'
  const past = dialect.compareToCursor(column, beyond, text)
  // The first test says nothing new, but it is the one that an index can start from.
  const filled = later ? allOf(dialect.compareToCursor(column, `${beyond}=`, text), anyOf(past, later)) : past
  return canBeBlank ? anyOf(filled, dialect.isBlank(column)) : filled
}
