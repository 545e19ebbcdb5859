import type { SqlRow, AnySelect, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { guardText, unguardText } from './guarded-text.ts'
import { identifier } from './select/by-name.ts'
import { isSameSql } from './select/nodes.ts'
import { numbered, selectAround } from './select/rewrite.ts'
import { CARRIED } from './select/source.ts'

/** Text to be fetched with each row, made from one of its columns. */
export interface Reading {
  column: SqlColumn
  /** The column's name in the rows, if it is selected and no other has that name. */
  alias?: string
  toText: (column: SqlColumn) => Sql | undefined
}

export interface FetchedRow {
  /** The row as the app's select gives it. */
  item: SqlRow
  textOf: (reading: Reading) => string | null
}

const TEXT = 'svtext'
const VALUE = 'svvalue'
const OURS = new RegExp(`^(${TEXT}|${VALUE}|${CARRIED})\\d+$`)

/** Selects the readings, and says under which name each comes. Those with the same SQL share a column. */
function withReadings(page: AnySelect, readings: Reading[], dialect: SqlDialect) {
  const values: Sql[] = []
  const texts: Sql[] = []
  const aliases = new Map<Reading, string>()

  function textFor({ column, alias, toText }: Reading): Sql | undefined {
    if (!dialect.selectsBeforeSort) return toText(column)
    const text = toText({ ...column, sql: identifier(alias ?? VALUE + values.length) })
    if (text && !alias) values.push(column.sql)
    return text
  }

  for (const reading of readings) {
    const text = textFor(reading)
    if (!text) continue
    const node = text.toOperationNode()
    const place = texts.findIndex((other) => isSameSql(other.toOperationNode(), node))
    aliases.set(reading, TEXT + (place < 0 ? texts.push(text) - 1 : place))
  }

  if (!texts.length) return { select: page, aliases }
  const guarded = texts.map((text) => guardText(text, dialect))
  if (!dialect.selectsBeforeSort) return { select: page.select(numbered(guarded, TEXT)), aliases }
  const inner = values.length ? page.select(numbered(values, VALUE)) : page
  return { select: selectAround(inner, guarded, TEXT), aliases }
}

export async function fetchRows(
  page: AnySelect,
  readings: Reading[],
  dialect: SqlDialect,
): Promise<FetchedRow[]> {
  const { select, aliases } = withReadings(page, readings, dialect)
  const rows = await select.execute()
  const names = Object.keys(rows[0] ?? {})
  const own = names.filter((name) => !OURS.test(name))
  // Filling in a copy is quicker than growing each item from nothing.
  const empty = own.length < names.length && Object.fromEntries(own.map((name) => [name, null]))
  return rows.map((row) => {
    const item: SqlRow = empty ? { ...empty } : row
    if (empty) for (const name of own) item[name] = row[name]
    function textOf(reading: Reading) {
      const alias = aliases.get(reading)
      return alias ? unguardText(row[alias]) : null
    }
    return { item, textOf }
  })
}
