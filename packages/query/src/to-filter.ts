import { choicesOf, findField, isFreeText, isSearchable, type QueryField, typeOf } from './fields.ts'
import { foldText } from './fold-text.ts'
import { readStamp } from './moments.ts'
import { QueryError } from './query-error.ts'
import {
  type Filter,
  type FilterCondition,
  type FilterGroup,
  joinFilters,
  type QueryPageOptions,
  type QueryValue,
} from './query.ts'
import { isBlank, toComparable } from './values.ts'

type Fields = readonly QueryField[] | undefined

function searchCondition(field: string, text: string, fields: Fields): FilterCondition {
  const definition = findField(fields, field)
  const choices = choicesOf(definition)
  if (choices) {
    const wanted = foldText(text)
    const matching = choices.filter((choice) => foldText(choice.label).includes(wanted))
    return { field, action: 'in', value: matching.map((choice) => choice.value as QueryValue) }
  }
  const type = typeOf(definition)
  if (type === 'text' || type === 'list') return { field, action: 'contains', value: text }
  const fits = toComparable[type](text) !== undefined
  return fits ? { field, action: 'equal', value: text } : { field, action: 'in', value: [] }
}

/** One condition per searched field. A row matches the search if it meets any of them. */
export function searchConditions(query: QueryPageOptions, fields: Fields): FilterCondition[] {
  const text = query.searchText?.trim()
  if (!text) return []
  const searched = query.searchFields ?? fields?.filter(isSearchable).map(({ field }) => field)
  if (!searched) throw new QueryError('searchFields', 'a search needs searchFields, or the field definitions')
  return searched.map((field) => searchCondition(field, text, fields))
}

/** One condition per filled entry of the search model. Keys that are not fields are left to the app. */
export function searchModelConditions(
  query: Pick<QueryPageOptions, 'searchModel'>,
  fields: Fields,
): FilterCondition[] {
  return Object.entries(query.searchModel ?? {}).flatMap(([field, value]): FilterCondition[] => {
    const definition = findField(fields, field)
    if (isBlank(value) || (fields && !definition)) return []
    if (Array.isArray(value)) return [{ field, action: 'in', value }]
    const isText = definition ? isFreeText(definition) : typeof value === 'string' && !readStamp(value)
    return [{ field, action: isText || definition?.type === 'list' ? 'contains' : 'equal', value }]
  })
}

/** The search, the search model and the filter of a query as one tree. */
export function toFilter(query: QueryPageOptions, { fields }: { fields?: Fields } = {}): FilterGroup {
  const parts: (Filter | undefined)[] = [
    joinFilters('or', searchConditions(query, fields)),
    ...searchModelConditions(query, fields),
    query.filter,
  ]
  return { logic: 'and', filters: parts.filter((part) => part !== undefined) }
}
