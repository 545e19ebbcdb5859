import { sql } from 'kysely'
import { isNumeric } from '../../fields.ts'
import { PLAIN_LETTERS } from '../../fold-text.ts'
import type { Moment } from '../../moments.ts'
import type { Scalar } from '../../values.ts'
import type { Sql, SqlColumn, SqlDialect, SqlIndex, StoredType } from '../dialect.ts'
import {
  allOf,
  anyOf,
  booleanTexts,
  collate,
  comparison,
  fitsInt64,
  holdsLabels,
  isIn,
  joinSql,
  jsonEntries,
  like,
  microText,
  NUMBER_PATTERN,
  storedReal,
} from '../sql-parts.ts'
import { postgresGrouping } from './postgres-grouping.ts'
import { instantOfText, stampText, wallOfText } from './postgres-moments.ts'
import { describePostgres } from './postgres-types.ts'
import { isTextOverTimestamp, isTimestampOverText } from './timestamp-text.ts'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

/** A `timestamptz` column reads the offset, and `timestamp` and `date` ignore it, so one text serves all. */
function withOffset(moment: Moment): string {
  const offset = new Date(Math.abs(moment.wall - moment.instant)).toISOString().slice(11, 19)
  return `${microText(moment)}${moment.wall < moment.instant ? '-' : '+'}${offset}`
}

/** By way of text, so that no driver converts the parameter. */
const typed = (text: string, name: string) => sql`cast(cast(${text} as text) as ${sql.raw(name)})`

/** JSON has dates in ISO 8601, whatever the session's DateStyle. */
const isoText = (value: Sql) => sql`(to_json(${value}) #>> '{}')`

const isJson = ({ stored }: Pick<SqlColumn, 'stored'>) => stored?.name === 'json' || stored?.name === 'jsonb'

/** The text that the row shows. A cast would put quotes round a JSON string, and a mask after an address. */
function asText(column: SqlColumn): Sql {
  const { sql: value, stored } = column
  if (isTextOverTimestamp(column)) return stampText(value, stored?.kind === 'instant')
  if (stored?.kind === 'day' || isJson({ stored })) return isoText(value)
  return stored?.name === 'inet' ? sql`abbrev(${value})` : sql`cast(${value} as text)`
}
/** `citext` ignores case in any collation. */
const ownText = (column: SqlColumn) =>
  column.stored?.kind === 'text' && (column.stored.exact || !column.collation) ? column.sql : asText(column)
/** A domain over an enum has no operators. The cast keeps its index. */
const asEnum = (value: Sql, { name }: StoredType) => sql`cast(${value} as ${sql.raw(name)})`
const byCodePoint = (column: SqlColumn) =>
  column.stored?.binary ? asText(column) : collate(asText(column), 'C')

/** The column in the form that compares with `bind`'s parameter. */
const comparable = ({ sql: value, type, stored }: SqlColumn) =>
  isNumeric(type) && stored?.name === 'money'
    ? sql`cast(${value} as numeric)`
    : isNumeric(type) && stored?.name === 'oid'
      ? sql`cast(${value} as bigint)`
      : value

function bind(value: Scalar, { type, stored }: SqlColumn): Sql {
  if (type === 'boolean' && stored?.kind === 'integer') return sql.val(Number(value))
  if (!isNumeric(type)) return sql.val(value)
  if (stored?.kind === 'real') return sql`cast(${String(storedReal(Number(value)))} as double precision)`
  // An integer column refuses a bare 1.5, and loses its index to a numeric.
  const whole = Number.isSafeInteger(value) || (typeof value === 'bigint' && fitsInt64(value))
  return sql`cast(${String(value)} as ${sql.raw(whole ? 'bigint' : 'numeric')})`
}

/** The type may have gained a label since it was described, and a cast of one that it lacks is an error. */
function labelIsOneOf(value: Sql, { name, labels = [] }: StoredType, values: string[]): Sql {
  const known = values.filter((text) => labels.includes(text))
  const others = values.filter((text) => !labels.includes(text))
  const all = sql`enum_range(cast(null as ${sql.raw(name)}))`
  const lookUp = (text: string) =>
    sql`cast(case when to_jsonb(${all}) @> to_jsonb(${typed(text, 'text')}) then ${typed(text, 'text')} end as ${sql.raw(name)})`
  // The planner can work out a look-up, and so sees that few rows match. This keeps one from running for each row.
  const isNew = sql`${value} = any(array(select label from unnest(${all}) as label where ${isIn(sql`cast(label as text)`, others)}))`
  return anyOf(
    known.length > 0 && isIn(value, known),
    others.length > 0 && allOf(isNew, sql`${value} = any(array[${sql.join(others.map(lookUp))}])`),
  )
}

/** Compares in the column's own type, which its index has. Text that the type cannot hold matches nothing. */
function textIsOneOf(column: SqlColumn, values: string[]): Sql {
  const { sql: value, stored } = column
  switch (stored?.kind) {
    case 'text':
      return allOf(isIn(value, values), !stored.exact && isIn(collate(asText(column), 'C'), values))
    case 'uuid':
      return isIn(
        value,
        values.filter((text) => UUID.test(text)),
      )
    case 'integer': {
      const integers = values.filter((text) => /^(0|-?[1-9]\d*)$/.test(text) && fitsInt64(BigInt(text)))
      return isIn(
        value,
        integers.map((text) => sql`cast(${text} as bigint)`),
      )
    }
    case 'enum':
      return labelIsOneOf(asEnum(value, stored), stored, values)
    default:
      return isIn(asText(column), values)
  }
}

/** `foldText` in SQL. It has no parameters, so an index can be made on it. */
function fold(column: SqlColumn): Sql {
  const text = asText(column)
  const lower = collate(sql`lower(${collate(sql`normalize(${text}, NFD)`, column.collation)})`, 'C')
  const plain = Object.entries(PLAIN_LETTERS).reduce<Sql>(
    (inner, [letter, typed]) => sql`replace(${inner}, ${sql.lit(letter)}, ${sql.lit(typed)})`,
    sql`regexp_replace(${lower}, ${sql.lit('[\u0300-\u036f]')}, '', 'g')`,
  )
  // Most text is ASCII, which needs none of the above.
  return sql`(case when octet_length(${text}) = length(${text}) then lower(${collate(text, 'C')}) else normalize(${plain}, NFC) end)`
}

/** A uuid sorts as its text does. An enum does not. */
const sortsAsText = ({ type, stored }: SqlColumn) => type === 'text' && stored?.kind !== 'uuid'

const sortKey = (column: SqlColumn) =>
  sortsAsText(column) ? collate(ownText(column), column.collation) : column.sql

const canBeEmpty = ({ type, stored }: SqlColumn) =>
  (!!type && stored?.kind === 'text') ||
  (type === 'text' && (!stored || stored.kind === 'other' || !!stored.labels?.includes('')))

const listIsEmpty = (column: Sql) => sql`coalesce(to_jsonb(${column}), 'null') in ('null', '[]')`

/** JSON would have instants in the session's zone. */
function withUtcEntries({ sql: list, stored }: SqlColumn): Sql {
  if (stored?.name !== 'timestamp with time zone[]') return list
  const text = stampText(sql`sventry`, true)
  return sql`(case when array_ndims(${list}) = 1 then to_jsonb(array(select ${text} from unnest(${list}) as sventry)) else to_jsonb(${list}) end)`
}

const PRINTS_WHOLE_FLOATS = sql`cast(current_setting('extra_float_digits') as integer) > 0`

/** A session may be set to print floats with fewer digits than they have. */
function numberText(column: SqlColumn): Sql {
  const { sql: value, stored } = column
  const text = sql`cast(${comparable(column)} as text)`
  if (stored?.kind !== 'real' && stored?.kind !== 'double') return text
  const isWhole = anyOf(
    PRINTS_WHOLE_FLOATS,
    sql`abs(${value}) >= 'Infinity'`,
    // These are added as decimals, where 0.1 must stay 0.1.
    stored.kind === 'real' && sql`cast(${text} as real) = ${value}`,
  )
  const format = sql.lit(`9.${'9'.repeat(stored.kind === 'real' ? 8 : 16)}EEEE`)
  return sql`(case when ${isWhole} then ${text} else ltrim(to_char(${value}, ${format})) end)`
}

function exactText(column: SqlColumn): Sql | undefined {
  const { sql: value, type, stored } = column
  if (type === 'list') return isoText(withUtcEntries(column))
  if (isTextOverTimestamp(column)) return asText(column)
  if (stored?.name === 'integer' || stored?.name === 'smallint') return undefined
  switch (stored?.kind) {
    case 'text':
    case 'uuid':
    case 'enum':
    case 'boolean':
      return undefined
    case 'day':
    case 'wall':
      return isoText(value)
    case 'instant':
      return isoText(sql`timezone('UTC', ${value})`)
    default:
      return type === 'text' ? asText(column) : numberText(column)
  }
}

function indexes(
  ...[column, { sorted, filtered, searched }, keys]: Parameters<NonNullable<SqlDialect['indexes']>>
) {
  if (column.type === 'list')
    return column.stored?.name === 'jsonb' && filtered
      ? [{ purpose: 'list', definition: sql`using gin (${column.sql})` }]
      : []
  const found: SqlIndex[] = []
  const add = (purpose: string, ...terms: Sql[]) =>
    found.push({ purpose, definition: sql`(${sql.join(terms)})` })
  const isText = column.type === 'text' && column.stored?.kind === 'text'
  const collated = isText && sorted && column.collation
  if (filtered || (sorted && !collated)) add('plain', column.sql, ...keys)
  if (collated) add('sort', sortKey(column), ...keys)
  if (!isText || !searched) return found
  if (filtered && !column.stored?.binary) add('range', byCodePoint(column))
  if (filtered) add('prefix', fold(column))
  const definition = sql`using gin (${fold(column)} gin_trgm_ops)`
  return [...found, { purpose: 'search', definition, needs: sql`create extension if not exists pg_trgm` }]
}

export const postgres: SqlDialect = {
  describe: describePostgres,
  isBlank: (column) =>
    column.type === 'list'
      ? listIsEmpty(column.sql)
      : anyOf(
          sql`${isJson(column) ? asText(column) : column.sql} is null`,
          canBeEmpty(column) && sql`${sortKey(column)} = ''`,
          column.stored?.hasBlankValue && sql`${column.sql} = 'NaN'`,
        ),
  isFilled(column) {
    if (column.type === 'list') return sql`not (${listIsEmpty(column.sql)})`
    // Unlike `<>`, this is a place in the index: no run of blanks is read through.
    if (canBeEmpty(column)) return sql`${sortKey(column)} > ''`
    return column.stored?.hasBlankValue ? sql`${column.sql} < 'NaN'` : sql`${column.sql} is not null`
  },
  oneOf(column, values) {
    if (column.type === 'text') return textIsOneOf(column, values as string[])
    if (column.type === 'boolean' && holdsLabels(column))
      return isIn(sql`lower(${asText(column)})`, values.flatMap(booleanTexts))
    if (column.type !== 'list')
      return isIn(
        comparable(column),
        values.map((value) => bind(value, column)),
      )
    const list = column.stored?.name === 'jsonb' ? column.sql : sql`to_jsonb(${withUtcEntries(column)})`
    return joinSql(
      'or',
      values.flatMap(jsonEntries).map((entry) => sql`${list} @> ${typed(`[${entry}]`, 'jsonb')}`),
    )
  },
  compare: (column, operator, value) =>
    comparison(
      column.type === 'text' ? byCodePoint(column) : comparable(column),
      operator,
      bind(value, column),
    ),
  compareMoment(column, operator, moment) {
    const { sql: value, stored } = column
    if (isTimestampOverText(column))
      return anyOf(
        comparison(instantOfText(value), operator, typed(withOffset(moment), 'timestamptz')),
        comparison(wallOfText(value), operator, typed(withOffset(moment), 'timestamp')),
      )
    const name = stored?.kind === 'instant' ? 'timestamptz' : 'timestamp'
    const isKnown = stored && ['instant', 'wall', 'day'].includes(stored.kind)
    if (stored?.kind === 'text')
      return comparison(value, operator, microText(moment).replace('T00:00:00.000000', ''))
    return comparison(value, operator, isKnown ? typed(withOffset(moment), name) : withOffset(moment))
  },
  findText: (column, { position, text, folded }) =>
    like(folded ? fold(column) : byCodePoint(column), position, text),
  sortKey,
  nullsLast: (value, order) => sql`${value} ${sql.raw(order)} nulls last`,
  sortsNullLast: true,
  cursorText: (column) =>
    !sortsAsText(column) && ['day', 'wall', 'instant'].includes(column.stored?.kind ?? '')
      ? isoText(column.sql)
      : sortsAsText(column)
        ? asText(column)
        : numberText({ ...column, type: undefined }),
  compareToCursor: (column, operator, text) =>
    comparison(
      column.stored?.kind === 'enum' && !sortsAsText(column)
        ? asEnum(column.sql, column.stored)
        : sortKey(column),
      operator,
      column.stored && !sortsAsText(column) ? typed(text, column.stored.name) : text,
    ),
  exactText,
  numberOfText: (text) =>
    sql`(case when ${collate(sql`cast(${text} as text)`, 'C')} ~ ${NUMBER_PATTERN} then cast(cast(${text} as text) as numeric) end)`,
  summand(column) {
    // A sum of `real` would itself keep only six digits.
    const value =
      column.stored?.kind === 'real' ? sql`cast(${numberText(column)} as numeric)` : comparable(column)
    return column.stored?.hasBlankValue ? sql`nullif(${value}, 'NaN')` : value
  },
  grouping: postgresGrouping(asText),
  selectsBeforeSort: true,
  indexes,
  analyze: (table) => sql`analyze ${table}`,
}
