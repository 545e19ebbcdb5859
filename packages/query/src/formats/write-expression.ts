import { type Filter, type FilterAction, isFilterGroup, type QueryValue, type SortItem } from '../query.ts'

export const SHORT_ACTIONS: Partial<Record<FilterAction, string>> = {
  equal: 'eq',
  notEqual: 'ne',
  greaterThan: 'gt',
  greaterThanOrEqual: 'ge',
  lessThan: 'lt',
  lessThanOrEqual: 'le',
}
export const MATCH_CASE_SUFFIX = '.exact'
export const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/
export const BIGINT = /^-?\d+n$/

const inQuotes = (text: string) => `'${text.replaceAll("'", "''")}'`
const isWord = (text: string) => /^[^\s(),'@][^\s(),']*$/.test(text) && text !== 'and' && text !== 'or'

export const writeName = (name: string) => (isWord(name) && !name.startsWith('-') ? name : inQuotes(name))

/** `month(placedAt)`, or the bare name. */
export const writeCall = (word: string | undefined, field: string) =>
  word ? `${word}(${writeName(field)})` : writeName(field)

export function writeValue(value: QueryValue): string {
  if (Array.isArray(value)) return `(${value.map(writeValue).join(',')})`
  if (value instanceof Date) return `@${value.toISOString().replace('.000Z', 'Z')}`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : String(value)
  const looksTyped = NUMBER.test(value) || BIGINT.test(value) || ['true', 'false', 'null'].includes(value)
  return isWord(value) && !looksTyped ? value : inQuotes(value)
}

export const writeSort = (sort: SortItem[]) =>
  sort.map(({ field, order }) => (order === 'desc' ? '-' : '') + writeName(field)).join(',')

export function writeFilter(filter: Filter, nested = false): string {
  if (!isFilterGroup(filter)) {
    const action =
      (SHORT_ACTIONS[filter.action] ?? filter.action) + (filter.matchCase ? MATCH_CASE_SUFFIX : '')
    return `${writeName(filter.field)} ${action}${filter.value === undefined ? '' : ` ${writeValue(filter.value)}`}`
  }
  const parts = filter.filters.map((part) => writeFilter(part, true))
  if (parts.length < 2) return `${filter.logic}(${parts.join('')})`
  const joined = parts.join(` ${filter.logic} `)
  return nested ? `(${joined})` : joined
}
