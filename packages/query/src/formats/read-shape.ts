import { QueryError, quote } from '../query-error.ts'
import {
  AGGREGATES,
  BUCKETS,
  createQuery,
  type Filter,
  FILTER_ACTIONS,
  type FilterCondition,
  isTextAction,
  type QueryPageOptions,
  type QueryValue,
  takesValue,
} from '../query.ts'
import { expectTimeZone } from '../zone-offset.ts'
import {
  checkDepth,
  expectList,
  expectObject,
  expectText,
  limitsOf,
  type ParseQueryOptions,
} from './limits.ts'
import { VERSION_2_KEYS } from './version.ts'

/** Turns an object found in place of a value into the value that it stands for. */
export type DecodeValue = (tagged: Record<string, unknown>, path: string) => QueryValue

const QUERY_KEYS = [
  'pageIndex',
  'pageItems',
  'startIndex',
  'sort',
  'searchText',
  'searchFields',
  'searchModel',
  'filter',
]
const MAX_INDEX = 2 ** 31 - 1

export function expectKeys(value: unknown, path: string, keys: readonly string[]): Record<string, unknown> {
  const object = expectObject(value, path)
  const unknown = Object.keys(object).find((key) => !keys.includes(key))
  if (unknown !== undefined)
    throw new QueryError(path, `${quote(unknown)} is not one of its keys (${keys.join(', ')})`)
  return object
}

function expectOneOf<T extends string>(value: unknown, path: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  throw new QueryError(path, `expected one of ${choices.join(', ')}, found ${quote(value)}`)
}

function expectCount(value: unknown, path: string, min: number, max: number): number | undefined {
  if (value == null) return undefined
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value
  throw new QueryError(path, `expected a whole number from ${min} to ${max}, found ${quote(value)}`)
}

function readSummary(value: unknown, path: string): false | undefined {
  if (typeof value !== 'boolean') throw new QueryError(path, `expected false, found ${quote(value)}`)
  return value ? undefined : false
}

function expectField(value: unknown, path: string): string {
  const name = expectText(value, path)
  if (!name || /(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(name)) {
    throw new QueryError(path, `${quote(name)} cannot be the name of a field`)
  }
  return name
}

export function readShape(
  input: unknown,
  options: ParseQueryOptions,
  decode?: DecodeValue,
): QueryPageOptions {
  const limits = limitsOf(options)
  let conditions = 0
  let values = 0

  function readValue(value: unknown, path: string, depth = 1): QueryValue {
    if (value === undefined) throw new QueryError(path, 'the value is missing')
    if (Array.isArray(value)) {
      checkDepth(depth, path, limits)
      values += value.length
      if (values > limits.maxValues) {
        throw new QueryError(path, `its lists hold more than the limit of ${limits.maxValues} values`)
      }
      return Array.from(value, (entry, index) => readValue(entry, `${path}[${index}]`, depth + 1))
    }
    if (value === null || ['string', 'boolean', 'bigint'].includes(typeof value)) return value as QueryValue
    if ((typeof value === 'number' || value instanceof Date) && Number.isFinite(Number(value))) return value
    if (decode && typeof value === 'object') return decode(value as Record<string, unknown>, path)
    throw new QueryError(
      path,
      `expected text, a finite number, a boolean, null, a valid date or a list, found ${quote(value)}`,
    )
  }

  function readCondition(input: unknown, path: string): FilterCondition {
    const { field, action, value, matchCase } = expectKeys(input, path, [
      'field',
      'action',
      'value',
      'matchCase',
    ])
    const condition: FilterCondition = {
      field: expectField(field, `${path}.field`),
      action: expectOneOf(action, `${path}.action`, FILTER_ACTIONS),
    }
    if (takesValue(condition.action) || value !== undefined)
      condition.value = readValue(value, `${path}.value`)
    if (takesValue(condition.action) && Array.isArray(value) !== (action === 'in')) {
      throw new QueryError(
        `${path}.value`,
        `${action} takes ${action === 'in' ? 'a list' : 'one value, not a list'}`,
      )
    }
    if (matchCase !== undefined && matchCase !== false) {
      if (matchCase !== true || !isTextAction(condition.action)) {
        throw new QueryError(`${path}.matchCase`, 'it must be a boolean, on an action that looks for text')
      }
      condition.matchCase = true
    }
    return condition
  }

  function readFilter(input: unknown, path: string, depth: number): Filter {
    if (++conditions > limits.maxConditions) {
      throw new QueryError(
        path,
        `the filter has more than the limit of ${limits.maxConditions} conditions and groups`,
      )
    }
    const node = expectObject(input, path)
    if (!('filters' in node || 'logic' in node)) return readCondition(node, path)
    checkDepth(depth, path, limits)
    const { logic, filters } = expectKeys(node, path, ['logic', 'filters'])
    return {
      logic: expectOneOf(logic, `${path}.logic`, ['and', 'or']),
      filters: expectList(filters, `${path}.filters`).map((part, index) =>
        readFilter(part, `${path}.filters[${index}]`, depth + 1),
      ),
    }
  }

  function readSearchModel(input: unknown) {
    const entries = Object.entries(expectObject(input, 'searchModel')).filter(
      ([, value]) => value !== undefined,
    )
    expectList(entries, 'searchModel', limits.maxConditions)
    return Object.fromEntries(
      entries.map(([key, value]) => [
        expectField(key, 'searchModel'),
        readValue(value, `searchModel.${key}`),
      ]),
    )
  }

  function readSortItem(input: unknown, path: string) {
    const { field, order } = expectKeys(input, path, ['field', 'order'])
    return {
      field: expectField(field, `${path}.field`),
      order: expectOneOf(order, `${path}.order`, ['asc', 'desc']),
    }
  }

  function readLevel(input: unknown, path: string) {
    const { field, bucket } = expectKeys(input, path, ['field', 'bucket'])
    return {
      field: expectField(field, `${path}.field`),
      ...(bucket != null && { bucket: expectOneOf(bucket, `${path}.bucket`, BUCKETS) }),
    }
  }

  function readAggregate(input: unknown, path: string) {
    const { name, field, aggregate } = expectKeys(input, path, ['name', 'field', 'aggregate'])
    return {
      name: expectField(name, `${path}.name`),
      field: expectField(field, `${path}.field`),
      aggregate: expectOneOf(aggregate, `${path}.aggregate`, AGGREGATES),
    }
  }

  const source = expectKeys(input, 'query', [...QUERY_KEYS, ...VERSION_2_KEYS])
  const newer = options.version !== 2 && VERSION_2_KEYS.find((key) => source[key] != null)
  if (newer) throw new QueryError(newer, 'it needs format version 2, and the option version: 2')
  const optional = <T>(key: string, read: (value: unknown, path: string) => T) =>
    source[key] == null ? undefined : read(source[key], key)
  const each = <T>(key: string, read: (value: unknown, path: string) => T) =>
    optional(key, (list) =>
      expectList(list, key, limits.maxConditions).map((entry, index) => read(entry, `${key}[${index}]`)),
    )

  const groupBy = each('groupBy', readLevel)
  return createQuery({
    pageIndex: expectCount(source.pageIndex, 'pageIndex', 1, MAX_INDEX),
    pageItems: expectCount(source.pageItems, 'pageItems', 1, limits.maxPageItems),
    startIndex: expectCount(source.startIndex, 'startIndex', 0, MAX_INDEX),
    sort: each('sort', readSortItem),
    searchText: optional('searchText', expectText),
    searchFields: each('searchFields', expectField),
    searchModel: optional('searchModel', readSearchModel),
    filter: optional('filter', (filter, path) => readFilter(filter, path, 1)),
    timeZone: optional('timeZone', (zone, path) => expectTimeZone(expectText(zone, path))),
    after: optional('after', expectText),
    summary: optional('summary', readSummary),
    groupBy: groupBy?.length ? groupBy : undefined,
    aggregates: each('aggregates', readAggregate),
  })
}

// The depth still stops a filter that contains itself.
const WRITING_LIMITS = {
  maxDepth: 200,
  maxConditions: Infinity,
  maxValues: Infinity,
  maxPageItems: Number.MAX_SAFE_INTEGER,
}

/** A checked copy of a query, with its keys in a fixed order. How much is too much is for the reader to say. */
export const copyForWriting = (query: QueryPageOptions) =>
  readShape(query, { limits: WRITING_LIMITS, version: 2 })
