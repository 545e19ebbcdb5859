import { sql } from 'kysely'
import { averageOf, toDecimal } from '../decimal.ts'
import { isNumeric, type QueryField } from '../fields.ts'
import type { QueryResult, QueryValue } from '../query.ts'
import { toNumeric } from '../values.ts'
import type { SqlRow, AnySelect, Sql, SqlColumn } from './dialect.ts'
import { normalizerOf } from './normalize.ts'
import { blankAsNull, type Level, orderBy, range } from './order.ts'
import type { Plan } from './plan.ts'
import { reselect, where } from './select/rewrite.ts'

export type Summary = Pick<QueryResult<unknown>, 'total' | 'aggregates'>

/** Values that are selected together. `add` gives a function that finds one in the answer. */
function selectList() {
  const values: Sql[] = []
  function add(value?: Sql): (row?: SqlRow) => unknown {
    const place = value && values.push(value) - 1
    return (row) => row?.[`sv${place}`] ?? null
  }
  return { values, add }
}

/** The last digits of a sum of doubles are noise: without them 0.1 and 0.2 make 0.3. */
const withoutNoise = (sum: number) => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(15)))

/** Joins the two sums of `splitSummand`. An integer that a number would round is text, as from `exactText`. */
function joinSums(low: unknown, high: unknown): unknown {
  if (!Number(high)) return low
  const upper = BigInt(String(high)) << BigInt(32)
  if (typeof low === 'number' && !Number.isSafeInteger(low)) return Number(upper) + low
  const sum = upper + BigInt(String(low))
  if (!Number.isSafeInteger(Number(sum))) return String(sum)
  return typeof low === 'bigint' ? sum : Number(sum)
}

type SelectList = ReturnType<typeof selectList>

/** Counts the matching rows, and computes the aggregates of `figures` over them. */
export async function readSummary(
  matching: AnySelect,
  figures: [QueryField, SqlColumn][],
  { dialect, timeZone, keys }: Plan,
  normalize?: boolean,
): Promise<Summary> {
  const totals = selectList()
  const total = totals.add(sql`count(*)`)

  /** Selects a value with its exact text. */
  function selectValue(list: SelectList, field: QueryField, column: SqlColumn) {
    const [given, text] = [list.add(column.sql), list.add(dialect.exactText(column))]
    return (row?: SqlRow) => {
      if (normalize)
        return normalizerOf({
          field,
          stored: column.stored,
          timeZone,
        })(given(row), text(row) as string | null)
      return isNumeric(column.type)
        ? (toNumeric(column.stored?.kind === 'real' ? given(row) : (text(row) ?? given(row))) ?? null)
        : given(row)
    }
  }

  function sumOrAverage(field: QueryField, column: SqlColumn): (row: SqlRow) => unknown {
    const summand = dialect.summand?.(column) ?? column.sql
    const isAverage = field.aggregate === 'average'
    if (!isNumeric(column.type)) {
      const figure = totals.add(sql`${sql.raw(isAverage ? 'avg' : 'sum')}(${summand})`)
      return (row) =>
        normalize ? normalizerOf({ field: { ...field, type: 'number' } })(figure(row)) : figure(row)
    }
    const isFloat = column.stored?.kind === 'double'
    const stored = column.stored && { kind: isFloat ? ('double' as const) : ('decimal' as const), name: '' }
    const parts = dialect.splitSummand?.(summand)
    const high = totals.add(parts && sql`sum(${parts.high})`)
    const sum = { sql: sql`sum(${parts?.low ?? summand})`, type: column.type, stored }
    const [given, text] = [totals.add(sum.sql), totals.add(dialect.exactText(sum))]
    const count = totals.add(isAverage ? sql`count(${summand})` : undefined)
    return (row) => {
      const figure = joinSums(text(row) ?? given(row), high(row))
      if (figure === null) return null
      if (!isAverage && !normalize) return toNumeric(figure) ?? null
      const exact = normalizerOf({ field, stored })(
        normalize && (isFloat || typeof figure === 'number') ? withoutNoise(Number(figure)) : figure,
      )
      if (!isAverage || toNumeric(exact) === undefined) return exact
      // Each database rounds its own average differently.
      const average = averageOf(toDecimal(exact), Number(count(row)))
      return normalize && !isFloat && typeof figure !== 'number' ? average : Number(average)
    }
  }

  /** The first value of a sort. MIN and MAX know neither our order of text nor, everywhere, booleans. */
  async function firstInOrder(field: QueryField, column: SqlColumn) {
    const list = selectList()
    const read = selectValue(list, field, column)
    const levels = [column, ...keys].map((column, index): Level => ({
      column,
      order: index || field.aggregate === 'min' ? 'asc' : 'desc',
      canBeBlank: false,
    }))
    const filled = reselect(where(matching, dialect.isFilled(column)), list.values)
    return read((await range(orderBy(filled, levels, dialect), dialect, 1, 0).execute())[0])
  }

  const readers = figures.map(([field, column]): ((row: SqlRow) => unknown) => {
    const { aggregate } = field
    if (aggregate === 'sum' || aggregate === 'average') return sumOrAverage(field, column)
    if (aggregate === 'count') {
      const count = totals.add(sql`count(case when ${dialect.isFilled(column)} then 1 end)`)
      return (row) => Number(count(row))
    }
    if (aggregate !== 'min' && aggregate !== 'max')
      throw new TypeError(
        `Strapvue: ${JSON.stringify(aggregate)}, on the field "${field.field}", is not an aggregate.`,
      )
    if (column.type === 'list') return () => null
    // MariaDB compares instants by the session's clock in MIN and MAX.
    if (
      column.type === 'text' ||
      column.type === 'boolean' ||
      (dialect.needsSortBound && column.stored?.kind === 'instant')
    )
      return () => firstInOrder(field, column)
    return selectValue(totals, field, {
      ...column,
      sql: sql`${sql.raw(aggregate)}(${blankAsNull(column, dialect)})`,
    })
  })

  const [row] = await reselect(matching, totals.values).execute()
  const values = (await Promise.all(readers.map((read) => read(row!)))) as QueryValue[]
  const aggregates = Object.fromEntries(figures.map(([{ field }], index) => [field, values[index]!]))
  return { total: Number(total(row)), ...(figures.length > 0 && { aggregates }) }
}
