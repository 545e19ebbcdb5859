import type { Filter } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { partsOf, soleField } from './column-filters.ts'

/** Replaces a column's filter where it stands, and leaves the rest as it is. */
export function withFieldFilter(
  filter: Filter | undefined,
  field: string,
  next: Filter | undefined,
): Filter | undefined {
  const parts = partsOf(filter)
  const others = parts.filter((part) => soleField(part) !== field)
  const position = parts.findIndex((part) => soleField(part) === field)
  return joinFilters('and', others.toSpliced(position < 0 ? others.length : position, 0, ...partsOf(next)))
}
