import { assignFlat } from '@strapvue/data/engine/shape.ts'
import type { Row } from '@strapvue/data/source.ts'
import { type Filter, isFilterGroup } from '@strapvue/query/query.ts'

/** By field, the values that every row which a filter lets through must have. */
export function fixedValues(filter: Filter | undefined): Row {
  if (!filter) return {}
  if (isFilterGroup(filter))
    return filter.logic === 'and' || filter.filters.length === 1
      ? Object.assign({}, ...filter.filters.map(fixedValues))
      : {}
  const values = [filter.value].flat()
  return (filter.action === 'equal' || filter.action === 'in') && values.length === 1
    ? { [filter.field]: values[0] }
    : {}
}

/** A new record that the filter would let through, as far as that is clear. */
export const withFixedValues = (record: object, filter: Filter | undefined): Row =>
  assignFlat({ ...record }, fixedValues(filter))
