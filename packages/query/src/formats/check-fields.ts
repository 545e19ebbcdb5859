import { assertFieldTypes } from '../assert-field-types.ts'
import {
  actionsFor,
  findField,
  isFilterable,
  isGroupable,
  isNumeric,
  isSearchable,
  isTemporal,
  isSortable,
  type QueryField,
  typeOf,
} from '../fields.ts'
import { QueryError, quote } from '../query-error.ts'
import { type Filter, GROUP_COUNT, isFilterGroup, type QueryPageOptions, type QueryValue } from '../query.ts'
import { expectList } from './limits.ts'
import { isBlank, toComparable } from '../values.ts'

const USES = {
  sorted: isSortable,
  filtered: isFilterable,
  searched: isSearchable,
  grouped: isGroupable,
  aggregated: isGroupable,
}

function allowed(fields: readonly QueryField[], name: string, use: keyof typeof USES, path: string) {
  const field = findField(fields, name)
  // Only those in use, or one faulty column would cost a table all its saved queries.
  if (field) assertFieldTypes([field])
  if (!field || !USES[use](field))
    throw new QueryError(path, `${quote(name)} is not a field that can be ${use}`)
  return field
}

function checkValue(value: QueryValue | undefined, field: QueryField, path: string): void {
  if (Array.isArray(value))
    return value.forEach((entry, index) => checkValue(entry, field, `${path}[${index}]`))
  const type = typeOf(field)
  if (!isBlank(value) && toComparable[type](value) === undefined) {
    throw new QueryError(path, `${quote(value)} does not fit the ${type} field ${quote(field.field)}`)
  }
}

type IsSearch = (condition: Filter) => boolean

function checkFilter(filter: Filter, fields: readonly QueryField[], path: string, isSearch?: IsSearch): void {
  if (isFilterGroup(filter)) {
    return filter.filters.forEach((part, index) =>
      checkFilter(part, fields, `${path}.filters[${index}]`, isSearch),
    )
  }
  const listed = findField(fields, filter.field)
  const use = listed && !isFilterable(listed) && isSearch?.(filter) ? 'searched' : 'filtered'
  const field = allowed(fields, filter.field, use, `${path}.field`)
  const type = typeOf(field)
  if (!actionsFor(type).includes(filter.action)) {
    throw new QueryError(
      `${path}.action`,
      `${filter.action} does not apply to the ${type} field ${quote(field.field)}`,
    )
  }
  checkValue(filter.value, field, `${path}.value`)
}

const MAX_GROUP_LEVELS = 8

/** What can be said against a grouping without knowing the fields. */
export function checkGrouping({ groupBy = [], aggregates = [] }: QueryPageOptions): void {
  expectList(groupBy, 'groupBy', MAX_GROUP_LEVELS)
  const names = [GROUP_COUNT]
  aggregates.forEach(({ name }, index) => {
    if (names.includes(name))
      throw new QueryError(`aggregates[${index}].name`, `${quote(name)} is named twice`)
    names.push(name)
  })
}

function checkGroupFields({ groupBy, aggregates }: QueryPageOptions, fields: readonly QueryField[]): void {
  const misfit = (path: string, what: string, field: QueryField) =>
    new QueryError(path, `${what} does not apply to the ${typeOf(field)} field ${quote(field.field)}`)
  groupBy?.forEach(({ field: name, bucket }, index) => {
    const field = allowed(fields, name, 'grouped', `groupBy[${index}].field`)
    if (bucket && !isTemporal(typeOf(field))) throw misfit(`groupBy[${index}].bucket`, bucket, field)
  })
  aggregates?.forEach(({ field: name, aggregate }, index) => {
    if (findField(fields, name)?.aggregate === aggregate) return
    const field = allowed(fields, name, 'aggregated', `aggregates[${index}].field`)
    const addsUp = aggregate === 'sum' || aggregate === 'average'
    if (addsUp && !isNumeric(typeOf(field))) throw misfit(`aggregates[${index}].aggregate`, aggregate, field)
  })
}

/** Throws unless the query keeps to the listed fields, and to the actions and values that fit their types. */
export function checkFields(
  query: QueryPageOptions,
  fields: readonly QueryField[],
  searchKeys: readonly string[] = [],
  /** Tells the conditions of the filter that stand for a search. */
  isSearch?: IsSearch,
): void {
  checkGroupFields(query, fields)
  const figures = query.groupBy ? [GROUP_COUNT, ...(query.aggregates ?? []).map(({ name }) => name)] : []
  query.sort.forEach(
    ({ field }, index) => figures.includes(field) || allowed(fields, field, 'sorted', `sort[${index}].field`),
  )
  query.searchFields?.forEach((field, index) => allowed(fields, field, 'searched', `searchFields[${index}]`))
  for (const [key, value] of Object.entries(query.searchModel ?? {})) {
    if (searchKeys.includes(key)) continue
    checkValue(value, allowed(fields, key, 'filtered', `searchModel.${key}`), `searchModel.${key}`)
  }
  if (query.filter) checkFilter(query.filter, fields, 'filter', isSearch)
}
