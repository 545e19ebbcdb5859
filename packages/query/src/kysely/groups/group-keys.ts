import { isTemporal, type QueryField } from '../../fields.ts'
import { QueryError } from '../../query-error.ts'
import type { Bucket } from '../../query.ts'
import type { AnySelect, Sql, SqlColumn } from '../dialect.ts'
import { blankAsNull } from '../order.ts'
import type { Plan } from '../plan.ts'
import { offsetSql } from './zone-sql.ts'

export interface BoundLevel {
  field: QueryField
  bucket?: Bucket
  column: SqlColumn
}

/** What a level groups by. Its blanks are null. */
export interface GroupKey {
  field: QueryField
  column: SqlColumn
  /** Tells apart values that the database holds for equal. */
  exact?: Sql
}

export async function groupKeyOf(
  level: BoundLevel,
  matching: AnySelect,
  { dialect, timeZone, dateZone }: Plan,
): Promise<GroupKey> {
  const { field, bucket, column } = level
  const { grouping } = dialect
  if (!grouping) throw new QueryError('groupBy', 'this dialect cannot group')
  if (!isTemporal(column.type) || (!bucket && column.type === 'datetime')) {
    const { value, exact } = grouping.keyOf(column)
    return {
      field,
      column: { ...value, sql: blankAsNull(column, dialect, value.sql) },
      exact: exact && blankAsNull(column, dialect, exact),
    }
  }
  const instants = grouping.instantsOf(column)
  const zone = column.type === 'date' ? dateZone : timeZone
  const offset = instants && (await offsetSql(matching, instants.seconds, instants.bounds, zone))
  const start = grouping.startOf(grouping.dayOf(column, offset), bucket ?? 'day')
  const stored = column.stored && { kind: 'day' as const, name: 'date' }
  return {
    field: { ...field, type: 'date' },
    column: { sql: blankAsNull(column, dialect, start), type: 'date', stored },
  }
}
