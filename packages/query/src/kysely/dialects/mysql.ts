import { sql } from 'kysely'
import { badCursor } from '../../cursor.ts'
import { decimalText, toDecimal } from '../../decimal.ts'
import { isNumeric } from '../../fields.ts'
import { DAY, type Moment } from '../../moments.ts'
import type { Operator } from '../../predicate.ts'
import { type Scalar, toNumeric } from '../../values.ts'
import type { Sql, SqlColumn, SqlDialect, StoredType } from '../dialect.ts'
import {
  allOf,
  anyOf,
  booleanTexts,
  comparison,
  holdsLabels,
  isIn,
  like,
  microText,
  NUMBER_PATTERN,
  storedReal,
} from '../sql-parts.ts'
import { mysqlGrouping } from './mysql-grouping.ts'
import { listHas } from './mysql-lists.ts'
import { secondsOfText, wallOfText } from './mysql-moments.ts'
import { findFolded } from './mysql-search.ts'
import { describeMysql } from './mysql-types.ts'
import { isTextOverTimestamp, isTimestampOverText, normalStamp } from './timestamp-text.ts'

/** The server sorts by the first 1,024 bytes, and a cursor must compare what was sorted. */
const SORTED_LENGTH = 250
const SORTED_WHOLE = 1024 / 4
const MAX_SCALE = 38
const LAST_TIMESTAMP = 2 ** 31 - DAY / 1000

const name = (text: string) => sql.raw(`\`${text.replaceAll('`', '``')}\``)
const unicode = (value: unknown) => sql`convert(${value} using utf8mb4)`
/** Every `_bin` collation that both servers have ignores spaces at the end. Bytes do not. */
const bytes = (value: unknown) => sql`cast(${unicode(value)} as binary)`
const inCollation = (value: unknown, collation: string) =>
  sql`(convert(${value} using ${name(collation.split('_')[0]!.replace(/^uca.*/, 'utf8mb4'))}) collate ${name(collation)})`

/** Text as its column holds it. A character that the column's set lacks would otherwise be an error. */
const ownText = (text: string, { stored }: SqlColumn) =>
  stored?.collation && !stored.collation.startsWith('utf8mb4')
    ? inCollation(text, stored.collation)
    : sql.val(text)

function bindNumber(value: Scalar, { stored }: SqlColumn): Sql {
  if (stored?.kind === 'real') return sql`(${storedReal(Number(value))} + 0e0)`
  // A YEAR takes 25 for 2025. It holds nothing from 1 to 1900, so 100 compares as 25 should.
  if (stored?.name === 'year' && Number(value) > 0 && Number(value) < 100) return sql.val(100)
  if (Number.isSafeInteger(value)) return sql.val(value)
  const digits = decimalText(toDecimal(value))
  const scale = digits.split('.')[1]?.length ?? 0
  if (scale > 30 && (stored?.kind === 'decimal' || stored?.kind === 'integer')) {
    // A cast would round. Past the decimals that a column can have, one digit compares as all of them do.
    const end = digits.indexOf('.') + 1 + MAX_SCALE
    return sql.raw(digits.slice(0, end) + (/[1-9]/.test(digits.slice(end)) ? '1' : ''))
  }
  if (stored?.kind === 'double' || scale > 30 || digits.length > 65) return sql`(${Number(value)} + 0e0)`
  return sql`cast(${digits} as decimal(65, ${sql.lit(scale)}))`
}

function bind(value: Scalar, column: SqlColumn): Sql {
  if (column.type === 'time') return sql`cast(${value} as time(6))`
  return isNumeric(column.type) ? bindNumber(value, column) : sql.val(Number(value))
}

/** A TIMESTAMP meets other values as the session's clock shows it, which is ambiguous when clocks go back. */
function compareInstant(column: Sql, operator: Operator, seconds: string): Sql {
  const whole = Math.floor(Number(seconds))
  const inRange = whole > DAY / 1000 && whole < LAST_TIMESTAMP
  const shown = (second: number, shift: number) =>
    sql`from_unixtime(${second}), from_unixtime(${second + shift}) - interval ${shift} second`
  // The bounds on the bare column are for its index. They widen only around a change of the clocks.
  return allOf(
    comparison(sql`unix_timestamp(${column})`, operator, sql`cast(${seconds} as decimal(20, 6))`),
    inRange && !operator.startsWith('<') && sql`${column} >= least(${shown(whole, 7200)})`,
    inRange && !operator.startsWith('>') && sql`${column} <= greatest(${shown(whole + 1, -7200)})`,
  )
}

const secondsOf = ({ instant, micros = 0 }: Moment) =>
  decimalText([BigInt(instant) * BigInt(1000) + BigInt(micros), 6])

const sortsAsText = (column: SqlColumn) =>
  (column.type === 'text' && column.stored?.kind !== 'bytes' && !isTextOverTimestamp(column)) ||
  column.stored?.kind === 'enum'

function textKey(value: Sql, { type, stored, collation }: SqlColumn): Sql {
  const wanted = type === 'text' ? collation : undefined
  const isOwn = stored?.kind === 'text' && (!wanted || wanted === stored.collation)
  // CONCAT makes text of an enum or a number, and keeps the collation of what is text already.
  const text = isOwn ? value : wanted ? inCollation(value, wanted) : sql`concat(${value})`
  return type && (stored?.long ?? true) ? sql`left(${text}, ${sql.lit(SORTED_LENGTH)})` : text
}

const sortKey = (column: SqlColumn) => (sortsAsText(column) ? textKey(column.sql, column) : column.sql)

/**
 * Without an index the server sorts by 1,024 bytes of weights. Those leave out the end of a long `varchar`, and in
 * MariaDB's collations of several levels all accents and case. A cursor compares the whole.
 */
function sortRest(column: SqlColumn): Sql[] {
  const { type, stored } = column
  if (type === 'text' ? !sortsAsText(column) : stored?.kind !== 'text') return []
  const key = sortKey(column)
  const length = stored?.long ? 0 : (stored?.length ?? 0)
  const ends = Array.from(
    { length: length > SORTED_WHOLE ? Math.ceil(length / SORTED_LENGTH) - 1 : 0 },
    (_, index) => sql`substring(${key}, ${sql.lit((index + 1) * SORTED_LENGTH + 1)})`,
  )
  const collation = (type === 'text' && column.collation) || stored?.collation || ''
  if (!collation.includes('uca1400')) return ends
  const levels = [...(collation.includes('_as_') ? [2] : []), ...(collation.endsWith('_cs') ? [3] : [])]
  const weights = levels.map((level) => {
    const weightOf = (text: Sql) => sql`weight_string(${text} level ${sql.lit(level)})`
    if (collation.includes('_nopad_')) return weightOf(key)
    // The others compare as if the shorter text went on in spaces.
    return sql`trim(trailing ${weightOf(inCollation(' ', collation))} from ${weightOf(key)})`
  })
  return [...ends, ...weights]
}

function cursorText({ sql: value, stored }: SqlColumn): Sql {
  if (stored?.kind === 'bytes') return sql`hex(${value})`
  if (stored?.kind === 'instant') return unicode(sql`unix_timestamp(${value})`)
  // A FLOAT is printed with six digits only, and a BIT as a byte.
  if (stored?.kind === 'real') return unicode(sql`${value} + 0e0`)
  return unicode(stored?.kind === 'boolean' ? sql`${value} + 0` : value)
}

function compareToCursor(column: SqlColumn, operator: Operator, text: string): Sql {
  const { stored, type } = column
  if (sortsAsText(column)) {
    const isWhole = !type || stored?.long === false
    const start = isWhole ? text : Array.from(text).slice(0, SORTED_LENGTH).join('')
    return comparison(sortKey(column), operator, start)
  }
  if (stored?.kind === 'bytes') return comparison(column.sql, operator, sql`unhex(${text})`)
  const isNumber = stored ? /integer|decimal|real|double|boolean|instant/.test(stored.kind) : isNumeric(type)
  if (!isNumber) return comparison(column.sql, operator, text)
  if (toNumeric(text) === undefined) throw badCursor()
  if (stored?.kind === 'instant') return compareInstant(column.sql, operator, text)
  return comparison(column.sql, operator, bindNumber(/^-?\d{1,15}$/.test(text) ? Number(text) : text, column))
}

// A strict server refuses 0000-00-00 even in a comparison.
const FIRST_DAY = sql.lit('0000-01-01')
const isZeroDate = (column: Sql) => sql`${column} < ${FIRST_DAY}`

const inUtc = (instant: Sql) =>
  sql`timestampadd(microsecond, unix_timestamp(${instant}) * 1000000, cast('1970-01-01' as datetime(6)))`

const DETACHED_INSTANT: StoredType = { kind: 'instant', name: 'datetime' }

/** A TIMESTAMP may pass through an expression or a grouping as the session's clock shows it, which shows one hour twice. */
const detach = (column: SqlColumn): SqlColumn =>
  column.stored?.kind === 'instant'
    ? {
        ...column,
        sql: sql`if(${isZeroDate(column.sql)}, null, ${inUtc(column.sql)})`,
        stored: DETACHED_INSTANT,
      }
    : column

/** What a text field shows of its column. */
function asText(column: SqlColumn): Sql {
  if (!isTextOverTimestamp(column)) return column.sql
  const clock = column.stored === DETACHED_INSTANT ? column.sql : detach(column).sql
  return normalStamp(sql`date_format(${clock}, '%Y-%m-%dT%H:%i:%s.%fZ')`, column.stored?.kind === 'instant')
}

/** MariaDB's JSON keeps its mark through CONVERT, and the driver would parse it and round its numbers. */
const unmarked = (json: Sql) => unicode(sql`concat(${json})`)

/** No member of a SET can have a comma. */
const asJson = ({ sql: value, stored }: SqlColumn) =>
  stored?.name === 'set'
    ? sql`if(${value} + 0 > 0, concat('[', replace(json_quote(${unicode(value)}), ',', '","'), ']'), if(${value} is null, null, '[]'))`
    : value

const listIsFilled = (list: Sql) =>
  sql`(case json_type(${list}) when 'ARRAY' then json_length(${list}) > 0 else json_type(${list}) <> 'NULL' end)`

const canBeEmpty = ({ type, stored }: SqlColumn) => type === 'text' || (!!type && stored?.kind === 'text')

export const mysql: SqlDialect = {
  describe: describeMysql,
  isBlank(column) {
    const { sql: value, type, stored } = column
    if (type === 'list') return sql`${listIsFilled(asJson(column))} is not true`
    if (stored?.hasBlankValue) return anyOf(sql`${value} is null`, isZeroDate(value))
    // To `=`, a space is empty too.
    const isEmpty = allOf(stored?.kind === 'text' && sql`${value} = ''`, sql`char_length(${value}) = 0`)
    return anyOf(sql`${value} is null`, canBeEmpty(column) && isEmpty)
  },
  isFilled(column) {
    const { sql: value, type, stored } = column
    if (type === 'list') return listIsFilled(asJson(column))
    if (stored?.hasBlankValue) return sql`${value} >= ${FIRST_DAY}`
    return canBeEmpty(column) ? sql`char_length(${value}) > 0` : sql`${value} is not null`
  },
  oneOf(column, values) {
    const { sql: value, type, stored } = column
    if (type === 'list')
      return allOf(
        sql`json_type(${asJson(column)}) = 'ARRAY'`,
        anyOf(...values.map((entry) => listHas(inCollation(asJson(column), 'utf8mb4_bin'), entry))),
      )
    // An enum meets a number as its position.
    if (type === 'boolean' && holdsLabels(column))
      return isIn(sql`lower(${value})`, values.flatMap(booleanTexts))
    if (type !== 'text')
      return isIn(
        value,
        values.map((entry) => bind(entry, column)),
      )
    const texts = values as string[]
    const canUseIndex = stored
      ? /text|enum|uuid|integer/.test(stored.kind)
      : texts.every((text) => /^[ -~]*$/.test(text))
    // The bare column finds the index, and the bytes keep the test exact in any collation.
    return allOf(
      canUseIndex &&
        isIn(
          value,
          texts.map((text) => ownText(text, column)),
        ),
      isIn(bytes(asText(column)), texts.map(bytes)),
    )
  },
  compare: (column, operator, value) =>
    column.type === 'text'
      ? comparison(bytes(asText(column)), operator, bytes(value))
      : comparison(column.sql, operator, bind(value, column)),
  compareMoment(column, operator, moment) {
    if (column.stored?.kind === 'instant') return compareInstant(column.sql, operator, secondsOf(moment))
    const wall = sql`cast(${microText(moment).replace('T', ' ')} as datetime(6))`
    if (!isTimestampOverText(column)) return comparison(column.sql, operator, wall)
    return anyOf(
      comparison(secondsOfText(column.sql), operator, sql`cast(${secondsOf(moment)} as decimal(20, 6))`),
      comparison(wallOfText(column.sql), operator, wall),
    )
  },
  findText(column, { position, text, folded }) {
    const exact = inCollation(asText(column), 'utf8mb4_bin')
    return folded ? findFolded(exact, position, text) : like(exact, position, text)
  },
  sortKey,
  detach,
  sortRest,
  nullsLast: (value, order) => sql`${value} is null, ${value} ${sql.raw(order)}`,
  cursorText,
  compareToCursor,
  exactText(column) {
    const kind = column.stored?.kind
    if (column.type === 'list') return unmarked(asJson(column))
    if (isTextOverTimestamp(column)) return asText(column)
    // MariaDB's JSON is this type.
    if (column.stored?.name === 'longtext' && column.stored.collation === 'utf8mb4_bin')
      return unmarked(column.sql)
    if (kind === 'text' || kind === 'enum' || kind === 'bytes') return undefined
    if (kind === 'uuid' || /^(tiny|small|medium)?int$/.test(column.stored?.name ?? '')) return undefined
    if (kind !== 'instant') return cursorText(column)
    if (column.stored === DETACHED_INSTANT) return unicode(column.sql)
    return sql`if(${isZeroDate(column.sql)}, '0000-00-00', ${unicode(inUtc(column.sql))})`
  },
  // In MariaDB's Oracle mode, CONCAT takes null for empty text. INSERT never does.
  concat: (left, right) => sql`insert(concat(${left}, '.'), char_length(${left}) + 1, 1, ${right})`,
  grouping: mysqlGrouping(bytes, detach),
  // Without CONCAT, an enum would give its position.
  numberOfText: (text) =>
    sql`(case when ${text} regexp ${NUMBER_PATTERN} then cast(concat(${text}) as decimal(65, 30)) end)`,
  needsSortBound: true,
  indexes({ sql: value, type, stored }, { sorted, filtered }) {
    if (type === 'list' || !(sorted || filtered)) return []
    return [
      {
        purpose: 'plain',
        definition: stored?.long ? sql`(${value}(${sql.lit(SORTED_LENGTH)}))` : sql`(${value})`,
      },
    ]
  },
  analyze: (table) => sql`analyze table ${table}`,
}
