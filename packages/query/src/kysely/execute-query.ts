import { type Expression, type Kysely, type SelectQueryBuilder, sql } from 'kysely'
import { findField, isNumeric, type QueryField, typeOf } from '../fields.ts'
import type { ParseQueryOptions } from '../formats/limits.ts'
import { readQuery } from '../formats/read-query.ts'
import { toPredicate } from '../predicate.ts'
import { firstRowIndex, type QueryPageOptions, type QueryResult, type QueryValue } from '../query.ts'
import { toFilter } from '../to-filter.ts'
import { toNumeric } from '../values.ts'
import { postgres } from './postgres.ts'
import { blankAsNull, predicateSql, type SqlContext } from './predicate-sql.ts'
import { sqlite } from './sqlite.ts'

/** How a query becomes SQL. */
export interface SqlQueryOptions extends ParseQueryOptions {
  /** The allow-list: the table's columns. Nothing else can be sorted, searched or filtered. */
  fields: readonly QueryField[]
  /** The database. SQLite needs `registerSqliteFunctions`. */
  dialect: 'sqlite' | 'postgres'
  /** The unique column, or columns, that order rows that tie, so that no row is on two pages. */
  key: string | readonly string[]
  /** The column or expression for each field whose name is not its column's. */
  columns?: Record<string, string | Expression<unknown>>
  /** IANA zone in which days begin and end. The default is the machine's. */
  timeZone?: string
  /** The collation that sorts text, such as `de-x-icu` in PostgreSQL or `nocase` in SQLite. */
  collation?: string
}

const DIALECTS = { sqlite, postgres }
const FUNCTIONS = { sum: 'sum', average: 'avg', min: 'min', max: 'max', count: 'count' }

function createContext({ dialect, collation, columns = {} }: SqlQueryOptions): SqlContext {
  if (!Object.hasOwn(DIALECTS, dialect)) {
    throw new TypeError(
      `Strapvue: the dialect must be "sqlite" or "postgres", not ${JSON.stringify(dialect)}.`,
    )
  }
  return {
    dialect: DIALECTS[dialect](collation),
    column(field) {
      const column = Object.hasOwn(columns, field) ? columns[field]! : field
      return typeof column === 'string' ? sql.ref(column) : sql`(${column})`
    },
  }
}

/**
 * Adds the conditions, order and page of a query to a select, without running it. Throws a `QueryError` if the
 * query is over a limit or outside the allow-list. `matching` has the conditions alone.
 */
export function buildQuery<DB, TB extends keyof DB, TRow>(
  select: SelectQueryBuilder<DB, TB, TRow>,
  input: QueryPageOptions,
  options: SqlQueryOptions,
): Record<'matching' | 'page', SelectQueryBuilder<DB, TB, TRow>> {
  const { fields, timeZone } = options
  const query = readQuery(input, options)
  const context = createContext(options)
  const fieldType = (field: string) => typeOf(findField(fields, field))

  const predicate = toPredicate(toFilter(query, { fields }), { typeOf: fieldType, timeZone })
  const matching = select
    .clearOrderBy()
    .clearLimit()
    .clearOffset()
    .where(sql<boolean>`(${predicateSql(predicate, context)})`)

  const keys = [options.key].flat()
  if (!keys[0]) throw new TypeError('Strapvue: give `key`, the unique column that keeps the order stable.')
  const order = query.sort.map(({ field, order }) => {
    const value = blankAsNull(context.column(field), fieldType(field), context.dialect)
    return sql`${fieldType(field) === 'text' ? context.dialect.textSortKey(value) : value} ${sql.raw(order)} nulls last`
  })
  const page = matching
    .orderBy(sql.join([...order, ...keys.map(context.column)]))
    .limit(query.pageItems)
    .offset(firstRowIndex(query))
  return { matching, page }
}

/** Runs a query over a select, and gives the page, the total and the fields' aggregates. */
export async function executeQuery<Schema, DB, TB extends keyof DB, TRow>(
  db: Kysely<Schema>,
  select: SelectQueryBuilder<DB, TB, TRow>,
  query: QueryPageOptions,
  options: SqlQueryOptions,
): Promise<QueryResult<TRow>> {
  const { matching, page } = buildQuery(select, query, options)
  const { column, dialect } = createContext(options)
  const aggregated = options.fields.filter((field) => field.aggregate)
  // Plain lower-case aliases come through plugins such as CamelCasePlugin unchanged.
  const alias = (index: number) => `svaggregate${index}`
  const values = aggregated.map((field, index) =>
    sql`${blankAsNull(column(field.field), typeOf(field), dialect)}`.as(alias(index)),
  )
  const figures = aggregated.map(({ aggregate }, index) =>
    sql`${sql.raw(FUNCTIONS[aggregate!])}(${sql.ref(alias(index))})`.as(alias(index)),
  )
  // Counting over a subquery stays right when the select has DISTINCT or GROUP BY.
  const summarizing = (db as unknown as Kysely<object>)
    .selectFrom(sql<object>`${matching.select(values)}`.as('matching'))
    .select([sql`count(*)`.as('total'), ...figures])
  const [items, [summary]] = await Promise.all([
    page.execute(),
    summarizing.execute() as Promise<Record<string, QueryValue>[]>,
  ])

  const aggregates = aggregated.map((field, index) => {
    const figure = summary![alias(index)] ?? null
    return [
      field.field,
      field.aggregate === 'count' || isNumeric(typeOf(field)) ? (toNumeric(figure) ?? null) : figure,
    ]
  })
  return {
    items: items as TRow[],
    total: Number(summary!.total),
    ...(aggregates.length > 0 && { aggregates: Object.fromEntries(aggregates) }),
  }
}
