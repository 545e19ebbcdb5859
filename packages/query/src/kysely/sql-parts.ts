import { sql } from 'kysely'
import { decimalValue, toDecimal } from '../decimal.ts'
import { type Moment, wallText } from '../moments.ts'
import type { Operator, TextPosition } from '../predicate.ts'
import { type Scalar, toNumeric } from '../values.ts'
import type { Sql, SqlColumn } from './dialect.ts'

/** Splits in halves, because SQLite limits the depth of an expression. */
export function joinSql(logic: 'and' | 'or', parts: Sql[]): Sql {
  if (parts.length < 2) return parts[0] ?? (logic === 'and' ? sql`1 = 1` : sql`1 = 0`)
  const middle = parts.length >> 1
  const left = joinSql(logic, parts.slice(0, middle))
  const right = joinSql(logic, parts.slice(middle))
  return logic === 'and' ? sql`(${left} and ${right})` : sql`(${left} or ${right})`
}

export const allOf = (...parts: (Sql | false | undefined)[]) =>
  joinSql(
    'and',
    parts.filter((part) => !!part),
  )
export const anyOf = (...parts: (Sql | false | undefined)[]) =>
  joinSql(
    'or',
    parts.filter((part) => !!part),
  )
export const NEVER = anyOf()

/** `sql.join`, which wraps even a single part. */
export const listOf = (parts: Sql[]): Sql => (parts.length === 1 ? parts[0]! : sql.join(parts))

export const comparison = (left: Sql, operator: Operator, right: unknown): Sql =>
  sql`${left} ${sql.raw(operator)} ${right}`

export const isIn = (left: Sql, values: unknown[]): Sql =>
  values.length ? sql`${left} in (${values.length > 1 ? sql.join(values) : values[0]})` : NEVER

// Not an identifier node, which a plugin such as CamelCasePlugin would rename.
export const collate = (text: Sql, collation?: string): Sql =>
  collation ? sql`(${text} collate ${sql.raw(`"${collation.replaceAll('"', '""')}"`)})` : text

/** A pattern for text that is a number, which PostgreSQL and MySQL read alike. */
export const NUMBER_PATTERN = sql.lit('^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]{1,3})? *$')

export const holdsLabels = ({ stored }: SqlColumn) => stored?.kind === 'text' || stored?.kind === 'enum'

/** The texts that come out of a boolean field as `value`, in small letters. */
export const booleanTexts = (value: Scalar) => [String(value), String(Number(value))]

export const escapeLike = (text: string) => text.replace(/[!%_]/g, '!$&')

export function like(text: Sql, position: TextPosition, wanted: string): Sql {
  const escaped = escapeLike(wanted)
  const pattern = `${position === 'startsWith' ? '' : '%'}${escaped}${position === 'endsWith' ? '' : '%'}`
  return sql`${text} like ${pattern} escape '!'`
}

export const fitsInt64 = (value: bigint) => BigInt.asIntN(64, value) === value

export const dayText = (wall: number) => wallText(wall).slice(0, 10)

/** `YYYY-MM-DDTHH:mm:ss.ssssss`. */
export const microText = ({ wall, micros = 0 }: Omit<Moment, 'instant'>) =>
  wallText(wall) + String(micros).padStart(3, '0')

/** True of the text that `normalize` gives for a fraction that a number would round. */
export const isLongDecimal = (value: Scalar): value is string =>
  typeof value === 'string' &&
  typeof toNumeric(value) === 'number' &&
  decimalValue(toDecimal(value)) === value

/** The JSON entries that come out of a list as `value`. */
export function jsonEntries(value: Scalar): string[] {
  if (typeof value === 'bigint') return [String(value)]
  return isLongDecimal(value) ? [JSON.stringify(value), value] : [JSON.stringify(value)]
}

/** The shortest number that stands for a four-byte float, as 0.1 does for 0.10000000149011612. */
export function shortestReal(value: number): number {
  const real = Math.fround(value)
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(real.toPrecision(digits))
    if (Math.fround(short) === real) return short
  }
  return value
}

/** What a four-byte column holds where it shows `value`. */
export const storedReal = (value: number) => (shortestReal(value) === value ? Math.fround(value) : value)
