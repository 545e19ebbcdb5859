import { aggregate } from '../evaluate/aggregate.ts'
import { type ApplyQueryOptions, chain, typeInRows } from '../evaluate/row-index.ts'
import { readSortKeys } from '../evaluate/sort-keys.ts'
import type { FieldType } from '../field-type.ts'
import { numberAsDate, readStamp } from '../moments.ts'
import type { AggregateItem, GroupLevel, QueryGroup, QueryValue, SortItem } from '../query.ts'
import { fieldReader, isBlank } from '../values.ts'
import { groupOrder } from './group-order.ts'
import { keyReader } from './key-reader.ts'

/** A group with its rows, in the order of their source. */
export interface RowGroup<TRow> extends QueryGroup {
  rows: TRow[]
}

export interface Grouping {
  groupBy: readonly GroupLevel[]
  aggregates: readonly AggregateItem[]
  sort: readonly SortItem[]
}

/** Groups and aggregates any part of `all`, from which the types of fields that state none are taken. */
export function createGrouper<TRow>(all: readonly TRow[], options: ApplyQueryOptions) {
  const { fields, locale = 'en', timeZone } = options
  let { compareText } = options
  const collate = () => (compareText ??= new Intl.Collator(locale).compare)
  const types = new Map<string, FieldType>()
  const typeOf = (field: string) =>
    types.get(field) ?? types.set(field, typeInRows(all, field, fields)).get(field)!

  function splitter(level: GroupLevel) {
    const read = fieldReader(level.field)
    // A field in which every value is blank has suggested no type.
    const type = level.bucket && all.every((row) => isBlank(read(row))) ? 'date' : typeOf(level.field)
    const keyOf = keyReader(level, type, timeZone, () =>
      all.some((row) => readStamp(numberAsDate(read(row)))?.zoned),
    )
    let hasWarned = false

    function keyFor(value: unknown): QueryValue {
      const key = keyOf(value)
      if (key !== undefined || isBlank(value)) return key ?? null
      if (!hasWarned)
        console.warn(
          `Strapvue: values of "${level.field}" that are no ${type} are grouped as blanks, such as`,
          value,
        )
      hasWarned = true
      return null
    }

    return (rows: readonly TRow[]): Map<QueryValue, TRow[]> => {
      const parts = new Map<QueryValue, TRow[]>()
      // Most fields that are worth grouping by have few values, each of which is then read once.
      const byValue = new Map<unknown, TRow[]>()
      for (const row of rows) {
        const value = read(row)
        let part = byValue.get(value)
        if (!part) {
          const key = keyFor(value)
          part = parts.get(key) ?? parts.set(key, []).get(key)!
          if (byValue.size < 10_000) byValue.set(value, part)
        }
        part.push(row)
      }
      return parts
    }
  }

  function figuresOf(rows: readonly TRow[], aggregates: readonly AggregateItem[]) {
    const figures = aggregates.map(({ name, field, aggregate: kind }) => [
      name,
      aggregate(kind, rows.map(fieldReader(field)), typeOf(field), collate),
    ])
    return aggregates.length ? { aggregates: Object.fromEntries(figures) as Record<string, QueryValue> } : {}
  }

  function sortGroups(groups: RowGroup<TRow>[], { groupBy, aggregates, sort }: Grouping) {
    const levels = groupOrder(sort, groupBy, aggregates).flatMap(({ of, index, order }) => {
      const figure = aggregates[index]
      const values = groups.map((group) => ({
        value:
          of === 'key' ? group.keys[index] : of === 'count' ? group.count : group.aggregates![figure!.name],
      }))
      const isOwnType = of === 'aggregate' && (figure!.aggregate === 'min' || figure!.aggregate === 'max')
      const type = of === 'key' ? typeOf(groupBy[index]!.field) : isOwnType ? typeOf(figure!.field) : 'number'
      const compare = readSortKeys(values, 'value', type, collate)(order === 'desc' ? -1 : 1)
      // Keys that the collation ties are still two groups, which need an order.
      const byCode = (left: number, right: number) => {
        const [a, b] = [values[left]!.value!, values[right]!.value!]
        return a === b ? 0 : a < b === (order === 'asc') ? -1 : 1
      }
      return of === 'key' && type === 'text' ? [compare, byCode] : [compare]
    })
    return [...groups.keys()].sort(chain(levels)).map((index) => groups[index]!)
  }

  return {
    figuresOf,
    /** One group for each combination of keys that occurs, in order. */
    group(rows: readonly TRow[], grouping: Grouping): RowGroup<TRow>[] {
      let parts = [{ keys: [] as QueryValue[], rows: rows as TRow[] }]
      for (const split of grouping.groupBy.map(splitter))
        parts = parts.flatMap(({ keys, rows }) =>
          [...split(rows)].map(([key, rows]) => ({ keys: [...keys, key], rows })),
        )
      const groups = parts.map((part) => ({
        ...part,
        count: part.rows.length,
        ...figuresOf(part.rows, grouping.aggregates),
      }))
      return sortGroups(groups, grouping)
    },
  }
}
