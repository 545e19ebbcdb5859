import { QueryError } from './query-error.ts'
import { type Filter, isFilterGroup, type QueryPageOptions } from './query.ts'

/** Where a page ended: the last row's values, each as text that loses nothing, or `null`. */
export type Position = (string | null)[]

/** Two 32-bit FNV-1a sums. It finds accidents; it is not a signature. */
export function checksum(text: string): string {
  let [first, second] = [0x811c9dc5, 0x01000193]
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193)
    second = Math.imul(second ^ text.charCodeAt(index) ^ (first >>> 15), 0x5bd1e995)
  }
  return [first, second].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('')
}

const filterParts = (filter: Filter): unknown[] =>
  isFilterGroup(filter)
    ? [filter.logic, filter.filters.map(filterParts)]
    : [filter.field, filter.action, filter.value, !!filter.matchCase]

/** All that decides the rows and their order. The size of a page may change from one request to the next. */
function identify(query: QueryPageOptions, source: string): string {
  const model = Object.entries(query.searchModel ?? {}).filter(([, value]) => value !== undefined)
  const text = query.searchText?.trim()
  const parts = [
    source,
    query.sort.map(({ field, order }) => [field, order]),
    text ? [text, query.searchFields] : null,
    model.sort(([left], [right]) => (left < right ? -1 : 1)),
    query.filter && filterParts(query.filter),
    query.timeZone,
  ]
  return JSON.stringify(parts, (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
}

export const toBase64Url = (text: string) =>
  btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '')

export const fromBase64Url = (text: string) =>
  new TextDecoder().decode(
    Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (byte) => byte.charCodeAt(0)),
  )

export const badCursor = () => new QueryError('after', 'the cursor is damaged, or belongs to another query')

/** `source` names where the rows come from, so that a cursor is not taken to another table. */
export function writeCursor(position: Position, query: QueryPageOptions, source: string): string {
  const body = toBase64Url(JSON.stringify(position))
  return `${body}.${checksum(body + identify(query, source))}`
}

/** The position in the query's `after`, which must have `length` values, or `undefined` on the first page. */
export function readCursor(query: QueryPageOptions, source: string, length: number): Position | undefined {
  if (!query.after) return undefined
  const [, body, sum] = /^([\w-]+)\.(\w+)$/.exec(query.after) ?? []
  if (!body || sum !== checksum(body + identify(query, source))) throw badCursor()
  let position: unknown
  try {
    position = JSON.parse(fromBase64Url(body))
  } catch {
    throw badCursor()
  }
  const isValue = (value: unknown) => value === null || typeof value === 'string'
  if (!Array.isArray(position) || position.length !== length || !position.every(isValue)) throw badCursor()
  return position
}
