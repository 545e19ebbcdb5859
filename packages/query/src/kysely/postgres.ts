import { sql } from 'kysely'
import { isNumeric } from '../fields.ts'
import { PLAIN_LETTERS } from '../fold-text.ts'
import { type Moment, wallText } from '../moments.ts'
import { collate, fitsInt64, joinSql, type Sql, type SqlDialect } from './dialect.ts'

/** A `timestamptz` column reads the offset and a `timestamp` column ignores it, so one text serves both. */
function withOffset({ wall, instant }: Moment): string {
  const offset = new Date(Math.abs(wall - instant)).toISOString().slice(11, 19)
  return `${wallText(wall)}${wall < instant ? '-' : '+'}${offset}`
}

export const postgres = (collation?: string): SqlDialect => ({
  // The cast lets enum and uuid columns meet any text without an error.
  comparable: (column, type) => (type === 'text' ? sql`cast(${column} as text)` : column),
  bind(value, type) {
    if (!isNumeric(type)) return sql.val(value)
    // An integer column refuses a bare 1.5, and loses its index to a numeric.
    const whole = Number.isSafeInteger(value) || (typeof value === 'bigint' && fitsInt64(value))
    return sql`cast(${String(value)} as ${sql.raw(whole ? 'bigint' : 'numeric')})`
  },
  binary: (text) => collate(text, 'C'),
  fold(text) {
    const lower = sql`lower(${collate(sql`normalize(${text}, NFD)`, collation)})`
    const plain = Object.entries(PLAIN_LETTERS).reduce<Sql>(
      (inner, [letter, typed]) => sql`replace(${inner}, ${sql.lit(letter)}, ${sql.lit(typed)})`,
      sql`regexp_replace(${lower}, ${sql.lit('[\u0300-\u036f]')}, '', 'g')`,
    )
    // Most text is ASCII, which needs none of the above.
    return sql`(case when octet_length(${text}) = length(${text}) then lower(${collate(text, collation)}) else normalize(${plain}, NFC) end)`
  },
  findText(text, position, wanted) {
    const escaped = wanted.replace(/[!%_]/g, '!$&')
    const pattern = `${position === 'startsWith' ? '' : '%'}${escaped}${position === 'endsWith' ? '' : '%'}`
    return sql`${text} like ${pattern} escape '!'`
  },
  compareMoment: (column, operator, moment) => sql`${column} ${sql.raw(operator)} ${withOffset(moment)}`,
  listHas(column, values) {
    const asJson = values.map((value) => `[${typeof value === 'bigint' ? value : JSON.stringify(value)}]`)
    return joinSql(
      'or',
      asJson.map((json) => sql`to_jsonb(${column}) @> cast(cast(${json} as text) as jsonb)`),
    )
  },
  listIsEmpty: (column) => sql`coalesce(to_jsonb(${column}), 'null') in ('null', '[]')`,
  textSortKey: (text) => collate(text, collation),
})
