import { sql } from 'kysely'
import { badCursor, checksum, type Position, readCursor, writeCursor } from '../cursor.ts'
import { QueryError } from '../query-error.ts'
import type { AnySelect } from './dialect.ts'
import { type FetchedRow, fetchRows, type Reading } from './fetch-rows.ts'
import { blankAsNull, isNull, type Level, range } from './order.ts'
import type { Plan } from './plan.ts'
import { identityOf } from './select/nodes.ts'
import { reselect, where } from './select/rewrite.ts'
import { allOf } from './sql-parts.ts'

/** A cursor travels in a URL. A longer value goes as its checksum, and is read again from its row. */
const MAX_VALUE_LENGTH = 300

/** What a cursor says. */
export interface Bookmark {
  position: Position
  /** Whether the whole page had one value in the first sorted field. */
  inLongTie: boolean
  /** The levels for which `position` has a checksum. */
  shortened: number[]
}

/** One reading for each level, in which a blank is null. `others` may know a column's name in the rows. */
export const positionReadings = ({ levels, dialect }: Plan, others: Reading[] = []): Reading[] =>
  levels.map(({ column, canBeBlank }) => ({
    column,
    alias: (dialect.selectsBeforeSort ? others : []).find(
      (other) => identityOf(other.column.sql) === identityOf(column.sql),
    )?.alias,
    toText: (column) =>
      canBeBlank ? blankAsNull(column, dialect, dialect.cursorText(column)) : dialect.cursorText(column),
  }))

const positionOf = (row: FetchedRow, readings: Reading[]) => readings.map(row.textOf)

const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,19})$/
const HAS_ONE_SPELLING = /^(uuid|enum|boolean|day|wall|instant|time|bytes)$/

/** Texts that differ may still be one value to the database, as `a` and `A` or 1.0 and 1.00 can be. */
function surelyDiffer({ column: { type, stored } }: Level, left: Position[number], right: Position[number]) {
  if (left === right) return false
  if (left == null || right == null || (PLAIN_INTEGER.test(left) && PLAIN_INTEGER.test(right))) return true
  if (type === 'text' || !stored) return false
  return stored.kind === 'text' ? !!stored.exact : HAS_ONE_SPELLING.test(stored.kind)
}

/** Whether two positions are one place in the order. They are if one row is equal to both. */
async function isOnePlace(left: Position, right: Position, matching: AnySelect, { levels, dialect }: Plan) {
  if (left.every((text, index) => text === right[index])) return true
  if (levels.some((level, index) => surelyDiffer(level, left[index]!, right[index]!))) return false
  const isBoth = levels.flatMap(({ column }, index) =>
    [left[index], right[index]].map((text) => text != null && dialect.compareToCursor(column, '=', text)),
  )
  const rows = reselect(where(matching, allOf(...isBoth)), [sql`1`])
  return (await range(rows, dialect, 1, 0).execute()).length > 0
}

/** Marks the end of `page`. `following` is the row that the next page must begin with. */
export async function writeBookmark(
  page: FetchedRow[],
  following: FetchedRow,
  readings: Reading[],
  matching: AnySelect,
  plan: Plan,
): Promise<string> {
  const { levels, query, origin } = plan
  const position = positionOf(page.at(-1)!, readings)
  if (await isOnePlace(position, positionOf(following, readings), matching, plan))
    throw new TypeError(
      'Strapvue: two rows have the same `key`, as the database compares it, so a cursor would skip one. After a join to many rows, give the keys of both tables.',
    )
  const shortened = [...levels.keys()].filter(
    (index) => levels[index]!.column.type === 'text' && (position[index]?.length ?? 0) > MAX_VALUE_LENGTH,
  )
  const inLongTie = page.length > 1 && positionOf(page[0]!, readings)[0] === position[0]
  const values = position.map((text, index) => (shortened.includes(index) ? checksum(text!) : text))
  return writeCursor([...values, inLongTie ? '' : null, shortened.join() || null], query, origin)
}

export function readBookmark({ levels, query, origin }: Plan): Bookmark | undefined {
  const values = readCursor(query, origin, levels.length + 2)
  if (!values) return undefined
  const [tie, shortened] = values.splice(-2)
  if (values.some((text) => text?.includes('\0'))) throw badCursor()
  return { position: values, inLongTie: tie !== null, shortened: shortened?.split(',').map(Number) ?? [] }
}

/** Reads the values that were too long for the cursor. */
export async function completeBookmark(
  bookmark: Bookmark,
  matching: AnySelect,
  plan: Plan,
): Promise<Bookmark> {
  const { position, shortened } = bookmark
  if (!shortened.length) return bookmark
  const { levels, dialect } = plan
  const same = levels.map(({ column, isKey }, index) => {
    const text = position[index]
    if (text == null) return isKey && isNull(column)
    return !shortened.includes(index) && dialect.compareToCursor(column, '=', text)
  })
  const readings = positionReadings(plan)
  const [row] = await fetchRows(range(where(matching, allOf(...same)), dialect, 1, 0), readings, dialect)
  const whole = row && positionOf(row, readings)
  if (!whole || shortened.some((index) => checksum(whole[index] ?? '') !== position[index]))
    throw new QueryError('after', 'the row that the cursor marks has changed or is gone')
  return { ...bookmark, position: whole, shortened: [] }
}
