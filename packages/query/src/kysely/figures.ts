import { sql } from 'kysely'
import { averageOf, toDecimal } from '../decimal.ts'
import { type Aggregate, isNumeric, type QueryField } from '../fields.ts'
import { toNumeric } from '../values.ts'
import type { Sql, SqlColumn, SqlDialect, SqlRow } from './dialect.ts'
import { normalizerOf } from './normalize.ts'
import { blankAsNull, type Level } from './order.ts'

/** An aggregate that a query asks for, bound to its column. */
export interface Figure {
  name: string
  aggregate: Aggregate
  field: QueryField
  column: SqlColumn
}

export interface FigureSetting {
  dialect: SqlDialect
  timeZone?: string
  normalize?: boolean
}

/** Values that are selected together. `add` gives a function that finds one in the answer. */
export function selectList() {
  const values: Sql[] = []
  function add(value?: Sql): (row?: SqlRow) => unknown {
    const place = value && values.push(value) - 1
    return (row) => row?.[`sv${place}`] ?? null
  }
  return { values, add }
}

export type SelectList = ReturnType<typeof selectList>

/** The last digits of a sum of doubles are noise, counted from the `size` of its terms: without them 0.1 and 0.2 make 0.3. */
function withoutNoise(sum: number, size: number): number {
  const decimals = 15 - Math.ceil(Math.log10(size || Math.abs(sum)))
  if (Number.isInteger(sum)) return sum
  return Number(decimals >= 0 && decimals <= 100 ? sum.toFixed(decimals) : sum.toPrecision(15)) + 0
}

/** Joins the two sums of `splitSummand`. An integer that a number would round is text, as from `exactText`. */
function joinSums(low: unknown, high: unknown): unknown {
  if (!Number(high)) return low
  const upper = BigInt(String(high)) << BigInt(32)
  if (typeof low === 'number' && !Number.isSafeInteger(low)) return Number(upper) + low
  const sum = upper + BigInt(String(low))
  if (!Number.isSafeInteger(Number(sum))) return String(sum)
  return typeof low === 'bigint' ? sum : Number(sum)
}

/** Selects a value with its exact text. */
export function selectValue(list: SelectList, field: QueryField, column: SqlColumn, setting: FigureSetting) {
  const { dialect, timeZone, normalize } = setting
  const [given, text] = [list.add(column.sql), list.add(dialect.exactText(column))]
  const convert = normalizerOf({ field, stored: column.stored, timeZone })
  return (row?: SqlRow): unknown => {
    if (normalize) return convert(given(row), text(row) as string | null)
    return isNumeric(column.type)
      ? (toNumeric(column.stored?.kind === 'real' ? given(row) : (text(row) ?? given(row))) ?? null)
      : given(row)
  }
}

interface Selected {
  read: (row: SqlRow) => unknown
  /** What orders groups by the figure. */
  value: SqlColumn
}

function sumOrAverage(
  list: SelectList,
  { field, column, aggregate }: Figure,
  setting: FigureSetting,
): Selected {
  const { dialect, normalize } = setting
  const summand = dialect.summand?.(column) ?? column.sql
  const isAverage = aggregate === 'average'
  const ordering = (value: Sql): SqlColumn => ({
    sql: value,
    type: 'number',
    stored: { kind: 'other', name: '' },
  })
  if (!isNumeric(column.type)) {
    const value = sql`${sql.raw(isAverage ? 'avg' : 'sum')}(${summand})`
    const figure = list.add(value)
    const read = (row: SqlRow) =>
      normalize ? normalizerOf({ field: { ...field, type: 'number' } })(figure(row)) : figure(row)
    return { read, value: ordering(value) }
  }
  // Four-byte floats are added as doubles, unless the dialect makes decimals of them.
  const isFloat = column.stored?.kind === 'double' || (column.stored?.kind === 'real' && !dialect.summand)
  const stored = column.stored && { kind: isFloat ? ('double' as const) : ('decimal' as const), name: '' }
  const parts = dialect.splitSummand?.(summand)
  const high = list.add(parts && sql`sum(${parts.high})`)
  const sum = { sql: sql`sum(${parts?.low ?? summand})`, type: column.type, stored }
  const [given, text] = [list.add(sum.sql), list.add(dialect.exactText(sum))]
  const count = list.add(isAverage ? sql`count(${summand})` : undefined)
  const hasNoise = normalize && column.type === 'number' && (isFloat || !column.stored)
  const size = list.add(hasNoise ? sql`sum(abs(${summand} * 1.0))` : undefined)
  const whole = parts ? sql`(${sum.sql} + coalesce(sum(${parts.high}), 0) * 4294967296)` : sum.sql
  const figure = isAverage ? sql`(${whole} * 1.000000000000 / nullif(count(${summand}), 0))` : whole
  // Equal figures must tie, whatever a division or a sum of doubles has left in their last digits.
  const rounded = sql`(case when abs(${figure}) < 1000000 then round(${figure}, 9) else ${figure} end)`
  return {
    value: ordering(!isFloat && (isAverage || !column.stored) ? rounded : figure),
    read(row) {
      const figure = joinSums(text(row) ?? given(row), high(row))
      if (figure === null) return null
      if (!isAverage && !normalize) return toNumeric(figure) ?? null
      const exact = normalizerOf({ field, stored })(
        normalize && (isFloat || typeof figure === 'number')
          ? withoutNoise(Number(figure), Number(size(row)))
          : figure,
      )
      if (!isAverage || toNumeric(exact) === undefined) return exact
      // Each database rounds its own average differently.
      const average = averageOf(toDecimal(exact), Number(count(row)))
      return normalize && !isFloat && typeof figure !== 'number' ? average : Number(average)
    },
  }
}

/**
 * Whether a figure is the first value of a sort. MIN and MAX know neither our order of text nor, everywhere,
 * booleans, and MariaDB compares instants by the session's clock in them.
 */
export const needsSort = ({ aggregate, column }: Figure, dialect: SqlDialect): boolean =>
  (aggregate === 'min' || aggregate === 'max') &&
  (column.type === 'text' ||
    column.type === 'boolean' ||
    (!!dialect.needsSortBound && column.stored?.kind === 'instant'))

export const sortOfFigure = (
  { aggregate, column }: Figure,
  keys: SqlColumn[],
  canBeBlank: boolean,
): Level[] => [
  { column, order: aggregate === 'min' ? 'asc' : 'desc', canBeBlank },
  ...keys.map((key): Level => ({ column: key, order: 'asc', canBeBlank: false })),
]

/** Adds a figure that the database's own aggregates can give. */
export function selectFigure(list: SelectList, figure: Figure, setting: FigureSetting): Selected {
  const { aggregate, field, column } = figure
  const { dialect } = setting
  if (aggregate === 'sum' || aggregate === 'average') return sumOrAverage(list, figure, setting)
  if (aggregate !== 'count' && aggregate !== 'min' && aggregate !== 'max')
    throw new TypeError(
      `Strapvue: ${JSON.stringify(aggregate)}, on the field "${field.field}", is not an aggregate.`,
    )
  if (aggregate === 'count' || column.type === 'list') {
    const counted = sql`count(case when ${dialect.isFilled(column)} then 1 end)`
    const count = list.add(counted)
    const value: SqlColumn = { sql: counted, type: 'integer', stored: { kind: 'other', name: '' } }
    return { value, read: (row) => (aggregate === 'count' ? Number(count(row)) : null) }
  }
  const value = { ...column, sql: sql`${sql.raw(aggregate)}(${blankAsNull(column, dialect)})` }
  return { value, read: selectValue(list, field, value, setting) }
}
