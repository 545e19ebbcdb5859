import { type Filter, isFilterGroup } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'

/** The parts of a filter that must all hold. */
export const partsOf = (filter: Filter | undefined): Filter[] =>
  !filter ? [] : isFilterGroup(filter) && filter.logic === 'and' ? filter.filters.flatMap(partsOf) : [filter]

/** The field that every condition of a filter tests, if there is just one. */
export function soleField(filter: Filter): string | undefined {
  if (!isFilterGroup(filter)) return filter.field
  const [first, ...others] = filter.filters.map(soleField)
  return others.every((field) => field === first) ? first : undefined
}

/** A column's filter: the parts that test its field and no other. */
export const filterOfField = (filter: Filter | undefined, field: string) =>
  joinFilters(
    'and',
    partsOf(filter).filter((part) => soleField(part) === field),
  )
