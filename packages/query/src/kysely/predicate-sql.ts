import { sql } from 'kysely'
import type { FieldType } from '../field-type.ts'
import { isNumeric } from '../fields.ts'
import { wallText } from '../moments.ts'
import type { Predicate } from '../predicate.ts'
import type { Scalar } from '../values.ts'
import { joinSql, type Sql, type SqlDialect } from './dialect.ts'

export interface SqlContext {
  dialect: SqlDialect
  column: (field: string) => Sql
}

/** PostgreSQL can neither store nor bind the character U+0000. */
const isStorable = (value: Scalar) => typeof value !== 'string' || !value.includes('\0')
const NEVER = joinSql('or', [])

/** The column, with empty text as null. */
export function blankAsNull(column: Sql, type: FieldType, dialect: SqlDialect): Sql {
  if (type === 'list') return sql`(case when ${dialect.listIsEmpty(column)} then null else 1 end)`
  return type === 'text' ? sql`nullif(${dialect.comparable(column, type)}, '')` : column
}

export function predicateSql(predicate: Predicate, context: SqlContext): Sql {
  if ('parts' in predicate)
    return joinSql(
      predicate.kind,
      predicate.parts.map((part) => predicateSql(part, context)),
    )
  // A plain NOT would leave the null of a blank null, and lose the row.
  if (predicate.kind === 'not') return sql`(${predicateSql(predicate.part, context)}) is not true`

  const { dialect } = context
  const { type } = predicate
  const column = context.column(predicate.field)
  switch (predicate.kind) {
    case 'empty':
      return sql`${blankAsNull(column, type, dialect)} is null`
    case 'oneOf': {
      const values = predicate.values.filter(isStorable)
      if (!values.length) return NEVER
      if (type === 'list') return dialect.listHas(column, values)
      return sql`${dialect.comparable(column, type)} in (${sql.join(values.map((value) => dialect.bind(value, type)))})`
    }
    case 'compare': {
      if (!isStorable(predicate.value)) return NEVER
      const left =
        type === 'text'
          ? dialect.binary(blankAsNull(column, type, dialect))
          : dialect.comparable(column, type)
      return sql`${left} ${sql.raw(predicate.operator)} ${dialect.bind(predicate.value, type)}`
    }
    case 'moment':
      if (type === 'datetime') return dialect.compareMoment(column, predicate.operator, predicate.value)
      return sql`${column} ${sql.raw(predicate.operator)} ${wallText(predicate.value.wall).slice(0, 10)}`
    case 'text': {
      if (!isStorable(predicate.text)) return NEVER
      const text = dialect.comparable(column, 'text')
      const needsFolding = predicate.folded && !isNumeric(type)
      return dialect.findText(needsFolding ? dialect.fold(text) : text, predicate.position, predicate.text)
    }
  }
}
