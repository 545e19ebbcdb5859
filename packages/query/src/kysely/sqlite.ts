import { sql } from 'kysely'
import { foldText } from '../fold-text.ts'
import { DAY, EARLIEST, LATEST, wallText } from '../moments.ts'
import type { Scalar } from '../values.ts'
import { collate, fitsInt64, joinSql, type Sql, type SqlDialect } from './dialect.ts'

/** A database of `node:sqlite` or of `better-sqlite3`. */
export interface SqliteFunctionHost {
  function(name: string, options: { deterministic: boolean }, run: (value: unknown) => string | null): unknown
}

/** Letters decide first, then accents, then case with small before capital, as in `Intl.Collator`. */
function sortKey(text: string): string {
  const lower = text.toLowerCase()
  let cases = ''
  for (let index = 0; index < text.length; index++) cases += text[index] === lower[index] ? '0' : '1'
  return `${foldText(text)}\x01${lower.normalize('NFD')}\x01${cases}`
}

/** Teaches a SQLite connection to search and sort text without regard to case and accents. Call it once. */
export function registerSqliteFunctions(database: SqliteFunctionHost): void {
  for (const [name, convert] of Object.entries({ strapvue_fold: foldText, strapvue_sort_key: sortKey })) {
    database.function(name, { deterministic: true }, (value) =>
      value == null ? null : convert(String(value)),
    )
  }
}

function bind(value: Scalar): Sql {
  const overflows = typeof value === 'bigint' && !fitsInt64(value)
  return sql.val(overflows || typeof value === 'boolean' ? Number(value) : value)
}

const dayText = (wall: number) => wallText(wall).slice(0, 10)

export const sqlite = (collation?: string): SqlDialect => ({
  comparable: (column, type) =>
    type === 'time' ? sql`time(${column})` : type === 'text' ? sql`cast(${column} as text)` : column,
  bind,
  binary: (text) => collate(text, 'binary'),
  // Calling out to JavaScript is slow, and ASCII does not need it.
  fold: (text) =>
    sql`(case when length(cast(${text} as blob)) = length(${text}) then lower(${text}) else strapvue_fold(${text}) end)`,
  // These have no wildcards, and unlike LIKE they can mind case.
  findText: (text, position, wanted) =>
    position === 'endsWith'
      ? sql`substr(${text}, -length(${wanted})) = ${wanted}`
      : sql`instr(${text}, ${wanted}) ${sql.raw(position === 'contains' ? '> 0' : '= 1')}`,
  compareMoment(column, operator, { wall, instant }) {
    const bound = sql`(case when substr(${column}, 12) glob '*[Z+-]*' then ${instant} else ${wall} end)`
    const parts: Sql[] = [sql`round(unixepoch(${column}, 'subsec') * 1000) ${sql.raw(operator)} ${bound}`]
    // Loose bounds on the bare text, wide enough for any zone, let an index narrow the rows first.
    if (!operator.startsWith('<') && wall - 2 * DAY > EARLIEST)
      parts.push(sql`${column} >= ${dayText(wall - 2 * DAY)}`)
    if (!operator.startsWith('>') && wall + 3 * DAY < LATEST)
      parts.push(sql`${column} < ${dayText(wall + 3 * DAY)}`)
    return joinSql('and', parts)
  },
  // The inner select keeps a column named like one of json_each's from being taken for it.
  listHas: (column, values) =>
    sql`exists (select 1 from (select ${column} as list) as source, json_each(source.list) as entry where entry.value in (${sql.join(values.map(bind))}))`,
  listIsEmpty: (column) => sql`coalesce(json_array_length(${column}), 0) = 0`,
  textSortKey: (text) => (collation ? collate(text, collation) : sql`strapvue_sort_key(${text})`),
})
