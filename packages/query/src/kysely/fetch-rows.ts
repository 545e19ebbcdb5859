import { sql } from 'kysely'
import type { SqlRow, AnySelect, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { guardText, unguardText } from './guarded-text.ts'
import { referenceOf } from './select/nodes.ts'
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

function isBare(value: Sql, name: string): boolean {
  const reference = referenceOf(value.toOperationNode())
  return reference?.column === name && !reference.table
}

function withReadings(page: AnySelect, readings: Reading[], texts: Sql[], dialect: SqlDialect): AnySelect {
  if (!readings.length) return page
  const guard = (text: Sql) => guardText(text, dialect)
  if (!dialect.selectsBeforeSort) return page.select(numbered(texts.map(guard), TEXT))
  const values: Sql[] = []
  const outer = readings.map(({ column, alias, toText }, index) =>
    alias && isBare(column.sql, alias)
      ? texts[index]!
      : toText({ ...column, sql: sql.id(alias ?? VALUE + (values.push(column.sql) - 1)) })!,
  )
  const inner = values.length ? page.select(numbered(values, VALUE)) : page
  return selectAround(inner, outer.map(guard), TEXT)
}

export async function fetchRows(
  page: AnySelect,
  wanted: Reading[],
  dialect: SqlDialect,
): Promise<FetchedRow[]> {
  const texts = wanted.map(({ column, toText }) => toText(column))
  const readings = wanted.filter((_, index) => texts[index])
  const aliases = new Map(readings.map((reading, index) => [reading, TEXT + index]))
  const rows = await withReadings(
    page,
    readings,
    texts.filter((text) => !!text),
    dialect,
  ).execute()
  const names = Object.keys(rows[0] ?? {})
  const own = names.filter((name) => !OURS.test(name))
  return rows.map((row) => {
    const item: SqlRow = own.length < names.length ? {} : row
    for (const name of own) item[name] = row[name]
    function textOf(reading: Reading) {
      const alias = aliases.get(reading)
      return unguardText(alias && row[alias])
    }
    return { item, textOf }
  })
}
