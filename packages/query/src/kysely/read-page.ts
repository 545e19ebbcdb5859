import { sql } from 'kysely'
import type { Bookmark } from './bookmark.ts'
import type { AnySelect, Sql, SqlDialect } from './dialect.ts'
import type { FetchedRow, Reading } from './fetch-rows.ts'
import { follows, isNull, type Level, range } from './order.ts'
import type { Plan } from './plan.ts'
import { readSlice } from './read-slice.ts'
import { readUnlessBlank } from './read-unless-blank.ts'
import { reselect, where } from './select/rewrite.ts'
import { allOf } from './sql-parts.ts'

/** A run of the sorted rows that one statement can read from an index. */
interface Stretch {
  condition?: Sql
  levels: Level[]
}

type Start = Pick<Bookmark, 'position'> & Partial<Bookmark>

/** An `or` for the null keys would keep the index from starting at the cursor, so they are a stretch too. */
function stretchesByKey(levels: Level[], dialect: SqlDialect, start?: Start): Stretch[] {
  const [first, ...rest] = levels
  if (!first || !dialect.sortsNullLast || start?.position[0] == null)
    return [{ condition: start && follows(levels, start.position, dialect), levels }]
  return [
    { condition: follows([{ ...first, isKey: false }, ...rest], start.position, dialect), levels },
    { condition: isNull(first.column), levels: rest },
  ]
}

/**
 * No plain index has the blanks last in both directions, so the filled rows are read first, and the blank ones only
 * if the page is not yet full. That needs no knowledge of NOT NULL, which an outer join or a migration would undo.
 */
function stretchesOf(levels: Level[], dialect: SqlDialect, start?: Start): Stretch[] {
  const [first, ...rest] = levels
  if (!first?.canBeBlank) return stretchesByKey(levels, dialect, start)

  const { column, order } = first
  const filledLevels = [{ ...first, canBeBlank: false }, ...rest]
  const filled = (condition?: Sql) => ({
    condition: allOf(dialect.isFilled(column), condition),
    levels: filledLevels,
  })
  const blanks = { condition: dialect.isBlank(column), levels: rest }
  if (!start) return [filled(), blanks]

  const [text, ...position] = start.position
  const restOf = (tie: Sql) =>
    stretchesOf(rest, dialect, { position }).map((part) => ({
      ...part,
      condition: allOf(tie, part.condition),
    }))
  if (text == null) return restOf(blanks.condition)
  if (!start.inLongTie) return [filled(follows(filledLevels, start.position, dialect)), blanks]
  // Otherwise each page of a long tie would read and sort all of it.
  return [
    ...restOf(allOf(dialect.isFilled(column), dialect.compareToCursor(column, '=', text))),
    filled(dialect.compareToCursor(column, order === 'asc' ? '>' : '<', text)),
    blanks,
  ]
}

export interface PageRequest {
  limit: number
  offset: number
  bookmark?: Bookmark
  readings: Reading[]
  /** How many rows match, if they are being counted anyway. */
  total?: Promise<number>
}

const hasRows = async (rows: AnySelect, dialect: SqlDialect) =>
  (await range(reselect(rows, [sql`1`]), dialect, 1, 0).execute()).length > 0

export async function readPage(matching: AnySelect, plan: Plan, request: PageRequest): Promise<FetchedRow[]> {
  const { dialect } = plan
  const { limit, bookmark, readings, total } = request
  const stretches = stretchesOf(plan.levels, dialect, bookmark)
  let page: FetchedRow[] = []
  let { offset } = request
  for (const stretch of stretches) {
    const rows = stretch.condition ? where(matching, stretch.condition) : matching
    // A walk mostly ends with no blank rows, and it costs far less to ask for one than for a sorted page of them.
    const endsWalk = bookmark && stretch !== stretches[0] && stretch === stretches.at(-1)
    if (endsWalk && !(await hasRows(rows, dialect))) break
    const slice = { levels: stretch.levels, limit: limit - page.length, offset, readings }
    const found = (await readUnlessBlank(rows, slice, dialect)) ?? (await readSlice(rows, slice, dialect))
    page = page.concat(found)
    if (page.length === limit || stretch === stretches.at(-1)) break
    if (total && request.offset + page.length >= (await total)) break
    if (found.length || !offset) offset = 0
    else offset = Math.max(0, offset - Number((await reselect(rows, [sql`count(*)`]).execute())[0]!.sv0))
  }
  return page
}
