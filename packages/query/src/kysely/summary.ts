import { sql } from 'kysely'
import type { QueryResult, QueryValue } from '../query.ts'
import type { AnySelect, SqlRow } from './dialect.ts'
import { type Figure, needsSort, selectFigure, selectList, selectValue, sortOfFigure } from './figures.ts'
import { orderBy, range } from './order.ts'
import type { Plan } from './plan.ts'
import { reselect, where } from './select/rewrite.ts'

export type Summary = Pick<QueryResult<unknown>, 'total' | 'aggregates'>

/** Counts the matching rows, and computes `figures` over them. */
export async function readSummary(
  matching: AnySelect,
  figures: Figure[],
  { dialect, dateZone, keys }: Plan,
  normalize?: boolean,
): Promise<Summary> {
  const setting = { dialect, timeZone: dateZone, normalize }
  const totals = selectList()
  const total = totals.add(sql`count(*)`)

  async function firstInOrder(figure: Figure) {
    const list = selectList()
    const read = selectValue(list, figure.field, figure.column, setting)
    const filled = reselect(where(matching, dialect.isFilled(figure.column)), list.values)
    return read(
      (await range(orderBy(filled, sortOfFigure(figure, keys, false), dialect), dialect, 1, 0).execute())[0],
    )
  }

  const readers = figures.map((figure): ((row: SqlRow) => unknown) =>
    needsSort(figure, dialect) ? () => firstInOrder(figure) : selectFigure(totals, figure, setting).read,
  )
  const [row] = await reselect(matching, totals.values).execute()
  const values = (await Promise.all(readers.map((read) => read(row!)))) as QueryValue[]
  const aggregates = Object.fromEntries(figures.map(({ name }, index) => [name, values[index]!]))
  return { total: Number(total(row)), ...(figures.length > 0 && { aggregates }) }
}
