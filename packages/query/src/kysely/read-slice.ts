import type { AnySelect, SqlDialect } from './dialect.ts'
import { type FetchedRow, fetchRows, type Reading } from './fetch-rows.ts'
import { guardText, unguardText } from './guarded-text.ts'
import { isNull, type Level, orderBy, range } from './order.ts'
import { reselect, where } from './select/rewrite.ts'
import { anyOf } from './sql-parts.ts'

/** Some of the rows of a select in an order. */
export interface Slice {
  levels: Level[]
  limit: number
  offset: number
  readings: Reading[]
}

const readPlainly = (rows: AnySelect, { levels, limit, offset, readings }: Slice, dialect: SqlDialect) =>
  fetchRows(range(orderBy(rows, levels, dialect), dialect, limit, offset), readings, dialect)

/** Sorts only the rows up to `bound`, the value of the first level at the end of the slice. */
function readUpTo(bound: unknown, rows: AnySelect, slice: Slice, dialect: SqlDialect) {
  if (bound == null) return readPlainly(rows, slice, dialect)
  const { column, order, isKey } = slice.levels[0]!
  const within = dialect.compareToCursor(column, order === 'asc' ? '<=' : '>=', String(bound))
  return readPlainly(where(rows, anyOf(within, isKey && isNull(column))), slice, dialect)
}

/**
 * An index read backwards has the ties backwards too. They are turned round here, unless one reaches over an end of
 * the slice, which a row more on each side shows.
 */
async function readBackwards(rows: AnySelect, slice: Slice, dialect: SqlDialect): Promise<FetchedRow[]> {
  const { levels, limit, offset, readings } = slice
  const value: Reading = { column: levels[0]!.column, toText: dialect.cursorText }
  const start = Math.min(offset, 1)
  const found = await readPlainly(
    rows,
    {
      levels: levels.map((level) => ({ ...level, order: 'desc' })),
      limit: start + limit + 1,
      offset: offset - start,
      readings: [...readings, value],
    },
    dialect,
  )
  const values = found.map(({ textOf }) => textOf(value))
  const isCut = (at: number) => at > 0 && at < values.length && values[at - 1] === values[at]
  if (isCut(start) || isCut(start + limit))
    return readUpTo(values[start + limit - 1] ?? values.at(-1), rows, slice, dialect)
  const ties = new Map<unknown, FetchedRow[]>()
  for (const row of found.slice(start, start + limit)) {
    const text = row.textOf(value)
    ties.set(text, [row, ...(ties.get(text) ?? [])])
  }
  return [...ties.values()].flat()
}

/** Reads a slice so that the index on its first level is used, even by a database that cannot finish a sort. */
export async function readSlice(rows: AnySelect, slice: Slice, dialect: SqlDialect): Promise<FetchedRow[]> {
  const [first, ...rest] = slice.levels
  const hasRest = slice.levels.some(({ column }) => dialect.sortRest?.(column).length)
  const hasOnlyKeys = !hasRest && rest.every(({ isKey }) => isKey)
  const isCovered = hasOnlyKeys && (!rest.length || first!.order === 'asc')
  if (!dialect.needsSortBound || !first || first.canBeBlank || isCovered)
    return readPlainly(rows, slice, dialect)
  const { column } = first
  // An expression has no index, and would only be sorted twice.
  if (!column.stored || dialect.sortKey(column) !== column.sql) return readPlainly(rows, slice, dialect)
  // Texts that differ may tie, so their ties cannot be seen from here.
  if (hasOnlyKeys && column.stored.kind !== 'text') return readBackwards(rows, slice, dialect)
  const values = orderBy(reselect(rows, [guardText(dialect.cursorText(column), dialect)]), [first], {
    ...dialect,
    sortRest: undefined,
  })
  const [last] = await range(values, dialect, 1, slice.offset + slice.limit - 1).execute()
  const found = await readUpTo(unguardText(last?.sv0), rows, slice, dialect)
  // Without the rest of the order, the bound may have come too early.
  return hasRest && last && found.length < slice.limit ? readPlainly(rows, slice, dialect) : found
}
