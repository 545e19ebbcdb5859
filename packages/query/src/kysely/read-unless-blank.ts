import { sql } from 'kysely'
import type { AnySelect, SqlDialect } from './dialect.ts'
import type { FetchedRow, Reading } from './fetch-rows.ts'
import { isBlankOnlyAsNull, type Level } from './order.ts'
import { readSlice, type Slice } from './read-slice.ts'

/** The rows before the slice are fetched too, to see that none is blank. */
const MAX_OFFSET = 200

/**
 * Putting the blanks of a later level last takes an order that no plain index has. That order only moves blanks back,
 * so the index's own gives the same rows as long as they have no blank. Gives nothing if they have, or if there is
 * nothing to gain.
 */
export async function readUnlessBlank(
  rows: AnySelect,
  { levels, limit, offset, readings }: Slice,
  dialect: SqlDialect,
): Promise<FetchedRow[] | undefined> {
  const isIndexable = ({ column }: Level) => dialect.sortKey(column) === column.sql
  const isInIndexOrder = ({ column, order, canBeBlank }: Level) =>
    !canBeBlank || (dialect.sortsNullLast && order === 'asc' && isBlankOnlyAsNull(column))
  if (offset > MAX_OFFSET || levels[0]?.canBeBlank || levels.every(isInIndexOrder)) return undefined
  if (!levels.slice(0, 2).every(isIndexable)) return undefined

  const checks = levels
    .filter((level) => !isInIndexOrder(level))
    .map(({ column }): Reading => ({
      column,
      toText: (column) => sql`(case when ${dialect.isFilled(column)} then 'filled' end)`,
    }))
  const found = await readSlice(
    rows,
    {
      levels: levels.map((level) => (isInIndexOrder(level) ? level : { ...level, canBeBlank: false })),
      limit: offset + limit,
      offset: 0,
      readings: [...readings, ...checks],
    },
    dialect,
  )
  return found.every(({ textOf }) => checks.every(textOf)) ? found.slice(offset) : undefined
}
