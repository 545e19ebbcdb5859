import { type Expression, type RawBuilder, sql } from 'kysely'
import type { FieldType } from '../field-type.ts'
import type { Moment } from '../moments.ts'
import type { Operator, TextPosition } from '../predicate.ts'
import type { Scalar } from '../values.ts'

export type Sql = Expression<unknown>

/** The pieces of SQL that differ between databases. A test may be null for a blank. */
export interface SqlDialect {
  /** The column in the form that compares with `bind`'s parameter. */
  comparable: (column: Sql, type: FieldType) => Sql
  bind: (value: Scalar, type: FieldType) => Sql
  /** Text in the order of its code points. */
  binary: (text: Sql) => Sql
  fold: (text: Sql) => Sql
  findText: (text: Sql, position: TextPosition, wanted: string) => Sql
  compareMoment: (column: Sql, operator: Operator, moment: Moment) => Sql
  listHas: (column: Sql, values: Scalar[]) => Sql
  listIsEmpty: (column: Sql) => Sql
  textSortKey: (text: Sql) => Sql
}

export const fitsInt64 = (value: bigint) => BigInt.asIntN(64, value) === value

/** Splits in halves, because SQLite limits the depth of an expression. */
export function joinSql(logic: 'and' | 'or', parts: Sql[]): Sql {
  if (parts.length < 2) return parts[0] ?? (logic === 'and' ? sql`1 = 1` : sql`1 = 0`)
  const middle = parts.length >> 1
  return sql`(${joinSql(logic, parts.slice(0, middle))} ${sql.raw(logic)} ${joinSql(logic, parts.slice(middle))})`
}

export const collate = (text: Sql, collation?: string): RawBuilder<unknown> =>
  collation ? sql`(${text} collate ${sql.id(collation)})` : sql`${text}`
