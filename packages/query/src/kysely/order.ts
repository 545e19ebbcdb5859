import { sql } from 'kysely'
import type { Position } from '../cursor.ts'
import type { AnySelect, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { allOf, anyOf, listOf, NEVER } from './sql-parts.ts'

/** One term of an order. */
export interface Level {
  column: SqlColumn
  order: 'asc' | 'desc'
  /** False for a key, and where a condition has left the blanks out. Only then can an index give the order. */
  canBeBlank: boolean
  /** A key ascends, with null where the database puts it, as after an outer join. */
  isKey?: boolean
}

function orderTerm({ column, order, canBeBlank }: Level, dialect: SqlDialect): Sql {
  const key = dialect.sortKey((canBeBlank && dialect.detach?.(column)) || column)
  const plain = (value: Sql) => (order === 'asc' ? sql`${value} asc` : sql`${value} desc`)
  return listOf([
    canBeBlank ? dialect.nullsLast(blankAsNull(column, dialect, key), order) : plain(key),
    ...(dialect.sortRest?.(column) ?? []).map((part) =>
      plain(canBeBlank ? blankAsNull(column, dialect, part) : part),
    ),
  ])
}

export const isNull = (column: SqlColumn): Sql => sql`${column.sql} is null`

export const isBlankOnlyAsNull = ({ stored, type }: SqlColumn) =>
  !!stored && !stored.hasBlankValue && !(type && stored.kind === 'text') && type !== 'text' && type !== 'list'

export const blankAsNull = (column: SqlColumn, dialect: SqlDialect, value = column.sql): Sql =>
  isBlankOnlyAsNull(column) ? value : sql`(case when ${dialect.isFilled(column)} then ${value} end)`

export const orderTerms = (levels: Level[], dialect: SqlDialect): Sql =>
  listOf(levels.map((level) => orderTerm(level, dialect)))

export const orderBy = (select: AnySelect, levels: Level[], dialect: SqlDialect): AnySelect =>
  levels.length ? select.orderBy(orderTerms(levels, dialect)) : select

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
  const { column, order, canBeBlank, isKey } = level
  const later = levels.length > 0 && follows(levels, position, dialect)
  const blank = isKey ? isNull(column) : dialect.isBlank(column)
  const hasBlanksLast = isKey ? dialect.sortsNullLast : canBeBlank
  if (text == null) {
    const tied = later ? allOf(blank, later) : NEVER
    return hasBlanksLast ? tied : anyOf(tied, sql`${column.sql} is not null`)
  }
  const beyond = order === 'asc' ? '>' : '<'
  const past = dialect.compareToCursor(column, beyond, text)
  // The first test says nothing new, but it is the one that an index can start from.
  const filled = later ? allOf(dialect.compareToCursor(column, `${beyond}=`, text), anyOf(past, later)) : past
  return hasBlanksLast ? anyOf(filled, blank) : filled
}
