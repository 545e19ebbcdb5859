import { sql } from 'kysely'
import type { Bookmark } from './bookmark.ts'
import type { AnySelect, Sql } from './dialect.ts'
import type { FetchedRow, Reading } from './fetch-rows.ts'
import { follows, type Level } from './order.ts'
import type { Plan } from './plan.ts'
import { readSlice } from './read-slice.ts'
import { reselect, where } from './select/rewrite.ts'
import { allOf } from './sql-parts.ts'

/** A run of the sorted rows that one statement can read from an index. */
interface Stretch {
  condition?: Sql
  levels: Level[]
}

/**
 * No plain index has the blanks last in both directions, so the filled rows are read first, and the blank ones only
 * if the page is not yet full. That needs no knowledge of NOT NULL, which an outer join or a migration would undo.
 */
function stretchesOf({ levels, dialect }: Plan, bookmark?: Bookmark): Stretch[] {
  const [first, ...rest] = levels as [Level, ...Level[]]
  if (!first.canBeBlank)
    return [{ condition: bookmark && follows(levels, bookmark.position, dialect), levels }]

  const { column, order } = first
  const filledLevels = [{ ...first, canBeBlank: false }, ...rest]
  const filled = (condition?: Sql) => ({
    condition: allOf(dialect.isFilled(column), condition),
    levels: filledLevels,
  })
  const blanks = (condition?: Sql) => ({ condition: allOf(dialect.isBlank(column), condition), levels: rest })
  if (!bookmark) return [filled(), blanks()]

  const [text, ...others] = bookmark.position
  if (text == null) return [blanks(follows(rest, others, dialect))]
  if (!bookmark.inLongTie) return [filled(follows(filledLevels, bookmark.position, dialect)), blanks()]
  // Otherwise each page of a long tie would read and sort all of it.
  const tie = allOf(
    dialect.isFilled(column),
    dialect.compareToCursor(column, '=', text),
    follows(rest, others, dialect),
  )
  return [
    { condition: tie, levels: rest },
    filled(dialect.compareToCursor(column, order === 'asc' ? '>' : '<', text)),
    blanks(),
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

export async function readPage(matching: AnySelect, plan: Plan, request: PageRequest): Promise<FetchedRow[]> {
  const { dialect } = plan
  const { limit, bookmark, readings, total } = request
  const stretches = stretchesOf(plan, bookmark)
  let page: FetchedRow[] = []
  let { offset } = request
  for (const stretch of stretches) {
    const rows = stretch.condition ? where(matching, stretch.condition) : matching
    const found = await readSlice(
      rows,
      { levels: stretch.levels, limit: limit - page.length, offset, readings },
      dialect,
    )
    page = page.concat(found)
    if (page.length === limit || stretch === stretches.at(-1)) break
    if (total && request.offset + page.length >= (await total)) break
    if (found.length || !offset) offset = 0
    else offset = Math.max(0, offset - Number((await reselect(rows, [sql`count(*)`]).execute())[0]!.sv0))
  }
  return page
}
