import { findField, isFilterable } from '../fields.ts'
import { checkFields } from '../formats/check-fields.ts'
import { expectList, expectObject, expectText, limitsOf } from '../formats/limits.ts'
import { readJson } from '../formats/envelope.ts'
import { readQuery } from '../formats/read-query.ts'
import { QueryError, quote } from '../query-error.ts'
import {
  type Filter,
  type FilterCondition,
  isFilterGroup,
  joinFilters,
  type QueryPageOptions,
} from '../query.ts'
import { searchModelConditions } from '../to-filter.ts'
import { checkQueryShape, checkSpelling, toPascalCase } from './check-shape.ts'
import { anyOf, type FromBlazorOptions, type Json, member, readEnum, readNode } from './read-node.ts'
import { parseExactly } from './read-value.ts'

export type { FromBlazorOptions }

/** A host that writes the query without BootstrapBlazor's converter has its keys in PascalCase. */
const withCamelKeys = (json: Json): Json =>
  Object.fromEntries(
    Object.entries(json)
      .filter(([, value]) => value != null)
      .map(([key, value]) => [key.charAt(0).toLowerCase() + key.slice(1), value]),
  )

function readSort(json: Json, { mapField = (property) => property }: FromBlazorOptions) {
  const list = (key: string) =>
    expectList(json[key] ?? [], key).map((entry, index) => expectText(entry, `${key}[${index}]`))
  const order = readEnum(json.sortOrder, ['Unset', 'Asc', 'Desc'], 'sortOrder')
  const split = (key: string) => list(key).map((entry) => entry.trim().split(/\s+/))
  const header =
    json.sortName && order
      ? [[expectText(json.sortName, 'sortName').trim(), order === 2 ? 'desc' : 'asc']]
      : []
  const entries =
    [split('advancedSortList'), header, split('sortList')].find((candidate) => candidate.length) ?? []
  return entries
    .filter(([property]) => property)
    .map(([property, direction]) => ({
      field: mapField(property!),
      order: direction?.toLowerCase() === 'desc' ? 'desc' : 'asc',
    }))
}

const conjuncts = (filter?: Filter): Filter[] =>
  !filter
    ? []
    : isFilterGroup(filter) && filter.logic === 'and'
      ? filter.filters.flatMap(conjuncts)
      : [filter]

/** Whether the entry of a search model that became `condition` lets through all that the condition does. */
function addsNothing({ field, action, value }: FilterCondition, { fields }: FromBlazorOptions): boolean {
  const definition = findField(fields, field)
  if (definition && !isFilterable(definition)) return false
  // The second is for a field without a type, which may turn out to hold what the value looks like.
  const readings = [fields, ...(definition?.type ? [] : [undefined])]
  const again = readings.flatMap((known) =>
    searchModelConditions({ searchModel: { [field]: value! } }, known),
  )
  return action === 'equal' || (action === 'contains' && again.every((part) => part.action === 'contains'))
}

/** There a search model filters nothing by itself, so only the entries that became conditions are kept. */
function readSearchModel(json: Json, filter: Filter | undefined, options: FromBlazorOptions) {
  if (json.searchModel == null) return undefined
  const model = expectObject(json.searchModel, 'searchModel')
  const isTagged = typeof model.type === 'string' && typeof model.value === 'object'
  const conditions = conjuncts(filter).filter((part) => 'field' in part)
  const entries = Object.entries(isTagged ? (model.value ?? {}) : model).flatMap(([property, value]) => {
    const names = [property, toPascalCase(property)]
    const fields = names.map((name) => options.mapField?.(name) ?? name)
    const produced = conditions.find(
      (part) => fields.includes(part.field) && part.value === value && addsNothing(part, options),
    )
    return produced ? [[produced.field, value]] : []
  })
  return entries.length ? Object.fromEntries(entries) : undefined
}

/** A table that neither pages nor scrolls has no way to ask for more, so it gets all that it may. */
function readPaging(
  { isPage, isVirtualScroll, pageIndex, pageItems, startIndex }: Json,
  maxPageItems: number,
) {
  for (const [key, flag] of Object.entries({ isPage, isVirtualScroll }))
    if (typeof (flag ?? false) !== 'boolean')
      throw new QueryError(key, `expected true or false, found ${quote(flag)}`)
  if (isVirtualScroll) return { pageIndex, pageItems, startIndex: startIndex ?? 0 }
  return isPage ? { pageIndex, pageItems } : { pageItems: Math.min(maxPageItems, Number.MAX_SAFE_INTEGER) }
}

/** The conditions of the kinds that a search makes. Others, such as bounds, would tell more than a search can. */
function searchConditionsOf(filter: Filter | undefined): Filter[] {
  if (!filter) return []
  if (isFilterGroup(filter)) return filter.filters.flatMap(searchConditionsOf)
  return ['contains', 'equal', 'in'].includes(filter.action) ? [filter] : []
}

/**
 * Reads BootstrapBlazor's `QueryPageOptions` JSON, in its present form or the earlier one with
 * `filterKeyValueAction`. What has no counterpart is refused with a `QueryError` that names it.
 */
export function fromBlazorQuery(input: unknown, options: FromBlazorOptions = {}): QueryPageOptions {
  const { fields, searchKeys } = options
  const limits = limitsOf(options)
  // An object's numbers have been rounded already, so their digits are not to be trusted.
  const body = readJson(input, limits, typeof input === 'string' ? parseExactly : undefined)
  checkSpelling(body)
  const json = withCamelKeys(body)
  checkQueryShape(json)
  const list = (key: string) =>
    expectList(json[key] ?? [], key).map((wrapper, index) => {
      const path = `${key}[${index}]`
      checkSpelling(expectObject(wrapper, path), path, ['filter'])
      return readNode(member(wrapper as Json, 'filter'), `${path}.Filter`, 1, options)
    })
  const searches = [anyOf(list('searches')), ...list('customerSearches'), ...list('advanceSearches')]
  const columns = list('filters')
  // The earlier form does not tell its searches from its filters.
  const tree =
    json.filterKeyValueAction == null
      ? undefined
      : readNode(json.filterKeyValueAction, 'filterKeyValueAction', 1, options)
  const filter = joinFilters('and', [...searches, ...columns, tree])
  const query = readQuery(
    {
      ...readPaging(json, limits.maxPageItems),
      sort: readSort(json, options),
      // Its conditions are in the filter already, so the text itself searches no field.
      ...(json.searchText ? { searchText: json.searchText, searchFields: [] } : {}),
      searchModel: readSearchModel(json, filter, options),
      filter,
    },
    { ...options, fields: undefined },
  )
  if (fields) {
    const searching = new Set([...searches, tree].flatMap(searchConditionsOf))
    checkFields({ ...query, filter }, fields, searchKeys, (condition) => searching.has(condition))
  }
  return query
}
