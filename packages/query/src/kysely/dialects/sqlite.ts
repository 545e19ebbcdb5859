import { sql } from 'kysely'
import { badCursor } from '../../cursor.ts'
import { isNumeric } from '../../fields.ts'
import { DAY, EARLIEST, LATEST, type Moment } from '../../moments.ts'
import type { Operator } from '../../predicate.ts'
import { type Scalar, toNumeric } from '../../values.ts'
import type { Sql, SqlColumn, SqlDialect } from '../dialect.ts'
import { allOf, anyOf, collate, comparison, dayText, fitsInt64, isIn, isLongDecimal } from '../sql-parts.ts'
import { sqliteGrouping } from './sqlite-grouping.ts'

const HOUR = DAY / 24

const asText = (column: SqlColumn) => sql`(cast(${column.sql} as text) collate binary)`

function bind(value: Scalar, { type }: SqlColumn): Sql {
  const overflows = typeof value === 'bigint' && !fitsInt64(value)
  const isDecimal = typeof value === 'string' && isNumeric(type)
  return sql.val(overflows || isDecimal || typeof value === 'boolean' ? Number(value) : value)
}

function comparable(column: SqlColumn): Sql {
  if (column.type !== 'time') return column.type === 'text' ? asText(column) : column.sql
  return sql`(case when substr(${column.sql}, 9, 1) = '.' then rtrim(rtrim(${column.sql}, '0'), '.') else time(${column.sql}) end)`
}

function compareTimestamp(column: Sql, operator: Operator, { wall, instant, micros = 0 }: Moment): Sql {
  // SQLite's own functions stop at milliseconds, so the decimals are read from the text.
  const fraction = sql`(case when substr(${column}, 20, 1) = '.' then cast('0' || substr(${column}, 20, 7) as real) else 0 end)`
  const stored = sql`(round(unixepoch(${column}, 'subsec') - ${fraction}), round(${fraction} * 1000000))`
  const second = Math.floor(wall / 1000)
  const bound = sql`(case when substr(${column}, 12) glob '*[Z+-]*' then ${Math.floor(instant / 1000)} else ${second} end, ${(wall - second * 1000) * 1000 + micros})`
  // Loose bounds on the bare text, wide enough for any zone, let an index narrow the rows first.
  const [from, to] = [Math.min(wall, instant - 12 * HOUR), Math.max(wall, instant + 14 * HOUR) + DAY]
  return allOf(
    comparison(stored, operator, bound),
    !operator.startsWith('<') && from > EARLIEST && sql`${column} >= ${dayText(from)}`,
    !operator.startsWith('>') && to < LATEST && sql`${column} < ${dayText(to)}`,
  )
}

function sortKey({ sql: value, type, collation }: SqlColumn): Sql {
  if (type !== 'text') return value
  return collation ? collate(value, collation) : sql`strapvue_sort_key(cast(${value} as text))`
}

/** Reads what `quote` wrote. A column may hold any kind of value, and the kind decides the order. */
function unquote(literal: string): Sql {
  if (literal.startsWith("'")) return sql.val(literal.slice(1, -1).replaceAll("''", "'"))
  if (literal.startsWith("X'")) return sql`unhex(${literal.slice(2, -1)})`
  if (/^-?\d+$/.test(literal)) return sql`(cast(${literal} as integer) + 0)`
  if (Number.isNaN(Number(literal))) throw badCursor()
  return sql.val(Number(literal))
}

function isBlank({ sql: value, type }: SqlColumn): Sql {
  if (type === 'list') return sql`coalesce(json(nullif(${value}, '')), 'null') in ('null', '[]')`
  // SQLite drops a plain `is null` on a NOT NULL column, and with it the use of an index for the `or`.
  return anyOf(
    sql`${value} is ${null}`,
    allOf(sql`${value} = ''`, type === 'text' && sql`length(${value}) = 0`),
  )
}

function isFilled(column: SqlColumn): Sql {
  if (column.type === 'list') return sql`not (${isBlank(column)})`
  // Under RTRIM, a space equals empty text.
  return sql`${column.sql} <> ${collate(sql`''`, column.type === 'text' ? 'binary' : undefined)}`
}

/** The `value` of `json_each` has 1 for true and text for a nested list, so its `type` is tested too. */
function listHasOneOf(column: SqlColumn, values: Scalar[]): Sql {
  const booleans = values.filter((value) => typeof value === 'boolean').map(String)
  const others = [
    ...values.filter((value) => typeof value !== 'boolean').map((value) => bind(value, column)),
    ...values.filter(isLongDecimal).map((text) => sql`json_extract(${text}, '$')`),
  ]
  const matches = anyOf(
    isIn(sql`entry.type`, booleans),
    allOf(sql`entry.type in ('text', 'integer', 'real')`, isIn(sql`entry.value`, others)),
  )
  // The inner select keeps a column named like one of json_each's from being taken for it.
  return sql`exists (select 1 from (select nullif(${column.sql}, '') as list) as source, json_each(source.list) as entry where typeof(entry.key) = 'integer' and ${matches})`
}

export const sqlite: SqlDialect = {
  // Any column can hold empty text here, as after an import from CSV.
  isBlank,
  isFilled,
  oneOf(column, values) {
    if (column.type === 'list') return listHasOneOf(column, values)
    const bound = values.map((value) => bind(value, column))
    if (column.type !== 'text') return isIn(comparable(column), bound)
    // The bare column finds the index. The cast keeps the test exact under NOCASE, and on numbers.
    const numbers = values.map(toNumeric).filter((value) => value !== undefined)
    const candidates = [...bound, ...numbers.map((number) => bind(number, column))]
    return allOf(isIn(column.sql, candidates), isIn(asText(column), bound))
  },
  compare: (column, operator, value) =>
    allOf(
      comparison(comparable(column), operator, bind(value, column)),
      isNumeric(column.type) && sql`${column.sql} <> ''`,
    ),
  compareMoment: (column, operator, moment) =>
    column.type === 'date'
      ? allOf(
          comparison(column.sql, operator, dayText(moment.wall)),
          operator === '<' && sql`${column.sql} <> ''`,
        )
      : compareTimestamp(column.sql, operator, moment),
  findText(column, { position, text: wanted, folded }) {
    const plain = asText(column)
    // Calling out to JavaScript is slow, and ASCII does not need it.
    const text = folded
      ? sql`(case when length(cast(${plain} as blob)) = length(${plain}) then lower(${plain}) else strapvue_fold(${plain}) end)`
      : plain
    // These have no wildcards, and unlike LIKE they can mind case.
    return position === 'endsWith'
      ? sql`substr(${text}, -length(${wanted})) = ${wanted}`
      : sql`instr(${text}, ${wanted}) ${sql.raw(position === 'contains' ? '> 0' : '= 1')}`
  },
  sortKey,
  nullsLast: (value, order) => sql`${value} ${sql.raw(order)} nulls last`,
  cursorText: (column) => sql`nullif(quote(${column.sql}), 'NULL')`,
  compareToCursor: (column, operator, text) =>
    comparison(sortKey(column), operator, sortKey({ ...column, sql: unquote(text) })),
  exactText: ({ sql: value, type }) =>
    !type || type === 'text' || isNumeric(type)
      ? sql`(case when typeof(${value}) = 'integer' and ${value} not between -9007199254740991 and 9007199254740991 then cast(${value} as text) end)`
      : undefined,
  grouping: sqliteGrouping,
  summand: (column) => sql`nullif(${column.sql}, '')`,
  splitSummand: (value) => ({
    low: sql`(case typeof(${value}) when 'integer' then ${value} % 4294967296 else ${value} end)`,
    high: sql`(case typeof(${value}) when 'integer' then ${value} / 4294967296 end)`,
  }),
  indexes(column, { sorted, filtered }) {
    if (column.type === 'list') return []
    // An index on a function of ours would stop other programs from writing to the table.
    const plain = filtered || (sorted && column.type !== 'text')
    const collated = sorted && column.type === 'text' && column.collation
    return [
      ...(plain ? [{ purpose: 'plain', definition: sql`(${column.sql})` }] : []),
      ...(collated && !(plain && /^binary$/i.test(collated))
        ? [{ purpose: 'sort', definition: sql`(${sortKey(column)})` }]
        : []),
    ]
  },
  analyze: (table) => sql`analyze ${table}`,
}
