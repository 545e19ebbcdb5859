import { sql } from 'kysely'
import type { Operator, Predicate } from '../predicate.ts'
import { QueryError, quote } from '../query-error.ts'
import { type Scalar, toNumeric, toTime } from '../values.ts'
import type { Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { allOf, joinSql, NEVER } from './sql-parts.ts'

/** PostgreSQL can neither store nor bind the character U+0000, and UTF-8 has no half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u
const isStorable = (value: Scalar) => typeof value !== 'string' || !UNSTORABLE.test(value)

/** Moves a bound that cannot be stored up to the first text that can. */
function storableBound(operator: Operator, value: Scalar): [Operator, Scalar] {
  const found = typeof value === 'string' && UNSTORABLE.exec(value)
  if (!found) return [operator, value]
  const next = value.slice(0, found.index) + (found[0] === '\0' ? '\x01' : '\ue000')
  return [operator.startsWith('<') ? '<' : '>=', next]
}

/** A list's big integer is sent out as text, and must be found by that text. */
function withBigInteger(value: Scalar): Scalar[] {
  const number = typeof value === 'string' ? toNumeric(value) : undefined
  return typeof number === 'bigint' ? [value, number] : [value]
}

export function fieldsIn(predicate: Predicate): string[] {
  if ('parts' in predicate) return predicate.parts.flatMap(fieldsIn)
  return predicate.kind === 'not' ? fieldsIn(predicate.part) : [predicate.field]
}

/** The parts that must all be true. */
export function termsOf(predicate: Predicate): Predicate[] {
  if (!('parts' in predicate)) return [predicate]
  return predicate.kind === 'and' || predicate.parts.length === 1
    ? predicate.parts.flatMap(termsOf)
    : [predicate]
}

export function predicateSql(
  predicate: Predicate,
  dialect: SqlDialect,
  columnOf: (field: string) => SqlColumn,
): Sql {
  if ('parts' in predicate)
    return joinSql(
      predicate.kind,
      predicate.parts.map((part) => predicateSql(part, dialect, columnOf)),
    )
  if (predicate.kind === 'not') {
    if (predicate.part.kind === 'empty') return dialect.isFilled(columnOf(predicate.part.field))
    // A plain NOT would leave the null of a blank null, and lose the row.
    return sql`(${predicateSql(predicate.part, dialect, columnOf)}) is not true`
  }

  const given =
    predicate.kind === 'oneOf' ? predicate.values : predicate.kind === 'compare' ? [predicate.value] : []
  if (predicate.type === 'time' && !given.every(toTime))
    throw new QueryError(
      'filter',
      `in SQL, ${quote(predicate.field)} holds times of day, and no span that is negative or has days`,
    )

  const column = columnOf(predicate.field)
  // To the database, NaN is the greatest number and a zero date or empty text the earliest day.
  const withoutBlankValue =
    (column.stored?.hasBlankValue || (column.stored?.kind === 'text' && column.type !== 'text')) &&
    dialect.isFilled(column)
  switch (predicate.kind) {
    case 'empty':
      return dialect.isBlank(column)
    case 'oneOf': {
      const values = predicate.values
        .filter(isStorable)
        .flatMap((value) => (predicate.type === 'list' ? withBigInteger(value) : value))
      return values.length ? dialect.oneOf(column, values) : NEVER
    }
    case 'compare': {
      const [operator, value] = storableBound(predicate.operator, predicate.value)
      const takesInEmptyText = predicate.type === 'text' && operator.startsWith('<')
      return allOf(
        dialect.compare(column, operator, value),
        takesInEmptyText && dialect.compare(column, '>', ''),
        withoutBlankValue,
      )
    }
    case 'moment':
      return allOf(dialect.compareMoment(column, predicate.operator, predicate.value), withoutBlankValue)
    case 'text':
      return isStorable(predicate.text) ? dialect.findText(column, predicate) : NEVER
  }
}
