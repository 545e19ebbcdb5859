import { sql } from 'kysely'
import { groupOrder } from '../../grouping/group-order.ts'
import { firstGroupIndex, groupPaging } from '../../grouping/group-page.ts'
import type { QueryGroup, QueryValue } from '../../query.ts'
import type { AnySelect, Sql, SqlColumn, SqlDialect, SqlRow } from '../dialect.ts'
import { type Figure, needsSort, selectFigure, selectList, selectValue, sortOfFigure } from '../figures.ts'
import { blankAsNull, orderTerms, range } from '../order.ts'
import type { Plan } from '../plan.ts'
import { numbered, reselect, selectFromResult } from '../select/rewrite.ts'
import { listOf } from '../sql-parts.ts'
import { type BoundLevel, type GroupKey, groupKeyOf } from './group-keys.ts'

const ROWS = 'svgrouped'

/** The values go through an inner select, so that `group by` and `order by` can name them without their parameters. */
function planGroups(
  matching: AnySelect,
  keys: GroupKey[],
  figures: Figure[],
  plan: Plan,
  dialect: SqlDialect,
  normalize?: boolean,
) {
  const { query, dateZone: timeZone } = plan
  const inner: Sql[] = []
  const carry = (value: Sql): Sql => sql.id(ROWS, `svvalue${inner.push(value) - 1}`)
  const carried = (column: SqlColumn): SqlColumn => ({ ...column, sql: carry(column.sql) })
  const list = selectList()
  const [count, total] = [list.add(sql`count(*)`), list.add(sql`count(*) over ()`)]

  const levels = keys.map(({ field, column: own, exact }) => {
    const column = carried(own)
    // Whatever the driver, a key must find its rows again.
    const read = selectValue(list, field, column, { dialect, timeZone, normalize: true })
    return { column, exact: exact && carry(exact), read }
  })
  const grouped = levels.flatMap(({ column, exact }) => (exact ? [column.sql, exact] : [column.sql]))

  const setting = { dialect, timeZone, normalize }
  const selected = figures.map((figure) => {
    if (!needsSort(figure, dialect))
      return selectFigure(list, { ...figure, column: carried(figure.column) }, setting)
    const parts = keys.flatMap(({ column, exact }) => (exact ? [column.sql, exact] : [column.sql]))
    const order = orderTerms(sortOfFigure(figure, plan.keys, true), dialect)
    const column = (normalize && dialect.detach?.(figure.column)) || figure.column
    const first = sql`first_value(${blankAsNull(column, dialect)}) over (partition by ${listOf(parts)} order by ${order})`
    const value = carried({ ...column, sql: first })
    grouped.push(value.sql)
    return { value, read: selectValue(list, figure.field, value, setting) }
  })

  const order = groupOrder(
    query.sort,
    query.groupBy!,
    figures.map((figure) => ({ ...figure, field: figure.field.field })),
  ).flatMap(({ of, index, order }) => {
    if (of === 'count') return [sql`count(*) ${sql.raw(order)}`]
    const { column, exact } =
      of === 'key' ? levels[index]! : { column: selected[index]!.value, exact: undefined }
    const terms = [dialect.sortKey(column), ...(dialect.sortRest?.(column) ?? []), ...(exact ? [exact] : [])]
    return terms.map((term) => dialect.nullsLast(term, order))
  })

  const rows = matching.clearSelect().select(numbered(inner, 'svvalue'))
  const select = reselect(selectFromResult(matching, ROWS, rows.toOperationNode()), list.values)
  return {
    select: select.groupBy(listOf(grouped)).orderBy(listOf(order)) as AnySelect,
    totalOf: (row: SqlRow | undefined) => Number(total(row)),
    groupOf: (row: SqlRow): QueryGroup => ({
      keys: levels.map(({ read }) => read(row) as QueryValue),
      count: Number(count(row)),
      ...(figures.length > 0 && {
        aggregates: Object.fromEntries(
          figures.map(({ name }, at) => [name, selected[at]!.read(row) as QueryValue]),
        ),
      }),
    }),
  }
}

/** A page of groups, with their number. */
export async function readGroups(
  matching: AnySelect,
  levels: BoundLevel[],
  figures: Figure[],
  plan: Plan,
  normalize?: boolean,
) {
  const { query } = plan
  const start = firstGroupIndex(query)
  const keys: GroupKey[] = []
  for (const level of levels) keys.push(await groupKeyOf(level, matching, plan))

  async function read(dialect: SqlDialect) {
    const { select, totalOf, groupOf } = planGroups(matching, keys, figures, plan, dialect, normalize)
    const rows = await range(select, dialect, query.pageItems, start).execute()
    const [counted] = rows.length || !start ? rows : await range(select, dialect, 1, 0).execute()
    return { groups: rows.map(groupOf), ...groupPaging(query, start + query.pageItems, totalOf(counted)) }
  }

  // Sums in two parts take half as long again, and only those beyond 64 bits need them.
  return read({ ...plan.dialect, splitSummand: undefined }).catch((error) =>
    plan.dialect.splitSummand && /integer overflow/.test(String(error?.message))
      ? read(plan.dialect)
      : Promise.reject(error),
  )
}
