import type { Kysely, SelectQueryBuilder } from 'kysely'
import { badCursor } from '../cursor.ts'
import { findField } from '../fields.ts'
import { aggregatesOf } from '../grouping/group-page.ts'
import { QueryError } from '../query-error.ts'
import { firstRowIndex, type QueryPage, type QueryPageOptions, type QueryResult } from '../query.ts'
import { completeBookmark, positionReadings, readBookmark, writeBookmark } from './bookmark.ts'
import { describeColumns, forgetColumnTypes, knowledgeOf, starredColumnsOf } from './column-types.ts'
import type { SqlRow, AnySelect } from './dialect.ts'
import { readGroups } from './groups/read-groups.ts'
import { prepareItems } from './items.ts'
import type { SqlQueryOptions } from './options.ts'
import { follows, orderBy, range } from './order.ts'
import { createPlan } from './plan.ts'
import { readPage } from './read-page.ts'
import { onConnectionOf } from './select/connection.ts'
import { where } from './select/rewrite.ts'
import { readSummary } from './summary.ts'

/** SQLSTATEs of text that is not a value of its type. */
const BAD_VALUE = /^22(P02|003|007|008|009|023)$/
/** SQLSTATEs that outdated knowledge of a column can cause. */
const OUTDATED = /^(22|42)/

const stateOf = (error: unknown) => {
  const { sqlState, code } = (error ?? {}) as Record<string, unknown>
  return String(sqlState ?? code)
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
  const plan = createPlan(select as unknown as AnySelect, input, options)
  const { query, levels, dialect } = plan
  if (query.groupBy) throw new QueryError('groupBy', 'only executeQuery can group')
  const matching = plan.matching()
  const bookmark = readBookmark(plan)
  if (bookmark?.shortened.length)
    throw new QueryError('after', 'only executeQuery can follow a cursor at a long text')
  const rest = bookmark ? where(matching, follows(levels, bookmark.position, dialect)) : matching
  const page = range(
    orderBy(rest, levels, dialect),
    dialect,
    query.pageItems,
    query.after === undefined ? firstRowIndex(query) : 0,
  )
  return { matching, page } as never
}

async function answer(
  db: Kysely<object>,
  select: AnySelect,
  input: QueryPageOptions,
  options: SqlQueryOptions,
): Promise<QueryPage<SqlRow>> {
  const { fields, normalize } = options
  const plan = createPlan(select, input, options, await starredColumnsOf(db, select))
  const { query, dialect } = plan
  const marked = query.groupBy ? undefined : readBookmark(plan)
  const hasSummary = query.summary !== false
  function bind<Item extends { field: string }>(item: Item) {
    const field = findField(fields, item.field)!
    return { ...item, field, column: plan.column(field) }
  }
  const figures = hasSummary || query.groupBy ? aggregatesOf(query, fields).map(bind) : []
  const levels = query.groupBy?.map(bind)

  const forms = normalize && !levels ? prepareItems(plan, options, knowledgeOf(db, plan.select)) : undefined
  for (const [rows, columns] of plan.columnsInUse()) await describeColumns(db, dialect, rows, columns)
  plan.convertNumbers()

  const matching = plan.matching()
  if (levels) {
    const grouping = readGroups(matching, levels, figures, plan, normalize)
    const summing = hasSummary && figures.length ? readSummary(matching, figures, plan, normalize) : undefined
    await Promise.allSettled([grouping, summing])
    return { items: [], ...(await summing), ...(await grouping) }
  }
  const bookmark = marked && (await completeBookmark(marked, matching, plan))
  const byCursor = query.after !== undefined
  const marks = byCursor ? positionReadings(plan, forms?.readings) : []
  const summary = hasSummary ? readSummary(matching, figures, plan, normalize) : undefined
  const total = summary?.then(
    ({ total }) => total,
    () => 0,
  )
  const paging = readPage(matching, plan, {
    limit: query.pageItems + Number(byCursor),
    offset: byCursor ? 0 : firstRowIndex(query),
    bookmark,
    readings: [...(forms?.readings ?? []), ...marks],
    total,
  })
  // Nothing may still be running when the caller ends its transaction.
  await Promise.allSettled([paging, summary])
  const [rows, totals] = await Promise.all([paging, summary])

  if (forms?.learnFrom(rows)) return answer(db, select, input, options)

  const page = rows.slice(0, query.pageItems)
  const next =
    rows.length > page.length && (await writeBookmark(page, rows[page.length]!, marks, matching, plan))
  forms?.normalize(page)
  return { items: page.map(({ item }) => item), ...(next && { next }), ...totals }
}

/**
 * Runs a query over a select, and gives the page, the total and the fields' aggregates. If `db` is a transaction or
 * a single connection, they are read in it, and otherwise on the select's connection.
 */
export function executeQuery<Schema, DB, TB extends keyof DB, TRow>(
  db: Kysely<Schema>,
  select: SelectQueryBuilder<DB, TB, TRow>,
  query: QueryPageOptions & { summary: false },
  options: SqlQueryOptions,
): Promise<QueryPage<TRow>>
export function executeQuery<Schema, DB, TB extends keyof DB, TRow>(
  db: Kysely<Schema>,
  select: SelectQueryBuilder<DB, TB, TRow>,
  query: QueryPageOptions,
  options: SqlQueryOptions,
): Promise<QueryResult<TRow>>
export async function executeQuery(
  db: Kysely<object>,
  given: AnySelect,
  query: QueryPageOptions,
  options: SqlQueryOptions,
): Promise<QueryPage<unknown>> {
  const select = onConnectionOf(db, given)
  try {
    return await answer(db, select, query, options)
  } catch (error) {
    if (error instanceof QueryError) throw error
    // A migration may have changed a column. A transaction cannot go on after an error, but the next request can.
    forgetColumnTypes(db)
    if (!OUTDATED.test(stateOf(error))) throw error

    const refuse = (error: unknown) =>
      Promise.reject(query.after && BAD_VALUE.test(stateOf(error)) ? badCursor() : error)
    return db.isTransaction ? refuse(error) : answer(db, select, query, options).catch(refuse)
  }
}
