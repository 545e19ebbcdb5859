import { assertFieldTypes } from '../assert-field-types.ts'
import type { FieldType } from '../field-type.ts'
import { assertAggregate, findField, type QueryField, typeOf } from '../fields.ts'
import { foldText } from '../fold-text.ts'
import { toPredicate } from '../predicate.ts'
import type { Filter, QueryValue, SortItem } from '../query.ts'
import { fieldReader, inferType, SPAN, toText } from '../values.ts'
import { aggregate } from './aggregate.ts'
import { compilePredicate } from './compile-predicate.ts'
import { type Compare, lazyOrder } from './lazy-order.ts'
import { readSortKeys } from './sort-keys.ts'

/** How `applyQuery` reads and compares rows. */
export interface ApplyQueryOptions {
  /** Field definitions. The type of a field that has none is taken from the rows. */
  fields?: readonly QueryField[]
  /** BCP 47 tag whose alphabet sorts text. The default is `en`. */
  locale?: string
  /** Sorts text in place of the locale's collator. */
  compareText?: (left: string, right: string) => number
  /** IANA zone in which days begin and end. The default is the machine's. */
  timeZone?: string
  /** The unique field, or fields. With it a cursor keeps its place among ties when rows come and go. */
  key?: string | readonly string[]
}

/** The rows that match a filter. */
export interface RowMatches<TRow> {
  total: number
  /** Where in the source they are, or `undefined` if they are all of it. */
  indexes?: Uint32Array
  /** The rows in the order of their source, which costs no sorting. */
  unsorted: () => TRow[]
  aggregates: () => Record<string, QueryValue> | undefined
  /** A function that gives a range of the sorted rows, and sorts only as much as that takes. */
  sorted: (sort: readonly SortItem[]) => (start: number, end: number) => TRow[]
}

function memoize<T>(compute: (field: string) => T): (field: string) => T {
  const cache = new Map<string, T>()
  return (field) => cache.get(field) ?? cache.set(field, compute(field)).get(field)!
}

export function chain(levels: Compare[]): Compare {
  return levels.reduceRight<Compare>(
    (next, level) => (left, right) => level(left, right) || next(left, right),
    (left, right) => left - right,
  )
}

export function typeInRows(
  rows: readonly unknown[],
  field: string,
  fields?: readonly QueryField[],
): FieldType {
  const definition = findField(fields, field)
  assertFieldTypes(definition && [definition])
  if (definition?.type) return definition.type
  const type = inferType(rows, field) ?? typeOf(definition)
  const read = fieldReader(field)
  // As text, a span of ten days would come before one of two.
  return type === 'text' && rows.every((row) => !read(row) || SPAN.test(String(read(row)))) && rows.some(read)
    ? 'time'
    : type
}

/**
 * Answers one filter after another over rows that do not change. Nothing is read until it is needed; then
 * folded text and sort keys are kept for later queries.
 */
export function createRowIndex<TRow>(
  rows: readonly TRow[],
  { fields, locale = 'en', compareText, timeZone }: ApplyQueryOptions = {},
): (filter?: Filter) => RowMatches<TRow> {
  const fieldType = memoize((field) => typeInRows(rows, field, fields))
  const collate = () => (compareText ??= new Intl.Collator(locale).compare)
  const sortKeys = memoize((field) => readSortKeys(rows, field, fieldType(field), collate))
  const foldedText = memoize((field) => {
    const read = fieldReader(field)
    const texts = new Array<string | undefined>(rows.length)
    return (index: number) => (texts[index] ??= foldText(toText(read(rows[index])) ?? ''))
  })

  /** The indexes of the matching rows, or `undefined` when there is nothing to test. */
  function findMatches(filter?: Filter): Uint32Array | undefined {
    if (!filter || ('filters' in filter && !filter.filters.length)) return undefined
    const test = compilePredicate(toPredicate(filter, { typeOf: fieldType, timeZone }), { rows, foldedText })
    const found = new Uint32Array(rows.length)
    let count = 0
    for (let index = 0; index < rows.length; index++) if (test(index)) found[count++] = index
    return found.slice(0, count)
  }

  function everyIndex() {
    const indexes = new Uint32Array(rows.length)
    for (let index = 0; index < indexes.length; index++) indexes[index] = index
    return indexes
  }

  const rowsAt = (indexes: Uint32Array) => Array.from(indexes, (index) => rows[index]!)

  return (filter) => {
    const matches = findMatches(filter)
    const total = (matches ?? rows).length
    const inSourceOrder = (start: number, end: number) =>
      matches ? rowsAt(matches.subarray(start, end)) : rows.slice(start, end)
    return {
      total,
      indexes: matches,
      unsorted: () => inSourceOrder(0, total),
      aggregates() {
        const wanted = fields?.filter((field) => field.aggregate)
        if (!wanted?.length) return undefined
        wanted.forEach(assertAggregate)
        const matching = inSourceOrder(0, total)
        const figures = wanted.map(({ field, aggregate: kind }) => {
          return [field, aggregate(kind!, matching.map(fieldReader(field)), fieldType(field), collate)]
        })
        return Object.fromEntries(figures)
      },
      sorted(sort) {
        if (!sort.length) return inSourceOrder
        const indexes = matches?.slice() ?? everyIndex()
        const levels = sort.map(({ field, order }) => sortKeys(field)(order === 'desc' ? -1 : 1))
        const settle = lazyOrder(indexes, chain(levels))
        return (start, end) => {
          settle(start, Math.min(end, total))
          return rowsAt(indexes.subarray(start, end))
        }
      },
    }
  }
}
