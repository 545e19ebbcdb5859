import { sql, TableNode } from 'kysely'
import { findField, isNumeric, type QueryField, typeOf } from '../fields.ts'
import { readQuery } from '../formats/read-query.ts'
import { toPredicate } from '../predicate.ts'
import { QueryError, quote } from '../query-error.ts'
import type { QueryPageOptions } from '../query.ts'
import { toFilter } from '../to-filter.ts'
import type { AnySelect, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { dialectOf } from './dialects/index.ts'
import { itemNamesOf, keysOf, type SqlQueryOptions } from './options.ts'
import type { Level } from './order.ts'
import { fieldsIn, predicateSql, termsOf } from './predicate-sql.ts'
import { identityOf } from './select/nodes.ts'
import { where } from './select/rewrite.ts'
import { openSource } from './select/source.ts'
import type { StarredColumns } from './select/stars.ts'
import { allOf, holdsLabels } from './sql-parts.ts'

/** A checked query, bound to the columns of a select. Their `stored` types may be filled in before it is used. */
export interface Plan {
  /** The app's select, without its order and range. */
  select: AnySelect
  query: QueryPageOptions
  dialect: SqlDialect
  timeZone?: string
  /** The zone of fields of the type `date`. */
  dateZone?: string
  /** The sort, and then the keys. */
  levels: Level[]
  keys: SqlColumn[]
  /** Names the rows for a cursor. */
  origin: string
  column: (field: QueryField) => SqlColumn
  /** The column under a name in the items, if there is one. */
  shown: (name: string, isThere: boolean) => SqlColumn | undefined
  hasUniqueNames: boolean
  /** Every column asked for so far, with the select in which it has its meaning. */
  columnsInUse: () => [AnySelect, SqlColumn[]][]
  /** Once the types are known, has numbers that are kept as text compared, sorted and added as numbers. */
  convertNumbers: () => void
  /** The rows that match, in no order. */
  matching: () => AnySelect
}

export function createPlan(
  select: AnySelect,
  input: QueryPageOptions,
  options: SqlQueryOptions,
  starred?: StarredColumns,
): Plan {
  const { fields, collation } = options
  const query = readQuery(input, options)
  const dialect = dialectOf(options)
  const keyNames = keysOf(options)
  const timeZone = query.timeZone ?? options.timeZone
  const dateZone = options.dateZone ?? timeZone
  const fieldType = (name: string) => typeOf(findField(fields, name))
  const source = openSource(
    select,
    [...new Set([...itemNamesOf(options), ...keyNames])],
    options.columns,
    starred,
  )

  const inUse = { after: [] as SqlColumn[], before: [] as SqlColumn[] }
  const onlyShown = new Set<SqlColumn>()
  function use(value: Sql, type: SqlColumn['type'], side: keyof typeof inUse = 'after'): SqlColumn {
    const column = { sql: value, type, collation }
    inUse[side].push(column)
    return column
  }
  const column = (name: string) => use(source.locate(name).after(), fieldType(name))

  const predicate = toPredicate(toFilter(query, { fields }), { typeOf: fieldType, timeZone, dateZone })
  const terms = termsOf(predicate).map((term) => {
    const places = [...new Set(fieldsIn(term))].map((name) => ({ name, ...source.locate(name) }))
    const gone = places.find(({ inResult }) => !inResult)
    const late = gone && places.find(({ before }) => !before)
    if (late) {
      throw new QueryError(
        'filter',
        `${quote(gone.name)} is tested before rows are merged and ${quote(late.name)} after, so they cannot be alternatives`,
      )
    }
    const columns = new Map(
      places.map(({ name, before }) => [name, gone ? use(before!, fieldType(name), 'before') : column(name)]),
    )
    return { isBefore: !!gone, toSql: () => predicateSql(term, dialect, (name) => columns.get(name)!) }
  })

  const sorted = (query.groupBy ? [] : query.sort).map(({ field, order }): Level => {
    const value = column(field)
    if (value.type !== 'list') return { column: value, order, canBeBlank: true }
    // Lists have no order, but the empty ones still come last.
    return {
      column: { sql: sql`(case when ${dialect.isFilled(value)} then 1 end)`, type: 'integer' },
      order,
      canBeBlank: true,
    }
  })
  const keys = keyNames.map((name) => use(source.locate(name).after(), undefined))

  // A collation may tie texts that differ, so a key that is sorted as text still has ties to break.
  const settled = sorted
    .filter(({ column }) => column.type !== 'text')
    .map(({ column }) => identityOf(column.sql))
  const tieBreakers = keys.filter((key) => !settled.includes(identityOf(key.sql)))

  const tables = source.node.from?.froms.map((from) => ('node' in from ? (from.node as typeof from) : from))
  return {
    select: source.select,
    query,
    dialect,
    timeZone,
    dateZone,
    levels: [
      ...sorted,
      ...tieBreakers.map((column): Level => ({ column, order: 'asc', canBeBlank: false, isKey: true })),
    ],
    keys,
    origin: [
      ...(tables ?? []).map((from) => TableNode.is(from) && from.table.identifier.name),
      ...keyNames,
    ].join(),
    hasUniqueNames: source.hasUniqueNames,
    column: ({ field }) => column(field),
    shown(name, isThere) {
      const value = source.shown(name, isThere)
      const column = value && use(value, findField(fields, name) && fieldType(name))
      if (column) onlyShown.add(column)
      return column
    },
    convertNumbers() {
      if (!dialect.numberOfText) return
      for (const column of [...inUse.after, ...inUse.before]) {
        if (!isNumeric(column.type) || !holdsLabels(column) || onlyShown.has(column)) continue
        column.sql = dialect.numberOfText(column.sql)
        column.stored = { kind: 'decimal', name: 'decimal' }
      }
    },
    columnsInUse: () => [
      [source.rows(), inUse.after],
      ...(inUse.before.length ? [[source.rowsBefore(), inUse.before] as [AnySelect, SqlColumn[]]] : []),
    ],
    matching() {
      const [before, after] = [true, false].map((side) =>
        terms.filter(({ isBefore }) => isBefore === side).map((term) => term.toSql()),
      )
      const rows = source.rows(before!.length ? allOf(...before!) : undefined)
      return after!.length ? where(rows, allOf(...after!)) : rows
    },
  }
}
