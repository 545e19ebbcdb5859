import { badCursor, readCursor, writeCursor } from '../cursor.ts'
import { isNumeric, isTemporal } from '../fields.ts'
import { numberAsDate } from '../moments.ts'
import type { QueryPage, QueryPageOptions } from '../query.ts'
import { fieldReader, toText } from '../values.ts'
import { lazyOrder } from './lazy-order.ts'
import { type ApplyQueryOptions, chain, typeInRows } from './row-index.ts'
import { readSortKeys } from './sort-keys.ts'

const SOURCE = 'array'

/** The page that follows a cursor, which holds a row's sorted values, its key and its place in the array. */
export function pageAfter<TRow>(
  rows: readonly TRow[],
  matches: Uint32Array | undefined,
  query: QueryPageOptions,
  { fields, locale = 'en', compareText, key = [] }: ApplyQueryOptions,
): QueryPage<TRow> {
  const { sort, pageItems } = query
  const textsOf = (row: unknown, names: readonly string[]) =>
    names.map((name) => toText(fieldReader(name)(row)) ?? null)
  const keys = [key].flat()
  const keyOf = (row: unknown) => (keys.length ? JSON.stringify(textsOf(row, keys)) : null)
  const position = readCursor(query, SOURCE, sort.length + 2)

  const collate = () => (compareText ??= new Intl.Collator(locale).compare)
  const levels = sort.map(({ field, order }, level) => {
    const type = typeInRows(rows, field, fields)
    const text = position?.[level]
    const value = isNumeric(type) && text?.endsWith('Infinity') ? Number(text) : text
    // The cursor takes part as one more row, so it compares by the very rules of the sort.
    return readSortKeys([...rows, { [field]: value }], field, type, collate)(order === 'desc' ? -1 : 1)
  })

  let indexes = matches?.slice() ?? Uint32Array.from(rows.keys())
  if (position) {
    const [lastKey, place] = position.slice(-2)
    if (!/^\d+$/.test(place ?? '')) throw badCursor()
    const moved = lastKey === null ? Number(place) : rows.findIndex((row) => keyOf(row) === lastKey)
    // When the row is gone, the one after it has taken its place.
    const lastIndex = moved < 0 ? Number(place) - 1 : moved
    const toCursor = chain([...levels, (index) => (index > lastIndex ? 1 : -1)])
    indexes = indexes.filter((index) => toCursor(index, rows.length) > 0)
  }
  if (sort.length) lazyOrder(indexes, chain(levels))(0, Math.min(pageItems, indexes.length))

  const items = Array.from(indexes.subarray(0, pageItems), (index) => rows[index]!)
  if (indexes.length <= pageItems) return { items }
  const last = items.at(-1)
  const values = sort.map(({ field }) => {
    const value = fieldReader(field)(last)
    return toText(isTemporal(typeInRows(rows, field, fields)) ? numberAsDate(value) : value) ?? null
  })
  return { items, next: writeCursor([...values, keyOf(last), String(indexes[pageItems - 1])], query, SOURCE) }
}
