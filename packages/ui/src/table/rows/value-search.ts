import type { FilterCondition, QueryPageOptions } from '@strapvue/query'
import { assertFieldTypes } from '@strapvue/query/assert-field-types.ts'
import { isNumeric, isSearchable } from '@strapvue/query/fields.ts'
import { searchConditions } from '@strapvue/query/to-filter.ts'
import { latinDigits } from '../../forms/input/plain-characters.ts'
import type { Column } from '../columns/resolve-column.ts'
import { hasNumberStyle } from '../columns/value-text.ts'
import { decimalSign, searchForm, ungrouped } from './search-text.ts'

/** The conditions of which a row's values must meet one. A number is read as its column writes numbers. */
export function valueSearch(query: QueryPageOptions, columns: Column[], locale: string): FilterCondition[] {
  const text = query.searchText?.trim()
  if (!text) return []

  function readings(column: Column | undefined, typed: string) {
    if (!column || column.lookup || !isNumeric(column.type)) return new Set([typed, latinDigits(typed)])
    const { definition } = column
    const decimal =
      definition.type || definition.format || hasNumberStyle(definition) ? decimalSign(locale) : '.'
    return [ungrouped(searchForm(typed), decimal).replace(decimal, '.')]
  }

  return (query.searchFields ?? columns.filter(isSearchable).map(({ field }) => field)).flatMap((field) => {
    const column = columns.find((other) => other.field === field)
    assertFieldTypes(column && [column])
    return [...readings(column, text)].flatMap((searchText) =>
      searchConditions({ ...query, searchText, searchFields: [field] }, columns),
    )
  })
}
