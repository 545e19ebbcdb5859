import { assertFieldTypes } from '../assert-field-types.ts'
import {
  actionsFor,
  findField,
  isFilterable,
  isSearchable,
  isSortable,
  type QueryField,
  typeOf,
} from '../fields.ts'
import { QueryError, quote } from '../query-error.ts'
import { type Filter, isFilterGroup, type QueryPageOptions, type QueryValue } from '../query.ts'
import { isBlank, toComparable } from '../values.ts'

const USES = { sorted: isSortable, filtered: isFilterable, searched: isSearchable }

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

/** Throws unless the query keeps to the listed fields, and to the actions and values that fit their types. */
export function checkFields(
  query: QueryPageOptions,
  fields: readonly QueryField[],
  searchKeys: readonly string[] = [],
  /** Tells the conditions of the filter that stand for a search. */
  isSearch?: IsSearch,
): void {
  query.sort.forEach(({ field }, index) => allowed(fields, field, 'sorted', `sort[${index}].field`))
  query.searchFields?.forEach((field, index) => allowed(fields, field, 'searched', `searchFields[${index}]`))
  for (const [key, value] of Object.entries(query.searchModel ?? {})) {
    if (searchKeys.includes(key)) continue
    checkValue(value, allowed(fields, key, 'filtered', `searchModel.${key}`), `searchModel.${key}`)
  }
  if (query.filter) checkFilter(query.filter, fields, 'filter', isSearch)
}
