import { sql } from 'kysely'
import type { Row, Select, Sql, SqlColumn, SqlDialect } from './dialect.ts'
import { numbered, selectFromResult } from './select/rewrite.ts'
import { CARRIED } from './select/source.ts'

/** Text to be fetched with each row, made from one of its columns. */
export interface Reading {
  column: SqlColumn
  toText: (column: SqlColumn) => Sql | undefined
}

export interface FetchedRow {
  /** The row as the app's select gives it. */
  item: Row
  texts: Map<Reading, string | null>
}

const TEXT = 'svtext'
const VALUE = 'svvalue'
const OURS = new RegExp(`^(${TEXT}|${VALUE}|${CARRIED})\\d+$`)

function withReadings(page: Select, readings: Reading[], dialect: SqlDialect): Select {
  if (!readings.length) return page
  if (!dialect.selectsBeforeSort)
    return page.select(
      numbered(
        readings.map(({ column, toText }) => toText(column)!),
        TEXT,
      ),
    )
  const inner = page.select(
    numbered(
      readings.map(({ column }) => column.sql),
      VALUE,
    ),
  )
  const texts = readings.map(({ column, toText }, index) =>
    toText({ ...column, sql: sql.ref(VALUE + index) })!,
  )
  return selectFromResult(inner, 'svpage').selectAll().select(numbered(texts, TEXT))
}

export async function fetchRows(page: Select, wanted: Reading[], dialect: SqlDialect): Promise<FetchedRow[]> {
  const readings = wanted.filter(({ column, toText }) => toText(column))
  const rows = await withReadings(page, readings, dialect).execute()
  const names = Object.keys(rows[0] ?? {})
  const own = names.filter((name) => !OURS.test(name))
  return rows.map((row) => {
    // A plugin such as ParseJSONResultsPlugin may have read the text.
    const text = (value: unknown) =>
      value == null ? null : typeof value === 'string' ? value : JSON.stringify(value)
    const texts = new Map(readings.map((reading, index) => [reading, text(row[TEXT + index])]))
    if (own.length === names.length) return { item: row, texts }
    const item: Row = {}
    for (const name of own) item[name] = row[name]
    return { item, texts }
  })
}
